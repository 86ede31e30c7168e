package dev.inquest.csp.internal.model;

import dev.inquest.core.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operator with operands of the right number and kind. */
public final class Operation implements Expression {
  /** The deepest nesting, which keeps every recursion far from the end of the stack. */
  public static final int DEEPEST = 200;

  private final Operator operator;
  private final List<Expression> operands;
  private final Range range;
  private final int depth;
  private final int hash;

  private Operation(Operator operator, List<Expression> operands) {
    this.operator = operator;
    this.operands = operands;
    int deepest = 0;
    for (Expression operand : operands) {
      deepest = Math.max(deepest, operand instanceof Operation inner ? inner.depth : 0);
    }
    depth = deepest + 1;
    if (depth > DEEPEST) {
      throw tooDeep();
    }
    hash = 31 * operator.name().hashCode() + operands.hashCode();
    checkKinds();
    try {
      range =
          Intervals.apply(operator, operands.stream().map(Expression::range).toArray(Range[]::new));
    } catch (ArithmeticException e) {
      throw Range.overflow(text());
    }
  }

  public static Expression of(Operator operator, Expression... operands) {
    return of(operator, List.of(operands));
  }

  /**
   * Applies an operator. As in XCSP3, {@code EQ}, {@code NE} and {@code IFF} take more than two
   * operands; a chain of one operand is that operand.
   *
   * @throws InputException if the operands do not fit, or the value could overflow
   */
  public static Expression of(Operator operator, List<? extends Expression> operands) {
    int count = operands.size();
    if (count == 1 && operator.isChain()) {
      return operands.get(0);
    }
    if (count > 2 && (operator == Operator.EQ || operator == Operator.IFF)) {
      return of(Operator.ALL_EQUAL, operands);
    }
    if (count > 2 && operator == Operator.NE) {
      return of(Operator.ALL_DIFFERENT, operands);
    }
    if (count < operator.fewest || count > operator.most) {
      throw new InputException(
          "'" + operator.sign() + "' has " + count + (count == 1 ? " operand" : " operands"),
          "Give it "
              + (operator.most > operator.fewest ? "at least " : "")
              + operator.fewest
              + ".");
    }
    return new Operation(operator, List.copyOf(operands));
  }

  public static InputException tooDeep() {
    return new InputException(
        "the constraint is nested more than " + DEEPEST + " deep",
        "Split it into several, or name a part of it with a variable.");
  }

  /** Refuses an expression that could be anything but true or false. */
  static void checkCondition(Expression expression) {
    if (expression.isSymbolic() || expression.range().min() < 0 || expression.range().max() > 1) {
      throw new InputException(
          "'"
              + expression.text()
              + "' is a "
              + (expression.isSymbolic() ? "symbol" : "number")
              + ", where a condition is needed",
          "Compare it with a value, using = or !=.");
    }
  }

  private void checkKinds() {
    List<Expression> values = operands;
    if (operator.isConnective()) {
      operands.forEach(Operation::checkCondition);
    } else if (operator == Operator.IF) {
      checkCondition(operands.get(0));
      values = operands.subList(1, 3);
    }
    for (Expression value : values) {
      if (value.isSymbolic() && !operator.takesSymbols()) {
        throw new InputException(
            "'" + value.text() + "' is a symbol, but '" + operator.sign() + "' needs numbers",
            "Symbols have no order and no arithmetic. Compare them with =, != or in.");
      }
      if (value.isSymbolic() != values.get(0).isSymbolic()) {
        throw new InputException(
            "a symbol is compared with a number in '" + text() + "'",
            "Compare symbols with symbols, and numbers with numbers.");
      }
    }
  }

  public Operator operator() {
    return operator;
  }

  public List<Expression> operands() {
    return operands;
  }

  @Override
  public long value(Assignment assignment) {
    return Evaluator.value(operator, operands, assignment);
  }

  @Override
  public Range range() {
    return range;
  }

  @Override
  public boolean isSymbolic() {
    return operator == Operator.IF && operands.get(1).isSymbolic();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operation that
        && hash == that.hash
        && operator == that.operator
        && operands.equals(that.operands);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return text();
  }
}
