package dev.inquest.csp.internal.model;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes expressions so that they are read back as the same tree. */
final class ExpressionPrinter {
  private ExpressionPrinter() {}

  static String print(Expression expression) {
    if (expression instanceof Operation operation) {
      return print(operation.operator(), operation.operands());
    }
    if (expression instanceof Constant constant) {
      return Long.toString(constant.number());
    }
    return CspNames.typed(
        expression instanceof Variable v ? v.name() : ((Symbol) expression).name());
  }

  private static String print(Operator operator, List<Expression> operands) {
    if (operands.isEmpty()) {
      return operator.sign();
    }
    if (operator.isFunction()) {
      return operator.sign() + "(" + list(operands) + ")";
    }
    Expression first = operands.get(0);
    List<Expression> rest = operands.subList(1, operands.size());
    int tighter = operator.precedence() + 1;
    return switch (operator) {
      case NEG -> first instanceof Constant ? "-(" + print(first) + ")" : "-" + at(tighter, first);
      case NOT -> "!" + at(Operator.TRUE.precedence(), first);
      case IN, NOT_IN -> at(tighter, first) + " " + operator.sign() + " {" + list(rest) + "}";
      case BETWEEN ->
          at(tighter, first) + " in " + at(tighter, rest.get(0)) + ".." + at(tighter, rest.get(1));
      default -> {
        boolean groupsLeft =
            operator.precedence() >= Operator.ADD.precedence()
                && first instanceof Operation left
                && left.operator() != operator;
        StringJoiner text = new StringJoiner(" " + operator.sign() + " ");
        text.add(at(groupsLeft ? tighter - 1 : tighter, first));
        rest.forEach(operand -> text.add(at(tighter, operand)));
        yield text.toString();
      }
    };
  }

  private static String at(int precedence, Expression operand) {
    return operand instanceof Operation inner && inner.operator().precedence() < precedence
        ? "(" + print(operand) + ")"
        : print(operand);
  }

  private static String list(List<Expression> operands) {
    return operands.stream().map(ExpressionPrinter::print).collect(Collectors.joining(", "));
  }
}
