package dev.inquest.sat.internal.lazy;

import java.util.AbstractList;

/**
 * Immutable operands that are made when asked for, as writing them out would take exponential
 * space. A formula neither copies nor flattens them, and compares them by what they are made from.
 */
public abstract class LazyOperands<T> extends AbstractList<T> {
  /** Returns the value that determines the operands. */
  public abstract Object origin();

  @Override
  public String toString() {
    return origin().toString();
  }
}
