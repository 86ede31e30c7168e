package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.IndexSet;
import dev.inquest.core.input.Logic;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the simple consequences that go when a sentence is removed. */
final class Losses {
  private Losses() {}

  /**
   * Returns their numbers, simplest first. Everything follows from a faulty model, so they are
   * drawn from two largest parts that hold the sentence and meet the requirement: one prefers the
   * early sentences, and one the late.
   */
  static <S> int[] of(ProblemState<S> problem, IndexSet rest, int wrong) {
    Reasoner<S> reasoner = problem.reasoner;
    SentenceTable<S> table = problem.session.table;
    IndexSet alone = IndexSet.of(wrong);
    if (reasoner.violates(alone.union(table.background())).isYes()
        && reasoner.violates(alone).isYes()) {
      return new int[0];
    }
    EntailmentFilter all = new EntailmentFilter(types(problem), Set.of());
    Set<Integer> found = new LinkedHashSet<>();
    Set<IndexSet> parts = new HashSet<>();
    for (Comparator<Integer> order :
        List.of(Comparator.<Integer>naturalOrder(), Comparator.<Integer>reverseOrder())) {
      IndexSet part = alone;
      for (IndexSet group : List.of(table.background(), rest.minus(table.background()))) {
        part = grown(reasoner, part, group.stream().boxed().sorted(order).toList());
      }
      IndexSet others = part.without(wrong);
      if (parts.add(part)) {
        Optional<List<S>> listed = reasoner.consequences(others, alone, all);
        int[] numbers =
            listed.orElseGet(() -> reasoner.candidates(others, alone, all)).stream()
                .mapToInt(table::number)
                .toArray();
        IndexSet held =
            listed.isPresent()
                ? IndexSet.of(numbers)
                : reasoner.entailed(part, IndexSet.of(numbers));
        Arrays.stream(numbers).filter(held::contains).forEach(found::add);
      }
    }
    IndexSet stay = reasoner.entailed(rest, IndexSet.of(found.stream().mapToInt(i -> i)));
    return found.stream().mapToInt(i -> i).filter(i -> !stay.contains(i)).toArray();
  }

  /** A problem that was built in Java may name a logic that is no plug-in. */
  private static Set<String> types(ProblemState<?> problem) {
    Set<String> types = new HashSet<>();
    for (Logic<?> logic : problem.settings.plugins.all(Logic.class)) {
      if (logic.name().equals(problem.dpi.logic())) {
        types.addAll(logic.entailmentTypes());
      }
    }
    return types;
  }

  private static IndexSet grown(Reasoner<?> reasoner, IndexSet part, List<Integer> more) {
    IndexSet all = part.union(IndexSet.of(more.stream().mapToInt(i -> i)));
    if (!reasoner.violates(all).isYes()) {
      return all;
    }
    int half = more.size() / 2;
    return half == 0
        ? part
        : grown(
            reasoner,
            grown(reasoner, part, more.subList(0, half)),
            more.subList(half, more.size()));
  }
}
