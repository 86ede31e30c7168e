package dev.inquest.benchmarks.paper;

import static dev.inquest.benchmarks.paper.Experiment.count;
import static dev.inquest.benchmarks.paper.Experiment.mean;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.search.QuerySearch;
import dev.inquest.diagnosis.internal.question.EntailedQuestions;
import dev.inquest.measures.internal.Entropy;
import dev.inquest.measures.internal.SplitInHalf;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** EXP1 and EXP2: what P1, P2 and P3 take and give. */
record Phases(List<Ontology> ontologies, List<Integer> sizes, int runs) implements Experiment {
  private record Run(QuerySearch.Result found, Trial.Outcome<?> outcome) {}

  @Override
  public Duration cap() {
    return Duration.ofSeconds(60);
  }

  @Override
  public List<String> columns() {
    return List.of(
        "measure",
        "P1 ms",
        "P2 ms",
        "P3 ms",
        "wall ms",
        "generated",
        "expanded",
        "calls",
        "canonical size",
        "P2 size",
        "P3 size",
        "value",
        "in threshold",
        "capped");
  }

  @Override
  public <S> List<List<String>> rows(
      Backends<S> backends, List<List<Diagnosis>> sets, Duration cap) {
    return List.of(
        row(backends, sets, new Entropy(), 0.01, cap),
        row(backends, sets, new SplitInHalf(), 0, cap));
  }

  private static <S> List<String> row(
      Backends<S> backends,
      List<List<Diagnosis>> sets,
      QuerySelectionMeasure measure,
      double threshold,
      Duration cap) {
    List<Run> all = new ArrayList<>();
    for (List<Diagnosis> diagnoses : sets) {
      Trial<S> trial =
          new Trial<>(backends, new EntailedQuestions(), diagnoses, measure, threshold);
      Trial.Outcome<S> outcome = trial.run(cap);
      // A query does not carry the search's counts, but the search repeats exactly.
      all.add(new Run(trial.search().best(diagnoses, List.of()).orElseThrow(), outcome));
    }
    List<Run> done = all.stream().filter(run -> !run.outcome.capped()).toList();
    return List.of(
        measure.name(),
        mean(done, 2, run -> run.outcome.p1()),
        mean(done, 2, run -> run.outcome.p2()),
        mean(done, 0, run -> run.outcome.p3()),
        mean(done, 0, run -> run.outcome.wall()),
        mean(done, 0, run -> run.found.generated()),
        mean(done, 1, run -> run.found.expanded()),
        mean(done, 0, run -> run.outcome.calls()),
        mean(done, 1, run -> QuerySearch.canonicalQuery(run.found.partition()).size()),
        mean(done, 1, run -> run.found.sentences().size()),
        mean(done, 1, run -> run.outcome.query().orElseThrow().sentences().size()),
        mean(done, 4, run -> run.found.value()),
        count(all, run -> run.found.value() <= threshold),
        count(all, run -> run.outcome.capped()));
  }
}
