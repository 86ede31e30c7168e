package dev.inquest.library.diagnosis;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Status;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** The definitions of the method, applied to every subset by truth tables. */
record BruteForce(RandomProblem problem, Dpi<Object> dpi) {
  BruteForce with(List<TestCase<Object>> tests) {
    return new BruteForce(problem, dpi.with(tests));
  }

  IndexSet all() {
    return IndexSet.range(0, dpi.knowledge().size());
  }

  List<IndexSet> subsets() {
    return LongStream.range(0, 1L << dpi.knowledge().size())
        .mapToObj(bits -> IndexSet.of(BitSet.valueOf(new long[] {bits})))
        .toList();
  }

  /** Returns the models of K*(removed). */
  int repaired(IndexSet removed) {
    int models =
        problem.models(dpi.suspects(all().minus(removed))) & problem.models(dpi.background());
    for (TestCase<Object> test : dpi.tests()) {
      if (test.kind() == TestCase.Kind.POSITIVE) {
        models &= problem.models(test.sentences());
      }
    }
    return models;
  }

  boolean sound(int models) {
    Map<String, Integer> scenarios = new HashMap<>(Map.of("", models));
    for (TestCase<Object> test : dpi.tests()) {
      int own = problem.models(test.sentences());
      if (test.kind() == TestCase.Kind.POSSIBLE) {
        scenarios.merge(test.scenario(), own & models, (a, b) -> a & b);
      } else if (test.kind() == TestCase.Kind.NEGATIVE && (models & ~own) == 0) {
        return false;
      }
    }
    return !scenarios.containsValue(0);
  }

  boolean isDiagnosis(IndexSet removed) {
    return sound(repaired(removed));
  }

  Status status() {
    return isDiagnosis(IndexSet.EMPTY)
        ? Status.OK
        : isDiagnosis(all()) ? Status.FAULTY : Status.NO_REPAIR;
  }

  List<IndexSet> diagnoses() {
    return minimal(this::isDiagnosis);
  }

  List<IndexSet> conflicts() {
    return minimal(kept -> !isDiagnosis(all().minus(kept)));
  }

  private List<IndexSet> minimal(Predicate<IndexSet> property) {
    return status() != Status.FAULTY
        ? List.of()
        : subsets().stream()
            .filter(property)
            .filter(set -> set.stream().noneMatch(i -> property.test(set.without(i))))
            .toList();
  }

  double prior(IndexSet diagnosis) {
    double prior = 1;
    for (int i = 0; i < dpi.knowledge().size(); i++) {
      double p = dpi.knowledge().get(i).probability();
      prior *= diagnosis.contains(i) ? p : 1 - p;
    }
    return prior;
  }

  boolean predictsYes(IndexSet diagnosis, List<Sentence<Object>> query) {
    return (repaired(diagnosis) & ~problem.models(query)) == 0;
  }

  boolean predictsNo(IndexSet diagnosis, List<Sentence<Object>> query) {
    return !sound(repaired(diagnosis) & problem.models(query));
  }

  QPartition partition(List<Diagnosis> diagnoses, List<Sentence<Object>> query) {
    IndexSet positions = IndexSet.range(0, diagnoses.size());
    return new QPartition(
        diagnoses,
        positions.filter(i -> predictsYes(diagnoses.get(i).sentences(), query)),
        positions.filter(i -> predictsNo(diagnoses.get(i).sentences(), query)));
  }
}
