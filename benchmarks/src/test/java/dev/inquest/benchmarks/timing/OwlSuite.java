package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Table;

/** The paper's ontologies, large ones, and alignments. */
final class OwlSuite implements Suite {
  private static final int UNKNOWN = -1;
  private static final List<Ontology> PAPER =
      List.of(
          new Ontology("U", "Univ2.owl", 8, 90, 4),
          new Ontology("M", "miniTambis.owl", 30, 48, 3),
          new Ontology("CC", "owlctxmatch-CMT-CONFTOOL.owl", 18, 934, 76),
          new Ontology("CE", "owlctxmatch-CONFTOOL-EKAW.owl", 39, UNKNOWN, UNKNOWN),
          new Ontology("T", "Transportation-SDA.owl", 8, 1782, 9),
          new Ontology("E", "Economy-SDA.owl", 7, 864, 8),
          new Ontology("O", "opengalen-no-propchainsmod.owl.gz", 10, 110, 9));

  private record Ontology(
      String name, String file, int unsatisfiable, int diagnoses, int conflicts) {
    Path in(Workbench bench) {
      return bench.corpus().resolve("owl/paper").resolve(file);
    }

    boolean isSmall() {
      return !name.equals("O");
    }

    boolean has(int count) {
      return diagnoses == UNKNOWN || diagnoses >= count;
    }
  }

  @Override
  public List<Table> tables(Workbench bench) {
    return List.of(
        new Table("first", "The first question", rows(o -> true, o -> first(bench, o))),
        new Table("later", "Each later question", rows(o -> true, o -> later(bench, o))),
        new Table(
            "diagnoses",
            "All diagnoses; of CE, the first 500",
            rows(Ontology::isSmall, o -> diagnoses(bench, o))),
        new Table("conflicts", "All conflicts", rows(o -> true, o -> conflicts(bench, o))),
        new Table(
            "serve",
            "The page after a save",
            rows(Ontology::isSmall, o -> saves(bench, o, "serve"))),
        new Table(
            "watch", "check --watch after a save", rows(o -> true, o -> saves(bench, o, "check"))),
        new Table("large", "The first question for large inputs", large(bench)),
        new Table(
            "p3-80",
            "P3 with up to 80 leading diagnoses",
            rows(Ontology::isSmall, o -> entailed(bench, o, 80, 0.3))),
        new Table(
            "p3-500",
            "P3 with 500 leading diagnoses",
            rows(o -> o.has(500), o -> entailed(bench, o, 500, 2))));
  }

  private static List<Row> rows(Predicate<Ontology> which, Function<Ontology, Row> row) {
    return PAPER.stream().filter(which).map(row).toList();
  }

  private static Row first(Workbench bench, Ontology o) {
    Command query = bench.inquest("query", o.in(bench)).asking();
    return new Row(o.name(), query)
        .beside("floor", floor(bench, o))
        .beside("hs-tree", tree(query))
        .aiming(Target.times(o.isSmall() ? 1.5 : 1, "floor"));
  }

  private static Row later(Workbench bench, Ontology o) {
    return new Row(
            o.name(),
            bench
                .inquest("simulate", o.in(bench), "--target", "random", "--seed", 1)
                .findingItsTarget())
        .readingLaterWaits();
  }

  private static Row saves(Workbench bench, Ontology o, String command) {
    Command trials =
        bench.peer(SaveTrials.class, o.in(bench), bench.scratch(), bench.launcher(), command);
    return new Row(o.name(), trials.cappedAt(Duration.ofMinutes(2)).once())
        .showing("median s", json -> Timing.median(waits(json)))
        .reading("worst", 1, json -> waits(json).max().orElse(Double.NaN));
  }

  private static DoubleStream waits(JsonNode json) {
    return json.required("waits").valueStream().mapToDouble(JsonNode::asDouble);
  }

  private static Row diagnoses(Workbench bench, Ontology o) {
    Command diagnose = bench.inquest("diagnose", o.in(bench));
    Command list =
        o.diagnoses() == UNKNOWN
            ? diagnose.with("--count", 500).counting("diagnoses", 500)
            : diagnose.with("--all").counting("diagnoses", o.diagnoses()).complete();
    return new Row(o.name(), list)
        .beside("floor", floor(bench, o))
        .beside("hs-tree", tree(list))
        .aiming(Target.times(4, "floor"));
  }

  private static Row conflicts(Workbench bench, Ontology o) {
    Command own =
        bench.inquest("conflicts", o.in(bench), "--all").complete().cappedAt(Workbench.PEER_CAP);
    Command peer = bench.peer(Justifications.class, o.in(bench));
    if (o.conflicts() != UNKNOWN) {
      own = own.counting("conflicts", o.conflicts());
      peer = peer.counting("conflicts", o.conflicts());
    }
    return new Row(o.name(), own)
        .beside("owlexplanation", peer)
        .aiming(Target.aheadOf("owlexplanation"));
  }

  private static List<Row> large(Workbench bench) {
    Path owl = bench.corpus().resolve("owl");
    Path anatomy = owl.resolve("oaei/anatomy");
    Command pair =
        bench.inquest(
            "query", anatomy.resolve("mouse.owl"), "--background", anatomy.resolve("human.owl.gz"));
    return Stream.of(
            new Row(
                "DICE-A", bench.inquest("query", owl.resolve("classic/DICE-A.owl.gz")).asking()),
            new Row(
                "DBpedia",
                bench.inquest("query", owl.resolve("dbpedia/dbpedia_2014.owl.gz")).asking()),
            new Row(
                "LogMapLt",
                pair.with("--alignment", anatomy.resolve("LogMapLt-anatomy-track1.rdf")).asking()),
            new Row(
                "AROMA",
                pair.with("--alignment", anatomy.resolve("AROMA-anatomy-track1.rdf")).asking()))
        .map(row -> row.aiming(Target.seconds(15)).aiming(Target.gigabytes(2)))
        .toList();
  }

  private static Row entailed(Workbench bench, Ontology o, int leading, double limit) {
    Command query =
        bench.inquest("query", o.in(bench), "--questions", "entailed", "--leading", leading);
    return new Row(
            o.name(),
            query.asking().counting("diagnoses", o.has(leading) ? leading : o.diagnoses()))
        .reading(
            "P1 to P3", limit, json -> json.requiredAt("/stats/millis/query").asDouble() / 1000);
  }

  private static Command floor(Workbench bench, Ontology o) {
    return bench
        .peer(Floor.class, o.in(bench))
        .cappedAt(Duration.ofSeconds(45))
        .counting("unsatisfiable", o.unsatisfiable());
  }

  private static Command tree(Command command) {
    return command.with("--engine", "hs-tree").cappedAt(Workbench.PEER_CAP);
  }
}
