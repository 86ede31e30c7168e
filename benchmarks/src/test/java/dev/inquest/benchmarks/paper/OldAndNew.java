package dev.inquest.benchmarks.paper;

import static dev.inquest.benchmarks.paper.Experiment.count;
import static dev.inquest.benchmarks.paper.Experiment.mean;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.internal.question.EntailedQuestions;
import dev.inquest.diagnosis.spi.QuestionSource;
import dev.inquest.measures.internal.Entropy;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** EXP3: {@link CountedSubsets} against P1 to P3, each looking for the best by entropy. */
final class OldAndNew implements Experiment {
  private record Run(Trial.Outcome<?> ours, Trial.Outcome<?> old, double tried, double recall) {}

  @Override
  public List<Ontology> ontologies() {
    return List.of(Ontology.values());
  }

  @Override
  public List<Integer> sizes() {
    return List.of(5, 10, 15, 20);
  }

  @Override
  public int runs() {
    return 1;
  }

  @Override
  public Duration cap() {
    return Duration.ofSeconds(2);
  }

  @Override
  public List<String> columns() {
    return List.of(
        "NEW capped",
        "OLD capped",
        "NEW ms",
        "OLD ms",
        "NEW wall ms",
        "OLD wall ms",
        "NEW calls",
        "OLD calls",
        "subsets tried %",
        "recall %",
        "NEW value",
        "OLD value",
        "OLD better",
        "OLD has none");
  }

  @Override
  public <S> List<List<String>> rows(
      Backends<S> backends, List<List<Diagnosis>> sets, Duration cap) {
    List<Run> all = sets.stream().map(diagnoses -> run(backends, diagnoses, cap)).toList();
    List<Run> oldDone = all.stream().filter(run -> !run.old.capped()).toList();
    List<Run> both =
        all.stream()
            .filter(run -> run.old.query().isPresent() && run.ours.query().isPresent())
            .toList();
    String ours = all.stream().anyMatch(run -> run.ours.capped()) ? "> " : "";
    String old = oldDone.size() < all.size() ? "> " : "";
    return List.of(
        List.of(
            count(all, run -> run.ours.capped()),
            count(all, run -> run.old.capped()),
            ours + mean(all, 0, run -> run.ours.cpu()),
            old + mean(all, 0, run -> run.old.cpu()),
            ours + mean(all, 0, run -> run.ours.wall()),
            old + mean(all, 0, run -> run.old.wall()),
            ours + mean(all, 0, run -> run.ours.calls()),
            old + mean(all, 0, run -> run.old.calls()),
            mean(all, 1, run -> 100 * run.tried),
            mean(oldDone, 0, run -> 100 * run.recall),
            mean(both, 4, run -> value(run.ours)),
            mean(both, 4, run -> value(run.old)),
            count(both, run -> value(run.old) < value(run.ours) - 1e-9),
            count(oldDone, run -> run.old.query().isEmpty())));
  }

  private static double value(Trial.Outcome<?> outcome) {
    return outcome.query().orElseThrow().value();
  }

  private static <S> Run run(Backends<S> backends, List<Diagnosis> diagnoses, Duration cap) {
    CountedSubsets source = new CountedSubsets();
    Trial.Outcome<S> old = run(backends, diagnoses, source, cap);
    long found =
        source.partitions().stream().filter(partition -> partition.neutralCount() == 0).count();
    return new Run(
        run(backends, diagnoses, new EntailedQuestions(), cap),
        old,
        source.subsets() / (Math.pow(2, diagnoses.size()) - 1),
        (double) found / canonicalPartitions(diagnoses));
  }

  private static <S> Trial.Outcome<S> run(
      Backends<S> backends, List<Diagnosis> diagnoses, QuestionSource source, Duration cap) {
    return new Trial<>(backends, source, diagnoses, new Entropy(), 0).run(cap);
  }

  /** There is one for each union of some diagnoses that is neither empty nor that of all. */
  static int canonicalPartitions(List<Diagnosis> diagnoses) {
    Set<IndexSet> unions = new HashSet<>(Set.of(IndexSet.EMPTY));
    for (Diagnosis diagnosis : diagnoses) {
      unions.addAll(unions.stream().map(diagnosis.sentences()::union).toList());
    }
    return unions.size() - 2;
  }
}
