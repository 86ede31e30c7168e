package dev.inquest.csp.internal.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * No two boxes overlap. Operands: the origins of all boxes, then their lengths.
 *
 * @param zeroIgnored whether a box with a side of length 0 may lie anywhere
 */
public record NoOverlap(int dimensions, boolean zeroIgnored) implements GlobalRelation {
  private static final int MOST_PAIRED = 50;

  @Override
  public boolean holds(int[] values) {
    int n = values.length / 2;
    for (int a = 0; a < n; a += dimensions) {
      for (int b = 0; b < a; b += dimensions) {
        boolean apart = false;
        for (int i = a, j = b; i < a + dimensions; i++, j++) {
          apart |=
              (long) values[i] + values[n + i] <= values[j]
                  || (long) values[j] + values[n + j] <= values[i]
                  || (zeroIgnored && (values[n + i] == 0 || values[n + j] == 0));
        }
        if (!apart) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    int n = x.length / 2;
    Decomposition.checkSize((long) n * (n / dimensions));
    List<IntVar> ends =
        IntStream.range(0, n).mapToObj(i -> gates.sum(List.of(x[i], x[n + i]))).toList();
    List<BoolVar> pairs = new ArrayList<>();
    for (int a = 0; a < n; a += dimensions) {
      for (int b = 0; b < a; b += dimensions) {
        List<BoolVar> apart = new ArrayList<>();
        for (int i = a, j = b; i < a + dimensions; i++, j++) {
          apart.add(gates.is(ends.get(i), "<=", x[j]));
          apart.add(gates.is(ends.get(j), "<=", x[i]));
          Stream.of(x[n + i], x[n + j])
              .filter(side -> zeroIgnored && side.contains(0))
              .forEach(side -> apart.add(gates.is(side, "=", 0)));
        }
        pairs.add(gates.any(apart));
      }
    }
    return gates.all(pairs);
  }

  @Override
  public void post(Decomposition gates, IntVar[] x) {
    int n = x.length / 2;
    boolean solid = Arrays.stream(x, n, 2 * n).allMatch(side -> side.getLB() > 0);
    boolean byArea =
        solid
            && dimensions == 2
            && n > 2
            && Arrays.stream(x, 0, n).distinct().count() == n
            && Decomposition.isSmallArea(
                Decomposition.extent(axis(x, 0), axis(x, n)),
                Decomposition.extent(axis(x, 1), axis(x, n + 1)));
    if (byArea) {
      gates.model().diffN(axis(x, 0), axis(x, 1), axis(x, n), axis(x, n + 1), true).post();
    }
    // Pairs let the search decide which box lies beside which, and let a core name few boxes.
    if (!byArea || n / dimensions <= MOST_PAIRED) {
      GlobalRelation.super.post(gates, x);
    }
  }

  private static IntVar[] axis(IntVar[] x, int from) {
    return IntStream.range(0, x.length / 4).mapToObj(i -> x[from + 2 * i]).toArray(IntVar[]::new);
  }
}
