package dev.inquest.csp.internal.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A term or a condition. A condition has the value 0 or 1. A term that divides by zero is {@link
 * #UNDEFINED}, which makes the nearest comparison around it false.
 */
public sealed interface Expression permits Variable, Constant, Symbol, Operation {
  long UNDEFINED = Long.MIN_VALUE;

  /** Returns the exact value. It cannot overflow: an expression that could is never built. */
  long value(Assignment assignment);

  /** Returns bounds on the value over the declared domains. */
  Range range();

  default boolean isSymbolic() {
    return false;
  }

  default boolean holds(Assignment assignment) {
    long value = value(assignment);
    return value != 0 && value != UNDEFINED;
  }

  /** Returns the variables, each once, in the order in which they are written. */
  default List<Variable> variables() {
    return leaves(this)
        .filter(Variable.class::isInstance)
        .map(Variable.class::cast)
        .distinct()
        .toList();
  }

  private static Stream<Expression> leaves(Expression expression) {
    return expression instanceof Operation operation
        ? operation.operands().stream().flatMap(Expression::leaves)
        : Stream.of(expression);
  }

  /** Returns the expression in the sentence syntax. */
  default String text() {
    return ExpressionPrinter.print(this);
  }
}
