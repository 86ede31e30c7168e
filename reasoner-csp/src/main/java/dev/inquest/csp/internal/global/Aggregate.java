package dev.inquest.csp.internal.global;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** A number that is computed from a list of operands. */
public interface Aggregate {
  long value(int[] values);

  IntVar define(Decomposition gates, IntVar[] x);

  /** A weighted sum. Operands: the terms, then as many coefficients. */
  record Sum() implements Aggregate {
    @Override
    public long value(int[] values) {
      int n = values.length / 2;
      return IntStream.range(0, n)
          .mapToLong(i -> (long) values[i] * values[n + i])
          .reduce(0, Math::addExact);
    }

    @Override
    public IntVar define(Decomposition gates, IntVar[] x) {
      int n = x.length / 2;
      IntVar[] terms = new IntVar[n];
      int[] weights = new int[n];
      for (int i = 0; i < n; i++) {
        boolean fixed = x[n + i].isInstantiated();
        terms[i] = fixed ? x[i] : gates.product(x[i], x[n + i]);
        weights[i] = fixed ? x[n + i].getValue() : 1;
      }
      return gates.sum(terms, weights);
    }
  }

  /** How many of the first {@code length} operands equal one of the rest. */
  record Count(int length) implements Aggregate {
    @Override
    public long value(int[] values) {
      return Arrays.stream(values, 0, length)
          .filter(v -> Arrays.stream(values, length, values.length).anyMatch(w -> w == v))
          .count();
    }

    @Override
    public IntVar define(Decomposition gates, IntVar[] x) {
      Decomposition.checkSize((long) length * (x.length - length));
      return gates.sum(
          Arrays.stream(x, 0, length)
              .map(
                  v ->
                      gates.any(
                          Arrays.stream(x, length, x.length)
                              .map(w -> gates.is(v, "=", w))
                              .toList()))
              .toList());
    }
  }

  /** How many different values there are, apart from some. */
  record Values(List<Integer> except) implements Aggregate {
    /** Choco's propagators go through every value of the domains. */
    private static final int WIDEST_LISTED = 10_000;

    @Override
    public long value(int[] values) {
      return Arrays.stream(values).distinct().filter(v -> !except.contains(v)).count();
    }

    @Override
    public IntVar define(Decomposition gates, IntVar[] x) {
      Decomposition.checkSize((long) x.length * except.size());
      IntVar all = count(gates, x);
      List<BoolVar> used =
          except.stream()
              .distinct()
              .map(v -> gates.any(Arrays.stream(x).map(y -> gates.is(y, "=", v)).toList()))
              .toList();
      return used.isEmpty()
          ? all
          : gates.sum(new IntVar[] {all, gates.sum(used)}, new int[] {1, -1});
    }

    private static IntVar count(Decomposition gates, IntVar[] x) {
      int low = Arrays.stream(x).mapToInt(IntVar::getLB).min().orElseThrow();
      if (Arrays.stream(x).anyMatch(v -> v.getUB() - low > WIDEST_LISTED)) {
        return gates.sum(Distinct.repeats(gates, x, 1).stream().map(BoolVar::not).toList());
      }
      IntVar all = gates.number(1, x.length);
      // Choco's nValues and strong atMost draw on other sentences' disequalities, unseen by cores.
      gates.model().atLeastNValues(x, all, false).post();
      gates.model().atMostNValues(x, all, false).post();
      return all;
    }
  }

  /** The greatest operand, or the least. */
  record Extreme(boolean greatest) implements Aggregate {
    @Override
    public long value(int[] values) {
      return Arrays.stream(values).reduce(greatest ? Math::max : Math::min).orElseThrow();
    }

    @Override
    public IntVar define(Decomposition gates, IntVar[] x) {
      if (x.length == 1) {
        return x[0];
      }
      IntVar result = gates.hull(x);
      (greatest ? gates.model().max(result, x) : gates.model().min(result, x)).post();
      return result;
    }
  }
}
