package dev.inquest.csp.internal.solver;

import org.chocosolver.solver.variables.IntVar;

/** A Choco variable, with what the search has learnt about it. */
final class SearchVariable {
  final IntVar variable;

  /** Grows with each failure of a constraint on it. */
  double weight;

  /** How many of the posted sentences have it. */
  int degree;

  /** Its value in the last solution, which is tried first. */
  int last = Solution.UNSET;

  /** The last failure that was traced back to it. */
  long blamedFor;

  SearchVariable(IntVar variable) {
    this.variable = variable;
  }
}
