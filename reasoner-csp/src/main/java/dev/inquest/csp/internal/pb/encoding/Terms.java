package dev.inquest.csp.internal.pb.encoding;

import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.LongToIntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;

/** Encodes numbers. One that is undefined has some value, and {@link #defined} is then false. */
final class Terms {
  /** The most pairs of operands of a product, a quotient or the like. */
  private static final int MOST_PAIRS = 4096;

  private final Gates gates;
  private final ToIntFunction<Expression> truth;
  private final Map<Variable, Unknown> unknowns = new LinkedHashMap<>();
  private final Map<Expression, Ladder> numbers = new HashMap<>();
  private final Map<Expression, Integer> definedness = new HashMap<>();

  Terms(Gates gates, ToIntFunction<Expression> truth) {
    this.gates = gates;
    this.truth = truth;
  }

  Map<Variable, Unknown> unknowns() {
    return unknowns;
  }

  static boolean isCondition(Operator operator) {
    return operator.isComparison() || operator.isConnective();
  }

  Sum difference(Expression left, Expression right) {
    return add(add(new Sum(gates), left, 1), right, -1);
  }

  private Sum add(Sum sum, Expression term, long factor) {
    // This keeps the total of an inequality's weights far within a long.
    NoEncoding.past(Math.abs(factor), Domain.LARGEST);
    NoEncoding.past(
        Math.multiplyExact(Math.abs(factor), Math.max(-term.range().min(), term.range().max())),
        Domain.LARGEST);
    if (!(term instanceof Operation operation) || !isLinear(operation)) {
      return sum.add(number(term), factor);
    }
    List<Expression> operands = operation.operands();
    Operator operator = operation.operator();
    if (operator == Operator.MUL) {
      int fixed = operands.get(0) instanceof Constant ? 0 : 1;
      long weight = operands.get(fixed).range().min();
      return add(sum, operands.get(1 - fixed), Math.multiplyExact(factor, weight));
    }
    for (int i = 0; i < operands.size(); i++) {
      boolean negative = operator == Operator.NEG || (operator == Operator.SUB && i > 0);
      add(sum, operands.get(i), negative ? -factor : factor);
    }
    return sum;
  }

  private static boolean isLinear(Operation operation) {
    List<Expression> operands = operation.operands();
    return switch (operation.operator()) {
      case NEG, ADD, SUB, SUM -> true;
      case MUL -> operands.size() == 2 && operands.stream().anyMatch(Constant.class::isInstance);
      default -> false;
    };
  }

  Ladder number(Expression term) {
    if (term instanceof Variable variable) {
      NoEncoding.past(variable.domain().size(), Ladder.MOST_VALUES);
      return unknowns.computeIfAbsent(
          variable, key -> new Unknown(gates, key.domain().values().asLongStream().toArray()));
    }
    if (!(term instanceof Operation operation)) {
      return new Unknown(gates, new long[] {term.range().min()});
    }
    Ladder number = numbers.get(term);
    if (number == null) {
      number = isLinear(operation) ? add(new Sum(gates), term, 1).number() : compute(operation);
      numbers.put(term, number);
    }
    return number;
  }

  private Ladder compute(Operation operation) {
    Operator operator = operation.operator();
    if (isCondition(operator)) {
      int literal = truth.applyAsInt(operation);
      return Ladder.ordered(gates, new long[] {0, 1}, unused -> literal);
    }
    if (operator == Operator.IF) {
      int condition = truth.applyAsInt(operation.operands().get(0));
      List<Ladder> branches = numbers(operation.operands().subList(1, 3));
      return among(
          branches,
          v -> gates.choice(condition, branches.get(0).atLeast(v), branches.get(1).atLeast(v)));
    }
    List<Ladder> operands = numbers(operation.operands());
    LongFunction<int[]> reach = v -> operands.stream().mapToInt(x -> x.atLeast(v)).toArray();
    return switch (operator) {
      case MIN -> among(operands, v -> gates.and(reach.apply(v)));
      case MAX -> among(operands, v -> gates.or(reach.apply(v)));
      case ABS -> tabulate(Operator.DIST, operands.get(0), number(new Constant(0)));
      case SQR -> tabulate(Operator.POW, operands.get(0), number(new Constant(2)));
      default -> operands.stream().reduce((a, b) -> tabulate(operator, a, b)).orElseThrow();
    };
  }

  List<Ladder> numbers(List<Expression> terms) {
    return terms.stream().map(this::number).toList();
  }

  static long[] allValues(List<Ladder> numbers) {
    return numbers.stream()
        .flatMapToLong(x -> LongStream.of(x.values))
        .sorted()
        .distinct()
        .toArray();
  }

  private Ladder among(List<Ladder> operands, LongToIntFunction atLeast) {
    return Ladder.ordered(gates, allValues(operands), atLeast);
  }

  /** Lists the result for each pair of values, as the logic's own evaluation gives it. */
  private Ladder tabulate(Operator operator, Ladder a, Ladder b) {
    int width = b.values.length;
    NoEncoding.past((long) a.values.length * width, MOST_PAIRS);
    long[] results = new long[a.values.length * width];
    for (int i = 0; i < results.length; i++) {
      long value =
          Operation.of(
                  operator, new Constant(a.values[i / width]), new Constant(b.values[i % width]))
              .value(variable -> 0);
      results[i] = value == Expression.UNDEFINED ? 0 : value;
      NoEncoding.past(Math.abs(results[i]), Domain.LARGEST);
    }
    Ladder result = new Unknown(gates, LongStream.of(results).sorted().distinct().toArray());
    for (int i = 0; i < results.length; i++) {
      gates.clause(
          Gates.ALWAYS,
          -a.is(a.values[i / width]),
          -b.is(b.values[i % width]),
          result.is(results[i]));
    }
    return result;
  }

  /** Returns the literal that says that none of the terms divides by zero. */
  int defined(List<Expression> terms) {
    int[] literals = new int[terms.size()];
    Arrays.setAll(literals, i -> defined(terms.get(i)));
    return gates.and(literals);
  }

  private int defined(Expression term) {
    if (!term.range().partial()
        || !(term instanceof Operation operation)
        || isCondition(operation.operator())) {
      return Gates.TRUE;
    }
    Integer literal = definedness.get(term);
    if (literal == null) {
      literal = definedness(operation.operator(), operation.operands());
      definedness.put(term, literal);
    }
    return literal;
  }

  private int definedness(Operator operator, List<Expression> x) {
    return switch (operator) {
      case IF -> gates.choice(truth.applyAsInt(x.get(0)), defined(x.get(1)), defined(x.get(2)));
      case DIV, MOD -> gates.and(defined(x), -number(x.get(1)).is(0));
      case POW ->
          gates.and(defined(x), gates.or(-number(x.get(0)).is(0), number(x.get(1)).atLeast(0)));
      default -> defined(x);
    };
  }
}
