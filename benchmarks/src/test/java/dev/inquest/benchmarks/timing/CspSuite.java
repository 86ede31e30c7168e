package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Table;

/** Constraint models: XCSP3 files in whole processes, and Choco models in process. */
final class CspSuite implements Suite {
  @Override
  public List<Table> tables(Workbench bench) {
    Path folder = bench.corpus().resolve("csp");
    Command race = bench.peer(ConflictRace.class).cappedAt(Duration.ofSeconds(90));
    return List.of(
        new Table(
            "conflict",
            "One minimal conflict, in process",
            Stream.concat(
                    Stream.of(ChocoFamily.values()).map(family -> race(race, family.label(), 1)),
                    Stream.of(race(race, ConflictRace.MEAN, 2)))
                .toList()),
        new Table("rota", "Rotas", rotas(bench)),
        new Table(
            "verdict",
            "The verdict of check, without its explanation",
            files(folder, false).map(file -> verdict(bench, file)).toList()),
        new Table(
            "question",
            "First question",
            files(folder, false).map(file -> question(bench, file)).toList()),
        new Table(
            "check",
            "Check of each XCSP3 file",
            Stream.of(true, false)
                .flatMap(
                    solvable -> files(folder, solvable).map(file -> check(bench, file, solvable)))
                .toList()));
  }

  private static Row race(Command race, String name, int speedUp) {
    ToDoubleFunction<Timing.Run> measured = run -> speedUp(run.result().path(name));
    return new Row(name, race)
        .showing("Inquest ms", json -> json.path(name).path("inquest").asDouble())
        .showing("Choco ms", json -> json.path(name).path("choco").asDouble())
        .showing("speed-up", json -> speedUp(json.path(name)))
        .aiming(
            new Target(
                "speed-up " + speedUp,
                outcome ->
                    outcome.subject() instanceof Timing.Finished done
                        ? done.median(measured) >= speedUp
                            ? Target.Verdict.MET
                            : Target.Verdict.MISSED
                        : Target.Verdict.OPEN));
  }

  private static double speedUp(JsonNode times) {
    return times.path("choco").asDouble() / times.path("inquest").asDouble();
  }

  private static List<Row> rotas(Workbench bench) {
    Path rota = bench.root().resolve("cases/reported/rota-20x14.dpi");
    Command inquiry = bench.inquest("simulate", rota, "--target", "random", "--seed", 1);
    Command all =
        bench.inquest(
            "diagnose", bench.root().resolve("cases/reported/short-staffed.dpi"), "--all");
    return List.of(
        new Row("rota-20x14, first question", bench.inquest("query", rota).asking())
            .aiming(Target.seconds(2)),
        new Row("rota-20x14, later questions", inquiry.findingItsTarget())
            .reading("median", 0.2, json -> Timing.median(Timing.laterWaits(json)))
            .showing("worst s", json -> Timing.laterWaits(json).max().orElse(Double.NaN)),
        new Row("short-staffed, all diagnoses", all.counting("diagnoses", 17).complete())
            .aiming(Target.seconds(2)));
  }

  private static Row verdict(Workbench bench, Path packed) {
    return new Row(name(packed), verdictBy(VerdictRace.INQUEST, bench, packed))
        .beside(VerdictRace.CHOCO, verdictBy(VerdictRace.CHOCO, bench, packed))
        .aiming(Target.times(1.5, VerdictRace.CHOCO));
  }

  private static Command verdictBy(String who, Workbench bench, Path packed) {
    Path file = bench.scratch().resolve(name(packed) + ".xml");
    ProcessBuilder unpack =
        new ProcessBuilder("xz", "-dc", packed.toString()).redirectOutput(file.toFile());
    return bench
        .peer(VerdictRace.class, who, file)
        .after(() -> Workbench.run(unpack))
        .expecting("a fault", json -> json.path("faulty").asBoolean());
  }

  private static Row question(Workbench bench, Path file) {
    Command query = bench.inquest("query", file).asking().cappedAt(Duration.ofSeconds(20));
    return new Row(name(file), query).aiming(Target.seconds(10));
  }

  private static Stream<Path> files(Path folder, boolean satisfiable) {
    try {
      return Files.readAllLines(folder.resolve("facts.tsv")).stream()
          .map(line -> line.split("\t", -1))
          .filter(fact -> fact[0].contains(".xml") && fact[1].equals("yes") == satisfiable)
          .map(fact -> folder.resolve(fact[0]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Row check(Workbench bench, Path file, boolean satisfiable) {
    Command check =
        bench
            .inquest("check", file)
            .cappedAt(Duration.ofSeconds(8))
            .exitingWith(satisfiable ? 0 : 1)
            .expecting(
                satisfiable ? "no fault" : "a fault",
                json -> json.path("status").asText().equals(satisfiable ? "ok" : "faulty"));
    return new Row(name(file), check.once()).aiming(Target.seconds(5));
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.xml.*", "");
  }
}
