package dev.inquest.csp.internal.solver;

import java.util.List;
import org.chocosolver.solver.constraints.Constraint;

/**
 * All that one sentence added to the Choco model.
 *
 * @param number the sentence's number, or {@link #ASSUMED}
 */
record PostedSentence(
    int number,
    List<Constraint> constraints,
    List<SearchVariable> scope,
    List<SearchVariable> auxiliaries) {
  static final int ASSUMED = -1;
}
