package dev.inquest.csp.internal.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * Where item i of the first list is j, item j of the second is i. Operands: both lists.
 *
 * @param length that of the first list; the second is at least as long
 */
public record Channel(int length, int firstStart, int secondStart) implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    return IntStream.range(0, length)
        .allMatch(
            i -> {
              long j = (long) values[i] - secondStart;
              return j >= 0
                  && j < values.length - length
                  && values[length + (int) j] == i + firstStart;
            });
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    int other = x.length - length;
    Decomposition.checkSize(2L * length * other);
    List<BoolVar> parts = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      parts.add(gates.within(x[i], secondStart, secondStart + other - 1));
      for (int j = 0; j < other; j++) {
        BoolVar there = gates.is(x[i], "=", j + secondStart);
        BoolVar back = gates.is(x[length + j], "=", i + firstStart);
        parts.add(gates.is(there, other == length ? "=" : "<=", back));
      }
    }
    return gates.all(parts);
  }

  @Override
  public void post(Decomposition gates, IntVar[] x) {
    GlobalRelation.super.post(gates, x);
    // Implied, but without it the search would meet the pigeonhole problem.
    new Distinct(1, List.of()).post(gates, Arrays.copyOf(x, length));
  }
}
