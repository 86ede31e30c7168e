package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.diagnosis.Repair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out what a model needs besides the removal of a diagnosis. */
public final class RepairPlanner {
  private RepairPlanner() {}

  public static <S> Optional<Repair<S>> of(
      ProblemState<S> problem, IndexSet removed, List<Sentence<S>> stated) {
    Dpi<S> dpi = problem.dpi;
    List<Sentence<S>> gone = dpi.suspects(removed);
    if (!problem.demands.metWithout(removed)) {
      return Optional.empty();
    }
    SentenceTable<S> table = problem.session.table;
    Reasoner<S> reasoner = problem.reasoner;
    IndexSet rest =
        problem
            .demands
            .suspects()
            .minus(removed)
            .union(table.background())
            .union(table.numbers(stated));
    Map<Integer, Sentence<S>> added = new LinkedHashMap<>();
    dpi.tests().stream()
        .filter(test -> test.kind() == TestCase.Kind.POSITIVE)
        .flatMap(test -> test.sentences().stream())
        .forEach(sentence -> added.putIfAbsent(table.number(sentence.formula()), sentence));
    stated.forEach(sentence -> added.remove(table.number(sentence.formula())));
    List<Integer> latestFirst = new ArrayList<>(added.keySet());
    Collections.reverse(latestFirst);
    IndexSet needed = IndexSet.of(latestFirst.stream().mapToInt(Integer::intValue));
    for (int goal : latestFirst) {
      if (follows(reasoner, rest.union(needed.without(goal)), goal)) {
        needed = needed.without(goal);
        added.remove(goal);
      }
    }
    return Optional.of(
        new Repair<>(
            gone,
            List.copyOf(added.values()),
            reasoner.solution(rest.union(needed).union(firstScenario(problem))),
            problem.omissions().isEmpty()));
  }

  /** A solution that contradicted what was observed would make the repair look wrong. */
  private static IndexSet firstScenario(ProblemState<?> problem) {
    List<String> scenarios = problem.dpi.scenarios();
    return scenarios.isEmpty() ? IndexSet.EMPTY : problem.demands.given(scenarios.get(0));
  }

  private static boolean follows(Reasoner<?> reasoner, IndexSet sentences, int goal) {
    try {
      return reasoner.entails(sentences, goal).isYes();
    } catch (CancelledException e) {
      throw e;
    } catch (UndecidedException e) {
      // Stating a confirmed sentence is right, whether or not it follows.
      return false;
    }
  }
}
