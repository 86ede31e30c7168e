package dev.inquest.csp.internal.solver;

import java.util.List;
import org.chocosolver.solver.constraints.Constraint;

/**
 * All that one sentence added to the Choco model.
 *
 * @param number the sentence's number, or {@link #ASSUMED}
 */
record Part(
    int number, List<Constraint> constraints, List<Unknown> scope, List<Unknown> auxiliaries) {
  static final int ASSUMED = -1;
}
