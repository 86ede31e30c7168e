package dev.inquest.csp.internal.pb.encoding;

import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Exists;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Negation;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Encodes conditions. Each can be switched off by a literal; all else that is written only defines
 * new variables, and so can be shared and rules out no assignment.
 */
public final class PbEncoding {
  /** In place of a selector, for a constraint that always holds. */
  public static final int ALWAYS = Gates.TRUE;

  private final Gates gates;
  private final Terms terms;
  private final Map<Expression, Integer> literals = new HashMap<>();
  private int lastLocal;

  public PbEncoding(Inequalities out) {
    gates = new Gates(out);
    terms = new Terms(gates, this::literal);
  }

  /** Makes a constraint that {@link EncodingSize#admits} hold where the selector is true. */
  public void post(Constraint constraint, int selector) {
    boolean truth = !(constraint instanceof Negation);
    Expression condition =
        constraint instanceof Exists exists
            ? withOwnLocals(exists)
            : Conditions.of(truth ? constraint : constraint.negation());

    require(selector == ALWAYS ? Gates.ALWAYS : new int[] {-selector}, condition, truth);
  }

  private Expression withOwnLocals(Exists exists) {
    Map<Variable, Expression> own = new HashMap<>();
    Function<Variable, Expression> fresh = v -> new Variable(--lastLocal, v.name(), v.domain());
    return Conditions.all(exists.all(v -> own.computeIfAbsent(v, fresh)).stream());
  }

  /** Reads from a model the values of the variables met so far. */
  public void decode(IntPredicate isTrue, ObjIntConsumer<Variable> values) {
    terms
        .unknowns()
        .forEach(
            (variable, x) -> {
              if (!Exists.isLocal(variable)) {
                values.accept(variable, (int) x.value(isTrue));
              }
            });
  }

  /** Returns a literal that is true exactly where the condition holds. */
  private int literal(Expression condition) {
    if (!(condition instanceof Operation operation) || !Terms.isCondition(operation.operator())) {
      return gates.and(terms.defined(List.of(condition)), terms.number(condition).atLeast(1));
    }
    Integer literal = literals.get(condition);
    if (literal == null) {
      literal = define(operation);
      literals.put(condition, literal);
    }
    return literal;
  }

  private int[] literals(List<Expression> conditions, int sign) {
    int[] each = new int[conditions.size()];
    Arrays.setAll(each, i -> sign * literal(conditions.get(i)));
    return each;
  }

  private int define(Operation operation) {
    List<Expression> x = operation.operands();
    return switch (operation.operator()) {
      case NOT -> -literal(x.get(0));
      case AND, TRUE -> gates.and(literals(x, 1));
      case OR, FALSE -> gates.or(literals(x, 1));
      case IMP -> gates.or(-literal(x.get(0)), literal(x.get(1)));
      case IFF -> gates.choice(literal(x.get(0)), literal(x.get(1)), -literal(x.get(1)));
      case XOR ->
          IntStream.of(literals(x, 1)).reduce(Gates.FALSE, (a, b) -> gates.choice(a, -b, b));
      case IN, NOT_IN, BETWEEN, ALL_EQUAL ->
          gates.and(terms.defined(x), literal(Conditions.pairwise(operation)));
      case ALL_DIFFERENT -> gates.and(terms.defined(x), -repeats(terms.numbers(x)));
      default -> compared(operation);
    };
  }

  private int compared(Operation comparison) {
    List<Expression> x = comparison.operands();
    Sum difference = terms.difference(x.get(0), x.get(1));
    if (!difference.isSimple()) {
      int result = gates.fresh();
      require(new int[] {-result}, comparison, true);
      require(new int[] {result}, comparison, false);
      return result;
    }
    Ladder number = difference.number();
    return gates.and(
        terms.defined(x),
        switch (comparison.operator()) {
          case EQ -> number.is(0);
          case NE -> -number.is(0);
          case GE -> number.atLeast(0);
          case LT -> -number.atLeast(0);
          case GT -> number.atLeast(1);
          default -> -number.atLeast(1);
        });
  }

