package dev.inquest.csp.internal.solver;

import dev.inquest.csp.internal.model.Assignment;
import dev.inquest.csp.internal.model.Variable;

/** A value for every variable. One that no search has met has its least. */
public final class Solution implements Outcome, Assignment {
  public static final int UNSET = Integer.MIN_VALUE;

  private final int[] values;

  public Solution(int[] values) {
    this.values = values;
  }

  @Override
  public int value(Variable variable) {
    int value = variable.index() < values.length ? values[variable.index()] : UNSET;
    return value == UNSET ? variable.domain().min() : value;
  }
}
