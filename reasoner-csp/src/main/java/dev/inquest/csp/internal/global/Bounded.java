package dev.inquest.csp.internal.global;

import java.util.Arrays;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** An aggregate meets a condition. Operands: the aggregate's, then the condition's. */
public record Bounded(Aggregate aggregate, OperandCondition condition) implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    return condition.holds(
        aggregate.value(Arrays.copyOf(values, values.length - condition.arity())), values);
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    return condition.truth(gates, result(gates, x), x);
  }

  @Override
  public void post(Decomposition gates, IntVar[] x) {
    condition.post(gates, result(gates, x), x);
  }

  private IntVar result(Decomposition gates, IntVar[] x) {
    return aggregate.define(gates, Arrays.copyOf(x, x.length - condition.arity()));
  }
}
