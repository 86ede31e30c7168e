package dev.inquest.csp.internal.search;

import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** That a variable is, or is not, within bounds which are one value or an end of its domain. */
record Decision(int variable, int min, int max, boolean within) {
  /** A larger domain is halved, where trying its values in turn would take too long. */
  private static final int LARGEST_UNSPLIT = 128;

  /** Chooses the value, or else the half of the domain that has it. */
  static Decision toward(int variable, IntVar x, int value) {
    boolean left = x.contains(value);
    if (x.hasEnumeratedDomain() && (left || x.getDomainSize() <= LARGEST_UNSPLIT)) {
      int chosen = left ? value : x.getLB();
      return new Decision(variable, chosen, chosen, true);
    }
    int middle = (int) Math.floorDiv((long) x.getLB() + x.getUB(), 2);
    return left && value > middle
        ? new Decision(variable, middle + 1, x.getUB(), true)
        : new Decision(variable, x.getLB(), middle, true);
  }

  Decision negated() {
    return new Decision(variable, min, max, !within);
  }

  void apply(IntVar x) throws ContradictionException {
    if (within) {
      x.updateBounds(min, max, Cause.Null);
    } else {
      x.removeInterval(min, max, Cause.Null);
    }
  }
}
