package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.benchmarks.corpus.PlantedFault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Probing for faults that are planted in the ISCAS-85 circuits. */
final class ProbeTables {
  private static final List<String> CIRCUITS =
      List.of(
          "c17", "c432", "c499", "c880", "c1355", "c1908", "c2670", "c3540", "c5315", "c6288",
          "c7552");
  private static final int SEEDS = 2;

  private ProbeTables() {}

  /** One fault in one circuit. */
  private record Trial(Workbench bench, String name, Path file, int seed, PlantedFault fault) {
    Command simulate() {
      return bench
          .inquest("simulate", file, "--observe", fault.observation(), "--seed", seed)
          .with("--target", String.join(",", fault.gates()))
          .findingItsTarget();
    }
  }

  static List<Suite.Table> of(Workbench bench) {
    return of(bench, CIRCUITS);
  }

  static List<Suite.Table> of(Workbench bench, List<String> circuits) {
    List<Trial> single = trials(bench, circuits, 1);
    return List.of(
        new Suite.Table(
            "probe-first",
            "The first probe for one fault",
            single.stream().map(ProbeTables::first).toList()),
        new Suite.Table(
            "probe-later",
            "Later probes for one fault, and their number against log₂ n + 3",
            single.stream().map(ProbeTables::single).toList()),
        new Suite.Table(
            "probe-three",
            "Later probes for three faults",
            trials(bench, circuits, 3).stream().map(trial -> later(trial, 2)).toList()));
  }

  private static List<Trial> trials(Workbench bench, List<String> circuits, int faults) {
    List<Trial> trials = new ArrayList<>();
    for (String circuit : circuits) {
      // With two outputs, c17 hardly has room for three faults that all show.
      if (faults > 1 && circuit.equals("c17")) {
        continue;
      }
      Path file = bench.corpus().resolve("circuits/iscas85/" + circuit + ".bench");
      for (int seed = 1; seed <= SEEDS; seed++) {
        PlantedFault fault = PlantedFault.in(read(file), faults, seed);
        trials.add(new Trial(bench, circuit + "-" + seed, file, seed, fault));
      }
    }
    return trials;
  }

  private static Row first(Trial trial) {
    Command query =
        trial.bench().inquest("query", trial.file(), "--observe", trial.fault().observation());
    return new Row(
            trial.name(),
            query.expecting("a fault", json -> json.path("status").asText().equals("faulty")))
        .aiming(Target.seconds(3));
  }

  private static Row single(Trial trial) {
    ToDoubleFunction<JsonNode> excess =
        json -> probes(json) - Math.log((double) trial.fault().suspects()) / Math.log(2);
    return later(trial, 0.5)
        .column("probes", ProbeTables::probes)
        .column("over log₂ n", excess)
        .aiming(Target.figure("log₂ n + 3 probes", 3, run -> excess.applyAsDouble(run.result())));
  }

  private static Row later(Trial trial, double limit) {
    return new Row(trial.name(), trial.simulate())
        .reading("worst", limit, json -> Timing.laterWaits(json).max().orElse(0));
  }

  private static double probes(JsonNode json) {
    return json.required("questions").asDouble();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
