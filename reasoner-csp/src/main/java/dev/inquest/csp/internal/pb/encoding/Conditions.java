package dev.inquest.csp.internal.pb.encoding;

import static dev.inquest.csp.internal.model.Operator.ADD;
import static dev.inquest.csp.internal.model.Operator.ALL_DIFFERENT;
import static dev.inquest.csp.internal.model.Operator.AND;
import static dev.inquest.csp.internal.model.Operator.BETWEEN;
import static dev.inquest.csp.internal.model.Operator.EQ;
import static dev.inquest.csp.internal.model.Operator.FALSE;
import static dev.inquest.csp.internal.model.Operator.GE;
import static dev.inquest.csp.internal.model.Operator.IMP;
import static dev.inquest.csp.internal.model.Operator.LE;
import static dev.inquest.csp.internal.model.Operator.MAX;
import static dev.inquest.csp.internal.model.Operator.MIN;
import static dev.inquest.csp.internal.model.Operator.MUL;
import static dev.inquest.csp.internal.model.Operator.NE;
import static dev.inquest.csp.internal.model.Operator.NOT;
import static dev.inquest.csp.internal.model.Operator.OR;
import static dev.inquest.csp.internal.model.Operator.TRUE;

import dev.inquest.csp.internal.global.Aggregate;
import dev.inquest.csp.internal.global.Atom;
import dev.inquest.csp.internal.global.Bounded;
import dev.inquest.csp.internal.global.Distinct;
import dev.inquest.csp.internal.global.Extension;
import dev.inquest.csp.internal.global.Global;
import dev.inquest.csp.internal.global.GlobalRelation;
import dev.inquest.csp.internal.global.Lookup;
import dev.inquest.csp.internal.global.OperandCondition;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Symbol;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites global constraints and many-sided comparisons as plain conditions. */
final class Conditions {
  private static final int MOST_CELLS = 20_000;

  private Conditions() {}

  /** Returns a condition with the same meaning. */
  static Expression of(Constraint constraint) {
    if (constraint instanceof Intension intension) {
      return intension.condition();
    }
    if (!(constraint instanceof Global global)) {
      throw new NoEncoding();
    }
    List<Expression> parts = new ArrayList<>(global.conditions());
    for (Atom atom : global.atoms()) {
      parts.add(of(atom.relation(), atom.operands()));
    }
    return all(parts.stream());
  }

  private static Expression of(GlobalRelation relation, List<Expression> x) {
    if (relation instanceof Distinct distinct
        && distinct.width() == 1
        && distinct.except().isEmpty()) {
      return Operation.of(ALL_DIFFERENT, x);
    } else if (relation instanceof Extension table) {
      return table(table, x);
    } else if (relation instanceof Lookup lookup) {
      return element(lookup, x);
    } else if (relation instanceof Bounded bounded) {
      List<Expression> items = x.subList(0, x.size() - bounded.condition().arity());
      return meets(aggregate(bounded.aggregate(), items), bounded.condition(), x);
    }
    throw new NoEncoding();
  }

  private static Expression aggregate(Aggregate aggregate, List<Expression> x) {
    if (aggregate instanceof Aggregate.Sum) {
      int n = x.size() / 2;
      return sum(IntStream.range(0, n).mapToObj(i -> Operation.of(MUL, x.get(n + i), x.get(i))));
    } else if (aggregate instanceof Aggregate.Count count) {
      List<Expression> wanted = x.subList(count.length(), x.size());
      NoEncoding.past((long) count.length() * wanted.size(), MOST_CELLS);
      return sum(
          x.stream()
              .limit(count.length())
              .map(item -> any(wanted.stream().map(w -> Operation.of(EQ, item, w)))));
    } else if (aggregate instanceof Aggregate.Extreme extreme) {
      return Operation.of(extreme.greatest() ? MAX : MIN, x);
    }
    throw new NoEncoding();
  }

  private static Expression meets(
      Expression value, OperandCondition condition, List<Expression> x) {
    Expression last = x.get(x.size() - 1);
    return switch (condition) {
      case IN -> Operation.of(BETWEEN, value, x.get(x.size() - 2), last);
      case NOTIN -> Operation.of(NOT, meets(value, OperandCondition.IN, x));
      default -> Operation.of(Operator.valueOf(condition.name()), value, last);
    };
  }

