package dev.inquest.benchmarks.timing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.Table;

/** Feature models: automotive01, and two of Linux's size. */
final class FeatureSuite implements Suite {
  @Override
  public List<Table> tables(Workbench bench) {
    Path automotive = bench.corpus().resolve("features/uvl/automotive01.uvl");
    Path flat = bench.scratch().resolve("linux.uvl");
    Path generated = bench.scratch().resolve("generated.uvl");
    UnaryOperator<Command> prepared =
        command ->
            command.after(
                () -> {
                  Files.writeString(
                      flat,
                      LargeFeatureModels.flat(bench.corpus().resolve("features/linux/linux.cnf")));
                  Files.writeString(generated, LargeFeatureModels.generated());
                });
    List<Row> checks = new ArrayList<>();
    List<Row> races = new ArrayList<>();
    for (Path model : List.of(automotive, flat, generated)) {
      String name = String.valueOf(model.getFileName());
      Row check =
          new Row(name, prepared.apply(bench.inquest("check", model)).exitingWith(1).complete())
              .showing("dead", json -> json.path("symptoms").size());
      checks.add(
          model.equals(automotive)
              ? check.aiming(Target.seconds(1.5))
              : check.aiming(Target.seconds(3)).aiming(Target.gigabytes(0.5)));
      Command race =
          prepared
              .apply(bench.peer(AnomalyRace.class, model))
              .cappedAt(Duration.ofMinutes(2))
              .expecting("the same features", json -> json.path("agree").asBoolean());
      races.add(
          new Row(name, race)
              .showing("Inquest ms", json -> json.path("inquest").asDouble())
              .showing("Sat4j ms", json -> json.path("sat4j").asDouble())
              .aiming(
                  Target.figure(
                      "a fifth of the time",
                      0.2,
                      run ->
                          run.result().path("inquest").asDouble()
                              / run.result().path("sat4j").asDouble())));
    }
    Command inquiry = bench.inquest("simulate", automotive, "--target", "random", "--seed", 1);
    return List.of(
        new Table("check", "Check", checks),
        new Table(
            "first",
            "First question",
            List.of(
                new Row("automotive01", bench.inquest("query", automotive).asking())
                    .aiming(Target.seconds(2)))),
        new Table(
            "later",
            "Later questions",
            List.of(new Row("automotive01", inquiry.findingItsTarget()).readingLaterWaits())),
        new Table("race", "Dead and false optional features, in process", races));
  }
}
