package dev.inquest.csp.internal.global;

import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The meaning of a global constraint, over a flat list of operands. Immutable. */
public interface GlobalRelation {
  boolean holds(int[] values);

  /** Returns a variable that tells whether it holds. What this posts rules out no assignment. */
  BoolVar truth(Decomposition gates, IntVar[] x);

  /** Makes it hold; overridden where Choco has a stronger propagator. */
  default void post(Decomposition gates, IntVar[] x) {
    gates.require(truth(gates, x));
  }

  default void postNegation(Decomposition gates, IntVar[] x) {
    gates.require(truth(gates, x).not());
  }
}
