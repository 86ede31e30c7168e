package dev.inquest.csp.internal.adapter;

import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** How two integers compare. */
enum ComparisonOperator {
  EQ("="),
  NE("!="),
  LT("<"),
  LE("<="),
  GT(">"),
  GE(">=");

  final String symbol;

  ComparisonOperator(String symbol) {
    this.symbol = symbol;
  }

  ComparisonOperator negated() {
    return switch (this) {
      case EQ -> NE;
      case NE -> EQ;
      case LT -> GE;
      case LE -> GT;
      case GT -> LE;
      case GE -> LT;
    };
  }

  ComparisonOperator mirrored() {
    return switch (this) {
      case EQ, NE -> this;
      case LT -> GT;
      case LE -> GE;
      case GT -> LT;
      case GE -> LE;
    };
  }

  boolean holds(int left, int right) {
    return switch (this) {
      case EQ -> left == right;
      case NE -> left != right;
      case LT -> left < right;
      case LE -> left <= right;
      case GT -> left > right;
      case GE -> left >= right;
    };
  }

  /** Narrows a variable that must compare so with a value in low..high; true if it changed. */
  boolean narrow(IntVar variable, int low, int high) throws ContradictionException {
    return switch (this) {
      case EQ -> variable.updateBounds(low, high, Cause.Null);
      case NE -> low == high && variable.removeValue(low, Cause.Null);
      case LT -> variable.updateUpperBound(high - 1, Cause.Null);
      case LE -> variable.updateUpperBound(high, Cause.Null);
      case GT -> variable.updateLowerBound(low + 1, Cause.Null);
      case GE -> variable.updateLowerBound(low, Cause.Null);
    };
  }
}