  private static Expression element(Lookup lookup, List<Expression> x) {
    int cells = lookup.sizes().stream().reduce(1, (a, b) -> a * b);
    NoEncoding.past(cells, MOST_CELLS);
    List<Expression> picks = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      List<Expression> parts = new ArrayList<>();
      for (int d = lookup.sizes().size() - 1, rest = cell; d >= 0; d--) {
        parts.add(
            is(x.get(cells + d), (long) lookup.starts().get(d) + rest % lookup.sizes().get(d)));
        rest /= lookup.sizes().get(d);
      }
      parts.add(meets(x.get(cell), lookup.condition(), x));
      picks.add(all(parts.stream()));
    }
    return lookup.sizes().size() == 1
        ? supported(picks, x.get(cells), i -> lookup.starts().get(0) + i)
        : any(picks.stream());
  }

  private static Expression table(Extension table, List<Expression> x) {
    int[][] rows = table.rows();
    NoEncoding.past((long) rows.length * x.size(), MOST_CELLS);
    List<Expression> matches = new ArrayList<>();
    for (int[] row : rows) {
      matches.add(
          all(
              IntStream.range(0, row.length)
                  .filter(i -> row[i] != Extension.ANY)
                  .mapToObj(i -> is(x.get(i), row[i]))));
    }
    return table.allowed()
        ? all(
            IntStream.range(0, x.size())
                .mapToObj(i -> supported(matches, x.get(i), row -> rows[row][i])))
        : all(matches.stream().map(match -> Operation.of(NOT, match)));
  }

  /**
   * Says that one of the cases holds, each of which needs its own value of the term. Said for each
   * value, that rules out a value as soon as its last case fails.
   */
  private static Expression supported(
      List<Expression> cases, Expression term, IntUnaryOperator needed) {
    Map<Integer, List<Expression>> byValue = new TreeMap<>();
    for (int i = 0; i < cases.size(); i++) {
      byValue.computeIfAbsent(needed.applyAsInt(i), unused -> new ArrayList<>()).add(cases.get(i));
    }
    if (byValue.containsKey(Extension.ANY) || !(term instanceof Variable variable)) {
      return any(cases.stream());
    }
    NoEncoding.past(variable.domain().size(), Ladder.MOST_VALUES);
    return all(
        variable
            .domain()
            .values()
            .mapToObj(
                v ->
                    Operation.of(
                        IMP, is(term, v), any(byValue.getOrDefault(v, List.of()).stream()))));
  }

  private static Expression is(Expression term, long value) {
    // A symbol is compared by its code, so it need not be one of the term's own.
    return Operation.of(
        EQ, term, term.isSymbolic() ? new Symbol("", (int) value) : new Constant(value));
  }

  /** Rewrites a comparison of the first operand with the others, given that all are defined. */
  static Expression pairwise(Operation comparison) {
    List<Expression> x = comparison.operands();
    Function<Operator, Stream<Expression>> each =
        operator -> x.stream().skip(1).map(other -> Operation.of(operator, x.get(0), other));
    return switch (comparison.operator()) {
      case IN -> any(each.apply(EQ));
      case NOT_IN -> all(each.apply(NE));
      case ALL_EQUAL -> all(each.apply(EQ));
      default ->
          Operation.of(
              AND, Operation.of(GE, x.get(0), x.get(1)), Operation.of(LE, x.get(0), x.get(2)));
    };
  }

  static Expression all(Stream<Expression> parts) {
    return chain(AND, parts.toList(), Operation.of(TRUE));
  }

  private static Expression any(Stream<Expression> parts) {
    return chain(OR, parts.toList(), Operation.of(FALSE));
  }

  private static Expression sum(Stream<Expression> parts) {
    return chain(ADD, parts.toList(), new Constant(0));
  }

  private static Expression chain(Operator operator, List<Expression> parts, Expression empty) {
    return parts.isEmpty() ? empty : Operation.of(operator, parts);
  }
}
