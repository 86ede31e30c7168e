package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Table;

/** Current ontologies beside ROBOT, each as it is and with one slip, and large inputs. */
final class FieldSuite implements Suite {
  private static final String ROBOT = "robot";
  private static final String TENTH = "a tenth";
  private static final List<Ontology> FIELD =
      List.of(
          new Ontology("ro", "ro-edit.owl", "0e3e5f0ae977"),
          new Ontology("envo", "envo.obo", "0d5222e8f4db"),
          new Ontology("obi", "obi-edit.owl", "4a95744f05fd"),
          new Ontology("cl", "cl-edit.owl", "a8326a5cf71c"),
          new Ontology("pato", "pato-edit.obo", "cd935227f330"),
          new Ontology("cco", "ArtifactOntology.ttl", "e821bd6323a2"),
          new Ontology("fibo", "CorporateBodies.rdf", "5c8bbb4e5877"),
          new Ontology("emmo", "materials.ttl", "ac5394351a9f"),
          new Ontology("time", "time.ttl", "16aeff60b270"));

  /** As published, these have a true fault that ELK does not see. */
  private static final List<String> FAULTY_BEYOND_EL = List.of("envo", "time");

  /** A folder of the corpus, its main file, and the id of the axiom that the slip makes. */
  private record Ontology(String name, String main, String slip) {
    Path sound(Workbench bench) {
      return bench.corpus().resolve("owl/field").resolve(name).resolve(main);
    }

    Path faulty(Workbench bench) {
      return bench.scratch().resolve(name).resolve(main);
    }

    /** Copies the whole folder, for the sake of the imports. */
    void plantSlip(Workbench bench) throws IOException {
      Path from = sound(bench).getParent().toRealPath();
      try (Stream<Path> files = Files.walk(from)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path copy = faulty(bench).resolveSibling(from.relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
      }
      // The copy is read-only if the corpus is.
      Files.delete(faulty(bench));
      Workbench.run(
          new ProcessBuilder("sed", "-f", "slip.sed", main)
              .directory(from.toFile())
              .redirectOutput(faulty(bench).toFile())
              .redirectError(Redirect.INHERIT));
    }
  }

  @Override
  public List<Table> tables(Workbench bench) {
    // A simulated user needs the slip to be the only fault.
    List<Row> later =
        FIELD.stream()
            .filter(o -> !FAULTY_BEYOND_EL.contains(o.name()))
            .map(o -> later(bench, o))
            .toList();
    return List.of(
        new Table("first", "The first question, with the slip", rows(o -> first(bench, o))),
        new Table("later", "Each later question", later),
        new Table("el", "Checking the EL part, without the slip", rows(o -> elPart(bench, o))),
        new Table("full", "Checking in full, without the slip", rows(o -> full(bench, o))),
        new Table("large", "The first question; for travel, one diagnosis", large(bench)));
  }

  private static List<Row> rows(Function<Ontology, Row> row) {
    return FIELD.stream().map(row).toList();
  }

  private static Row first(Workbench bench, Ontology o) {
    Command query = bench.inquest("query", o.faulty(bench)).asking();
    return new Row(o.name(), query.after(() -> o.plantSlip(bench)))
        .beside(ROBOT, Robot.reason(bench, o.faulty(bench), true))
        .aiming(Target.times(0.7, ROBOT));
  }

  private static Row later(Workbench bench, Ontology o) {
    Command simulate = bench.inquest("simulate", o.faulty(bench), "--target", o.slip());
    return new Row(o.name(), simulate.findingItsTarget().after(() -> o.plantSlip(bench)))
        .readingLaterWaits();
  }

  private static Row elPart(Workbench bench, Ontology o) {
    return new Row(o.name(), bench.inquest("check", o.sound(bench), "--profile", "el"))
        .beside(ROBOT, Robot.reason(bench, o.sound(bench), false))
        .aiming(Target.times(0.7, ROBOT));
  }

  private static Row full(Workbench bench, Ontology o) {
    Command check = bench.inquest("check", o.sound(bench));
    return new Row(o.name(), check.exitingWith(FAULTY_BEYOND_EL.contains(o.name()) ? 1 : 0))
        .beside(ROBOT, Robot.reason(bench, o.sound(bench), false))
        .aiming(Target.seconds(30))
        .aiming(Target.times(2, ROBOT));
  }

  private static List<Row> large(Workbench bench) {
    Path keys = bench.scratch().resolve("keys.ofn");
    Path travel = bench.corpus().resolve("owl/inconsistent/travel.owl");
    return List.of(
        new Row("300,000 EL axioms", terminology(bench, 300_000))
            .beside(TENTH, terminology(bench, 30_000))
            .aiming(Target.seconds(20))
            .aiming(Target.gigabytes(2))
            .aiming(Target.times(12, TENTH)),
        new Row("80,000 assertions", assertions(bench, 80_000))
            .beside(TENTH, assertions(bench, 8_000))
            .aiming(Target.seconds(8))
            .aiming(Target.times(12, TENTH)),
        new Row(
                "2,000 keys",
                bench.inquest("query", keys).asking().after(() -> Registers.writeKeys(keys, 2_000)))
            .aiming(Target.seconds(3))
            .aiming(Target.figure("400 MB", 400, Timing.Run::megabytes)),
        new Row("travel", bench.inquest("diagnose", travel, "--count", 1).counting("diagnoses", 1))
            .aiming(Target.seconds(3)));
  }

  private static Command terminology(Workbench bench, int axioms) {
    Path file = bench.scratch().resolve("el-" + axioms + ".ofn");
    return bench.inquest("query", file).asking().after(() -> ElOntology.write(file, axioms, 1));
  }

  private static Command assertions(Workbench bench, int count) {
    Path file = bench.scratch().resolve("assertions-" + count + ".ofn");
    return bench
        .inquest("query", file)
        .asking()
        .after(() -> Registers.writeAssertions(file, count, 1));
  }
}
