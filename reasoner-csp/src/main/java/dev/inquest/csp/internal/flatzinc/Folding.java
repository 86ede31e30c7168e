package dev.inquest.csp.internal.flatzinc;

import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Builds expressions, and folds what is constant so that equal constraints come out equal. */
final class Folding {
  static final Expression TRUE = Operation.of(Operator.TRUE);
  static final Expression FALSE = Operation.of(Operator.FALSE);

  private Folding() {}

  static boolean isFixed(Expression e) {
    return e.range().min() == e.range().max() && !e.range().partial();
  }

  private static Expression truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  static Expression not(Expression condition) {
    if (condition instanceof Operation operation && operation.operator() == Operator.NOT) {
      return operation.operands().get(0);
    }
    return condition instanceof Constant || condition.equals(TRUE) || condition.equals(FALSE)
        ? truth(condition.range().max() == 0)
        : Operation.of(Operator.NOT, condition);
  }

  static Expression all(List<Expression> conditions) {
    return join(Operator.AND, conditions, true);
  }

  static Expression any(List<Expression> conditions) {
    return join(Operator.OR, conditions, false);
  }

  private static Expression join(Operator operator, List<Expression> conditions, boolean neutral) {
    Set<Expression> open = new LinkedHashSet<>();
    for (Expression condition : conditions) {
      if (condition instanceof Variable || !isFixed(condition)) {
        open.addAll(parts(operator, condition));
      } else if ((condition.range().max() != 0) != neutral) {
        return truth(!neutral);
      }
    }
    return open.isEmpty() ? truth(neutral) : Operation.of(operator, List.copyOf(open));
  }

  /** Returns the operands of an operation with this operator, or else the expression. */
  static List<Expression> parts(Operator operator, Expression e) {
    return e instanceof Operation operation && operation.operator() == operator
        ? operation.operands()
        : List.of(e);
  }

  static Expression extreme(Operator operator, List<Expression> terms) {
    return Operation.of(
        operator, terms.stream().flatMap(term -> parts(operator, term).stream()).toList());
  }

  static Expression compare(Operator relation, Expression left, Expression right) {
    if (left instanceof Constant && !(right instanceof Constant)) {
      return compare(mirrored(relation), right, left);
    }
    if (relation == Operator.EQ && isCondition(left) && right instanceof Constant value) {
      return value.number() == 1 ? left : value.number() == 0 ? not(left) : FALSE;
    }
    return Operation.of(relation, left, right);
  }

  private static Operator mirrored(Operator relation) {
    return switch (relation) {
      case LT -> Operator.GT;
      case LE -> Operator.GE;
      default -> relation;
    };
  }

  private static boolean isCondition(Expression e) {
    return e instanceof Operation operation
        ? operation.operator().isComparison() || operation.operator().isConnective()
        : e instanceof Variable variable && variable.domain().isBool();
  }

  static Expression member(Expression term, FlatTerm set) {
    if (set instanceof FlatTerm.Interval range) {
      return !term.range().partial()
              && range.min() <= term.range().min()
              && term.range().max() <= range.max()
          ? TRUE
          : Operation.of(
              Operator.BETWEEN, term, new Constant(range.min()), new Constant(range.max()));
    }
    if (!(set instanceof FlatTerm.Listed listed)) {
      throw FlatTerm.misplaced("a set of whole numbers");
    }
    List<Expression> operands = new ArrayList<>(List.of(term));
    listed.values().forEach(value -> operands.add(new Constant(value)));
    return listed.values().isEmpty() ? FALSE : Operation.of(Operator.IN, operands);
  }

  /** Returns the weighted sum of the terms with a positive weight, plus a constant. */
  static Expression sum(List<Long> weights, List<Expression> terms, long constant) {
    List<Expression> summands = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      long weight = weights.get(i);
      if (weight > 0) {
        summands.add(
            weight == 1
                ? terms.get(i)
                : Operation.of(Operator.MUL, new Constant(weight), terms.get(i)));
      }
    }
    if (constant != 0 || summands.isEmpty()) {
      summands.add(new Constant(constant));
    }
    return Operation.of(Operator.ADD, summands);
  }

  /** Returns the cell that an index picks, from 1. One out of range picks the nearest. */
  static Expression element(Expression index, List<Expression> cells) {
    return cells.isEmpty() ? new Constant(0) : element(index, cells, 1);
  }

  private static Expression element(Expression index, List<Expression> cells, int first) {
    if (cells.stream().allMatch(cells.get(0)::equals)) {
      return cells.get(0);
    }
    int half = cells.size() / 2;
    return choice(
        Operation.of(Operator.LT, index, new Constant(first + (long) half)),
        element(index, cells.subList(0, half), first),
        element(index, cells.subList(half, cells.size()), first + half));
  }

  static Expression choice(Expression condition, Expression then, Expression otherwise) {
    if (isFixed(condition)) {
      return condition.range().max() != 0 ? then : otherwise;
    }
    return Operation.of(Operator.IF, condition, then, otherwise);
  }
}
