package dev.inquest.csp.internal.search;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;

/** What the search switches on, and blames, as one. */
public class Part {
  /** The numbers of the variables that it reads. */
  public final int[] scope;

  public final Propagator<?>[] propagators;

  public Part(int[] scope, Propagator<?>[] propagators) {
    this.scope = scope;
    this.propagators = propagators;
  }

  /** Does the pruning of a part that has no propagators; true if a domain changed. */
  protected boolean narrow() throws ContradictionException {
    return false;
  }

  /** Tells whether it is known to hold for all values that are left. */
  public boolean surelyHolds() {
    return false;
  }

  /** Tells whether it rejects values that its propagators let pass. */
  protected boolean rejects() {
    return false;
  }
}
