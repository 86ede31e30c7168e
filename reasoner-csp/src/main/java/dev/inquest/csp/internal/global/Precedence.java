package dev.inquest.csp.internal.global;

import java.util.Arrays;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** One value occurs only after another has. */
public record Precedence(int earlier, int later) implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    return Arrays.stream(values).takeWhile(v -> v != earlier).noneMatch(v -> v == later);
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    BoolVar rest = gates.all();
    for (int i = x.length - 1; i >= 0; i--) {
      rest = gates.any(gates.is(x[i], "=", earlier), gates.all(gates.is(x[i], "!=", later), rest));
    }
    return rest;
  }
}
