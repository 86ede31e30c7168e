package dev.inquest.csp.internal.global;

import java.util.Arrays;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The first half of the operands comes before the second in a dictionary. */
public record Lex(boolean strict) implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    int n = values.length / 2;
    return Arrays.compare(values, 0, n, values, n, 2 * n) < (strict ? 0 : 1);
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    int n = x.length / 2;
    BoolVar rest = gates.model().boolVar(!strict);
    for (int i = n - 1; i >= 0; i--) {
      rest =
          gates.all(gates.is(x[i], "<=", x[n + i]), gates.any(gates.is(x[i], "<", x[n + i]), rest));
    }
    return rest;
  }
}
