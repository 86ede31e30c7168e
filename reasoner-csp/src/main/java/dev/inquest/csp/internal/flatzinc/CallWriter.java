package dev.inquest.csp.internal.flatzinc;

import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.LinearSum;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Writes a condition as built-in constraints, where that takes no new variable. */
final class CallWriter {
  private final Map<Variable, String> names = new HashMap<>();

  CallWriter(Map<String, Variable> variables) {
    variables.forEach(
        (name, variable) ->
            names.merge(variable, name, BinaryOperator.minBy(Comparator.naturalOrder())));
  }

  /** Returns the calls that say it together, or nothing if there are none. */
  Optional<List<String>> calls(Expression condition) {
    List<Optional<String>> calls =
        Folding.parts(Operator.AND, condition).stream().map(this::call).toList();
    return calls.contains(Optional.<String>empty())
            || !names.keySet().containsAll(condition.variables())
        ? Optional.empty()
        : Optional.of(calls.stream().flatMap(Optional::stream).toList());
  }

  private Optional<String> call(Expression condition) {
    Optional<String> plain = relation(condition);
    if (plain.isPresent() || !(condition instanceof Operation both)) {
      return plain;
    }
    List<Expression> sides = both.operands();
    if (both.operator() == Operator.ALL_DIFFERENT && sides.stream().allMatch(this::isNumber)) {
      return Optional.of("fzn_all_different_int(" + list(sides) + ")");
    }
    if (sides.size() != 2 || !Set.of(Operator.EQ, Operator.IFF).contains(both.operator())) {
      return Optional.empty();
    }
    int truth = isTruth(sides.get(1)) ? 1 : 0;
    return relation(sides.get(1 - truth))
        .filter(call -> isTruth(sides.get(truth)))
        .map(
            call ->
                call.substring(0, call.length() - 1).replace("(", "_reif(")
                    + ","
                    + word(sides.get(truth))
                    + ")");
  }

  /** Returns a clause or a linear comparison. */
  private Optional<String> relation(Expression condition) {
    List<Expression> literals = Folding.parts(Operator.OR, condition);
    List<Expression> positive = literals.stream().filter(this::isTruth).toList();
    List<Expression> negative = literals.stream().map(Folding::not).filter(this::isTruth).toList();
    if (positive.size() + negative.size() == literals.size()) {
      return Optional.of("bool_clause(" + list(positive) + "," + list(negative) + ")");
    }
    if (!(condition instanceof Operation comparison)
        || !EnumSet.range(Operator.EQ, Operator.GE).contains(comparison.operator())
        || !condition.variables().stream().allMatch(this::isNumber)) {
      return Optional.empty();
    }
    Operator sign = comparison.operator();
    int left = sign == Operator.GE || sign == Operator.GT ? 1 : 0;
    String name = sign == Operator.EQ ? "eq" : sign == Operator.NE ? "ne" : "le";
    int strict = sign == Operator.LT || sign == Operator.GT ? 1 : 0;
    return LinearSum.difference(
            comparison.operands().get(left), comparison.operands().get(1 - left))
        .map(
            sum ->
                "int_lin_%s(%s,%s,%s)"
                    .formatted(
                        name,
                        list(sum.weights().values().stream().map(Constant::new).toList()),
                        list(sum.weights().keySet()),
                        -sum.constant() - strict));
  }

  private boolean isTruth(Expression e) {
    return e instanceof Variable variable && variable.domain().isBool();
  }

  private boolean isNumber(Expression e) {
    return !(e instanceof Operation) && !isTruth(e);
  }

  private String word(Expression e) {
    return e instanceof Variable variable ? names.getOrDefault(variable, "") : e.text();
  }

  private String list(Collection<? extends Expression> items) {
    return items.stream().map(this::word).collect(Collectors.joining(",", "[", "]"));
  }
}
