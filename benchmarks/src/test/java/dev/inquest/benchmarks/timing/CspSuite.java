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
        new Table(
            "question",
            "First question",
            List.of(
                question(bench, folder, "RenaultMod-01", 3),
                question(bench, folder, "Rlfap-scen-06", 10))),
        new Table("check", "Check of each XCSP3 file", checks(bench, folder)));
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

  private static Row question(Workbench bench, Path folder, String name, int seconds) {
    Command query = bench.inquest("query", folder.resolve("unsat/" + name + ".xml.xz"));
    return new Row(name, query.asking().cappedAt(Duration.ofSeconds(20)))
        .aiming(Target.seconds(seconds));
  }

  private static List<Row> checks(Workbench bench, Path folder) {
    try {
      return Files.readAllLines(folder.resolve("facts.tsv")).stream()
          .map(line -> line.split("\t", -1))
          .filter(fact -> fact[0].contains(".xml"))
          .map(fact -> check(bench, folder.resolve(fact[0]), fact[1].equals("yes")))
          .toList();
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
    return new Row(String.valueOf(file.getFileName()).replaceFirst("\\.xml.*", ""), check.once())
        .aiming(Target.seconds(5));
  }
}
