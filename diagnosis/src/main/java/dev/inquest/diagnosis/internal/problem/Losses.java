package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Logic;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the simple consequences that go when a sentence is removed. */
final class Losses {
  /** Consequences such as disjointness grow with the square of the names. */
  private static final int MOST_NAMES = 24;

  /** A part stops growing after so much work, as a part of an easy model can be very hard. */
  private static final long POLLS_FOR_A_PART = 20_000;

  private static final long POLLS_FOR_A_SENTENCE = 200;

  private Losses() {}

  /**
   * Returns their numbers, the sentence's own first, and then the simplest. Everything follows from
   * a faulty model, so they are drawn from two largest parts that hold the sentence and meet the
   * requirement: one prefers the early sentences, and one the late. One that would itself be a
   * fault in the rest was never sound, and is left out, unless the sentence says it all alone.
   */
  static <S> int[] of(
      ProblemState<S> problem, IndexSet rest, int wrong, Predicate<IndexSet> works) {
    Reasoner<S> reasoner = problem.reasoner;
    SentenceTable<S> table = problem.session.table;
    IndexSet alone = IndexSet.of(wrong);
    if (reasoner.violates(alone.union(table.background())).isYes()
        && reasoner.violates(alone).isYes()) {
      return new int[0];
    }
    List<EntailmentFilter> filters = filters(problem, rest, wrong);
    Set<Integer> found = new LinkedHashSet<>();
    Set<IndexSet> parts = new HashSet<>();
    for (Comparator<Integer> order :
        List.of(Comparator.<Integer>naturalOrder(), Comparator.<Integer>reverseOrder())) {
      Set<Integer> sound = new HashSet<>(Set.of(wrong));
      problem.session.meter.attempt(
          Math.max(POLLS_FOR_A_PART, POLLS_FOR_A_SENTENCE * rest.size()),
          () -> {
            for (IndexSet group : List.of(table.background(), rest.minus(table.background()))) {
              grow(reasoner, sound, group.stream().boxed().sorted(order).toList());
            }
          });
      IndexSet part = IndexSet.of(sound.stream().mapToInt(i -> i));
      IndexSet others = part.without(wrong);
      for (EntailmentFilter filter : parts.add(part) ? filters : List.<EntailmentFilter>of()) {
        Optional<List<S>> listed = reasoner.consequences(others, alone, filter);
        int[] numbers =
            listed.orElseGet(() -> reasoner.candidates(others, alone, filter)).stream()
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
    IndexSet going =
        IndexSet.of(found.stream().mapToInt(i -> i)).minus(stay).minus(denied(problem));
    IndexSet own = reasoner.entailed(alone, going);
    return Stream.of(own, tenable(going.minus(own), works))
        .flatMap(group -> found.stream().filter(group::contains))
        .mapToInt(i -> i)
        .toArray();
  }

  /** What the user has denied is no loss. */
  private static IndexSet denied(ProblemState<?> problem) {
    return IndexSet.unionOf(
        problem.demands.all().stream()
            .filter(demand -> demand.scenario().isEmpty())
            .map(demand -> demand.condition().forbidden())
            .filter(forbidden -> forbidden.size() == 1)
            .toList());
  }

  /** Returns those that work each by itself. */
  private static IndexSet tenable(IndexSet consequences, Predicate<IndexSet> works) {
    if (consequences.isEmpty() || works.test(consequences)) {
      return consequences;
    }
    IndexSet half = IndexSet.of(consequences.stream().limit(consequences.size() / 2));
    return half.isEmpty()
        ? half
        : tenable(half, works).union(tenable(consequences.minus(half), works));
  }

  /** The logic's default types count for all names, and its others for those near the sentence. */
  private static <S> List<EntailmentFilter> filters(
      ProblemState<S> problem, IndexSet rest, int wrong) {
    Set<String> types = types(problem);
    Syntax<S> syntax = problem.dpi.syntax();
    Set<String> near = new LinkedHashSet<>(syntax.mentions(problem.session.table.get(wrong)));
    if (types.size() < 2 || near.isEmpty() || syntax.names().size() <= MOST_NAMES) {
      return List.of(new EntailmentFilter(types, Set.of()));
    }
    List<List<String>> links =
        problem.session.table.get(rest).stream()
            .map(syntax::mentions)
            .sorted(Comparator.comparingInt(List::size))
            .toList();
    for (int size = 0; size < near.size() && near.size() < MOST_NAMES; ) {
      size = near.size();
      Set<String> reached = Set.copyOf(near);
      links.stream()
          .filter(names -> !Collections.disjoint(reached, names))
          .flatMap(List::stream)
          .takeWhile(name -> near.size() < MOST_NAMES)
          .forEachOrdered(near::add);
    }
    near.removeIf(name -> !syntax.knows(name));
    return List.of(EntailmentFilter.DEFAULT, new EntailmentFilter(types, near));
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

  private static void grow(Reasoner<?> reasoner, Set<Integer> part, List<Integer> more) {
    IndexSet all = IndexSet.of(Stream.concat(part.stream(), more.stream()).mapToInt(i -> i));
    int half = more.size() / 2;
    if (!reasoner.violates(all).isYes()) {
      part.addAll(more);
    } else if (half > 0) {
      grow(reasoner, part, more.subList(0, half));
      grow(reasoner, part, more.subList(half, more.size()));
    }
  }
}