  private void require(int[] unless, Expression condition, boolean truth) {
    int sign = truth ? 1 : -1;
    if (!(condition instanceof Operation operation) || !requireParts(unless, operation, truth)) {
      gates.clause(unless, sign * literal(condition));
    }
  }

  /** Writes the operation with no variable for its truth, if it has such a form. */
  private boolean requireParts(int[] unless, Operation operation, boolean truth) {
    Operator operator = operation.operator();
    List<Expression> x = operation.operands();
    int sign = truth ? 1 : -1;
    switch (operator) {
      case NOT -> require(unless, x.get(0), !truth);
      case AND, OR -> {
        if (truth == (operator == Operator.AND)) {
          x.forEach(part -> require(unless, part, truth));
        } else {
          gates.clause(unless, literals(x, sign));
        }
      }
      case IMP -> {
        if (!truth) {
          require(unless, x.get(0), true);
        }
        require(truth ? Gates.join(unless, -literal(x.get(0))) : unless, x.get(1), truth);
      }
      case IFF -> {
        int named = x.get(1) instanceof Variable ? 1 : 0;
        if (x.get(1 - named) instanceof Operation other && other.operator().isConnective()) {
          int result = literal(x.get(named));
          gates.clause(unless, -result, sign * literal(other));
          gates.clause(unless, result, -sign * literal(other));
        } else {
          require(Gates.join(unless, -literal(x.get(named))), x.get(1 - named), truth);
          require(Gates.join(unless, literal(x.get(named))), x.get(1 - named), !truth);
        }
      }
      case EQ, NE, LT, LE, GT, GE -> compare(ifDefined(unless, x, truth), operation, truth);
      case IN, NOT_IN, BETWEEN, ALL_EQUAL ->
          require(ifDefined(unless, x, truth), Conditions.pairwise(operation), truth);
      case ALL_DIFFERENT -> {
        if (truth) {
          allDifferent(ifDefined(unless, x, true), terms.numbers(x));
        }
        return truth;
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** A comparison with an undefined operand is false. Returns the excuses for the rest of it. */
  private int[] ifDefined(int[] unless, List<Expression> operands, boolean truth) {
    int defined = terms.defined(operands);
    if (truth) {
      gates.clause(unless, defined);
    }
    return truth || defined == Gates.TRUE ? unless : Gates.join(unless, -defined);
  }

  private void compare(int[] unless, Operation comparison, boolean truth) {
    Sum difference = terms.difference(comparison.operands().get(0), comparison.operands().get(1));
    Operator operator = comparison.operator();
    if (operator == (truth ? Operator.EQ : Operator.NE)) {
      difference.zero(unless);
    } else if (operator == Operator.EQ || operator == Operator.NE) {
      difference.nonZero(unless);
    } else {
      boolean greater = truth == (operator == Operator.GE || operator == Operator.GT);
      boolean strict = truth == (operator == Operator.LT || operator == Operator.GT);
      difference.atLeast(unless, greater ? 1 : -1, strict ? 1 : 0);
    }
  }

  private void allDifferent(int[] unless, List<Ladder> numbers) {
    long[] values = Terms.allValues(numbers);
    if (values.length < numbers.size()) {
      gates.clause(unless);
    }
    for (long value : values) {
      gates.atMostOne(unless, takers(numbers, value));
      if (values.length == numbers.size()) {
        gates.clause(unless, takers(numbers, value));
      }
    }
  }

  /** Returns a literal that is true exactly where two of the numbers are equal. */
  private int repeats(List<Ladder> numbers) {
    long[] values = Terms.allValues(numbers);
    int[] repeated = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      int[] takers = takers(numbers, values[i]);
      repeated[i] = gates.fresh();
      gates.atMostOne(new int[] {repeated[i]}, takers);
      gates.atLeast(new int[] {-repeated[i]}, takers, Gates.ones(takers.length), 2);
    }
    return gates.or(repeated);
  }

  private static int[] takers(List<Ladder> numbers, long value) {
    return numbers.stream().mapToInt(x -> x.is(value)).filter(l -> l != Gates.FALSE).toArray();
  }
}
