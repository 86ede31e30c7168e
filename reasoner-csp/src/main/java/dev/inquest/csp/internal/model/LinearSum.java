package dev.inquest.csp.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A weighted sum of variables plus a constant, small enough for Choco's int arithmetic. */
public final class LinearSum {
  static final long LARGEST = 500_000_000;

  private final Map<Variable, Long> weights = new LinkedHashMap<>();
  private long constant;
  private long magnitude;

  private LinearSum() {}

  /** Returns {@code left - right}, if that is such a sum. */
  public static Optional<LinearSum> difference(Expression left, Expression right) {
    LinearSum sum = new LinearSum();
    if (!sum.add(left, 1) || !sum.add(right, -1)) {
      return Optional.empty();
    }
    sum.weights.values().removeIf(weight -> weight == 0);
    return sum.weights.isEmpty() ? Optional.empty() : Optional.of(sum);
  }

  public Map<Variable, Long> weights() {
    return Collections.unmodifiableMap(weights);
  }

  public long constant() {
    return constant;
  }

  private boolean add(Expression term, long factor) {
    if (term.range().magnitude() > LARGEST || Math.abs(factor) > LARGEST) {
      return false;
    }
    if (!(term instanceof Operation operation)) {
      if (term instanceof Variable variable) {
        weights.merge(variable, factor, Long::sum);
      } else {
        constant += factor * term.range().min();
      }
      magnitude += Math.abs(factor) * Math.max(1, term.range().magnitude());
      return magnitude <= LARGEST;
    }
    List<Expression> operands = operation.operands();
    return switch (operation.operator()) {
      case NEG -> add(operands.get(0), -factor);
      case ADD, SUM -> operands.stream().allMatch(operand -> add(operand, factor));
      case SUB ->
          add(operands.get(0), factor)
              && operands.stream().skip(1).allMatch(operand -> add(operand, -factor));
      case MUL -> operands.size() == 2 && scale(operands.get(0), operands.get(1), factor);
      default -> false;
    };
  }

  private boolean scale(Expression a, Expression b, long factor) {
    if (a instanceof Constant weight) {
      return weight.range().magnitude() <= LARGEST && add(b, factor * weight.number());
    }
    return b instanceof Constant && scale(b, a, factor);
  }

  /** Posts "this sum stands in the relation to zero". */
  void post(ChocoEncoding encoding, Operator relation) {
    int[] factors = weights.values().stream().mapToInt(Long::intValue).toArray();
    encoding
        .model()
        .scalar(
            encoding.variables(List.copyOf(weights.keySet())),
            factors,
            relation.sign(),
            (int) -constant)
        .post();
  }
}
