package dev.inquest.csp.internal.adapter;

import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.EntailmentFilter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;

/** The values, tightest bounds and orders that all solutions of some constraints share. */
final class Consequences {
  private static final List<String> TYPES = List.of("value", "bound", "order");
  private static final int MOST_VARIABLES = 24;

  private final Network network;
  private final Set<String> types;
  private final int[] variables;
  private final Function<Rule.Comparison, Optional<int[]>> counterexample;
  private final List<int[]> witnesses = new ArrayList<>();

  /**
   * Looks at the filter's vocabulary, or else at some variables, the {@code touched} ones first.
   */
  Consequences(
      Network network,
      EntailmentFilter filter,
      IndexSet touched,
      Function<Rule.Comparison, Optional<int[]>> counterexample) {
    for (String type : new TreeSet<>(filter.types())) {
      if (!TYPES.contains(type)) {
        throw InputException.unknown("entailment type", type, TYPES);
      }
    }
    this.network = network;
    this.counterexample = counterexample;
    types = filter.types().isEmpty() ? Set.copyOf(TYPES) : filter.types();
    Set<String> names = filter.vocabulary();
    variables =
        network.shown().values().stream()
            .filter(v -> names.isEmpty() || names.contains(network.name(v)))
            .sorted(Comparator.comparing(v -> !touched.contains(v)))
            .limit(names.isEmpty() ? MOST_VARIABLES : names.size())
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
  }

  /** Returns them, simplest first. */
  List<Rule.Comparison> list() {
    List<Rule.Comparison> values = new ArrayList<>();
    List<Rule.Comparison> others = new ArrayList<>();
    List<Integer> open = new ArrayList<>();
    for (int v : variables) {
      IntVar variable = network.variables.get(v);
      int low = tightest(v, Relation.GE, variable.getLB(), variable.getUB() + 1L);
      int high = tightest(v, Relation.LE, variable.getUB(), low - 1L);
      if (low == high && types.contains("value")) {
        values.add(Rule.Comparison.of(v, Relation.EQ, low));
        continue;
      }
      open.add(v);
      if (types.contains("bound")) {
        others.add(Rule.Comparison.of(v, Relation.GE, low));
        others.add(Rule.Comparison.of(v, Relation.LE, high));
      }
    }
    for (int i = 0; i < open.size() && types.contains("order"); i++) {
      int left = open.get(i);
      for (int right : open.subList(i + 1, open.size())) {
        Stream.of(Relation.EQ, Relation.LT, Relation.GT, Relation.LE, Relation.GE)
            .map(relation -> new Rule.Comparison(left, relation, right, 0))
            .filter(this::follows)
            .findFirst()
            .ifPresent(others::add);
      }
    }
    values.addAll(others);
    return values;
  }

  /** Bisects between a bound that follows and one that does not. */
  private int tightest(int variable, Relation relation, long loose, long tooTight) {
    while (Math.abs(tooTight - loose) > 1) {
      int middle = (int) ((loose + tooTight) >> 1);
      if (follows(Rule.Comparison.of(variable, relation, middle))) {
        loose = middle;
      } else {
        tooTight = middle;
      }
    }
    return (int) loose;
  }

  private boolean follows(Rule.Comparison claim) {
    if (!witnesses.stream().allMatch(claim::holds)) {
      return false;
    }
    Optional<int[]> witness = counterexample.apply(claim);
    witness.ifPresent(witnesses::add);
    return witness.isEmpty();
  }
}
