package dev.inquest.csp.internal.model;

import static dev.inquest.csp.internal.model.Expression.UNDEFINED;

import java.util.Arrays;
import java.util.List;

/** The meaning of each operator. */
final class Evaluator {
  private Evaluator() {}

  static long value(Operator operator, List<Expression> operands, Assignment values) {
    if (operator.isConnective()) {
      return connect(operator, operands, values) ? 1 : 0;
    }
    if (operator.isComparison()) {
      return compare(operator, operands, values) ? 1 : 0;
    }
    if (operator == Operator.IF) {
      return operands.get(operands.get(0).holds(values) ? 1 : 2).value(values);
    }
    long result = operands.get(0).value(values);
    for (int i = 1; i < operands.size() && result != UNDEFINED; i++) {
      long next = operands.get(i).value(values);
      result = next == UNDEFINED ? UNDEFINED : combine(operator, result, next);
    }
    if (result == UNDEFINED) {
      return UNDEFINED;
    }
    return switch (operator) {
      case NEG -> -result;
      case ABS -> Math.abs(result);
      case SQR -> result * result;
      default -> result;
    };
  }

  private static long combine(Operator operator, long a, long b) {
    return switch (operator) {
      case ADD, SUM -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> b == 0 ? UNDEFINED : a / b;
      case MOD -> b == 0 ? UNDEFINED : a % b;
      case POW -> power(a, b);
      case DIST -> Math.abs(a - b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  static long power(long base, long exponent) {
    if (exponent == 0 || base == 1) {
      return 1;
    }
    if (base == -1) {
      return exponent % 2 == 0 ? 1 : -1;
    }
    if (base == 0 || exponent < 0) {
      return base == 0 && exponent < 0 ? UNDEFINED : 0;
    }
    long result = 1;
    for (long i = 0; i < exponent; i++) {
      result = Math.multiplyExact(result, base);
    }
    return result;
  }

  private static boolean compare(Operator operator, List<Expression> operands, Assignment values) {
    long first = operands.get(0).value(values);
    if (first == UNDEFINED) {
      return false;
    }
    if (operands.size() == 2) {
      long second = operands.get(1).value(values);
      return second != UNDEFINED && compare(operator, first, second);
    }
    long[] rest = new long[operands.size() - 1];
    int equal = 0;
    for (int i = 0; i < rest.length; i++) {
      rest[i] = operands.get(i + 1).value(values);
      if (rest[i] == UNDEFINED) {
        return false;
      }
      equal += rest[i] == first ? 1 : 0;
    }
    return switch (operator) {
      case IN -> equal > 0;
      case NOT_IN -> equal == 0;
      case BETWEEN -> rest[0] <= first && first <= rest[1];
      case ALL_EQUAL -> equal == rest.length;
      default -> equal == 0 && Arrays.stream(rest).distinct().count() == rest.length;
    };
  }

  private static boolean compare(Operator operator, long a, long b) {
    return switch (operator) {
      case EQ, IN, ALL_EQUAL -> a == b;
      case LT -> a < b;
      case LE -> a <= b;
      case GT -> a > b;
      case GE -> a >= b;
      default -> a != b;
    };
  }

  private static boolean connect(Operator operator, List<Expression> operands, Assignment values) {
    return switch (operator) {
      case NOT -> !operands.get(0).holds(values);
      case AND, TRUE -> !some(false, operands, values);
      case OR, FALSE -> some(true, operands, values);
      case IMP -> !operands.get(0).holds(values) || operands.get(1).holds(values);
      case IFF -> operands.get(0).holds(values) == operands.get(1).holds(values);
      default -> operands.stream().filter(operand -> operand.holds(values)).count() % 2 == 1;
    };
  }

  private static boolean some(boolean truth, List<Expression> operands, Assignment values) {
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).holds(values) == truth) {
        return true;
      }
    }
    return false;
  }
}
