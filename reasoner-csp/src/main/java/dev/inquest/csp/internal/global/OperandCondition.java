package dev.inquest.csp.internal.global;

import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** A test of a number against the last operand of a constraint, or the last two for a range. */
public enum OperandCondition {
  LT("<"),
  LE("<="),
  GE(">="),
  GT(">"),
  EQ("="),
  NE("!="),
  IN("in"),
  NOTIN("not in");

  private final String symbol;

  OperandCondition(String symbol) {
    this.symbol = symbol;
  }

  /** Returns how many operands it takes from the end. */
  public int arity() {
    return this == IN || this == NOTIN ? 2 : 1;
  }

  boolean holds(long value, int... operands) {
    int last = operands[operands.length - 1];
    return switch (this) {
      case LT -> value < last;
      case LE -> value <= last;
      case GE -> value >= last;
      case GT -> value > last;
      case EQ -> value == last;
      case NE -> value != last;
      case IN -> operands[operands.length - 2] <= value && value <= last;
      case NOTIN -> !IN.holds(value, operands);
    };
  }

  BoolVar truth(Decomposition gates, IntVar value, IntVar... operands) {
    IntVar last = operands[operands.length - 1];
    return switch (this) {
      case IN ->
          gates.all(
              gates.is(value, ">=", operands[operands.length - 2]), gates.is(value, "<=", last));
      case NOTIN -> IN.truth(gates, value, operands).not();
      default -> gates.is(value, symbol, last);
    };
  }

  void post(Decomposition gates, IntVar value, IntVar... operands) {
    // Choco lets a variable be greater than itself.
    if (arity() == 1 && !value.equals(operands[operands.length - 1])) {
      gates.model().arithm(value, symbol, operands[operands.length - 1]).post();
    } else {
      gates.require(truth(gates, value, operands));
    }
  }
}
