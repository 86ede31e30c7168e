package dev.inquest.csp.internal.global;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The last operand is the index of the only one among the others that is 1. */
public record Indicator(int start) implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    int n = values.length - 1;
    long index = (long) values[n] - start;
    return index >= 0
        && index < n
        && IntStream.range(0, n).allMatch(i -> (values[i] == 1) == (i == index));
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    int n = x.length - 1;
    List<BoolVar> parts = new ArrayList<>(List.of(gates.within(x[n], start, start + n - 1)));
    for (int i = 0; i < n; i++) {
      parts.add(gates.is(gates.is(x[i], "=", 1), "=", gates.is(x[n], "=", start + i)));
    }
    return gates.all(parts);
  }
}
