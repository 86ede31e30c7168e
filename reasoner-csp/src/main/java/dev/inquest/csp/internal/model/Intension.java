package dev.inquest.csp.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The constraint that a condition is true. */
public record Intension(Expression condition) implements Constraint {
  public Intension {
    Operation.checkCondition(condition);
  }

  @Override
  public List<Variable> scope() {
    return condition.variables();
  }

  @Override
  public boolean holds(Assignment assignment) {
    return condition.holds(assignment);
  }

  @Override
  public void post(ChocoEncoding encoding) {
    encoding.require(condition);
  }

  @Override
  public void postNegation(ChocoEncoding encoding) {
    encoding.require(condition, false);
  }

  @Override
  public String text() {
    return condition.text();
  }

  @Override
  public List<String> constructs() {
    List<String> uses = new ArrayList<>();
    collect(condition, uses);
    return uses;
  }

  /** Returns the name under which priors know an operator. */
  public static String construct(Operator operator) {
    return operator.name().replace("_", "").toLowerCase(Locale.ROOT);
  }

  private static void collect(Expression expression, List<String> uses) {
    if (expression instanceof Operation operation) {
      int times = operation.operator().isChain() ? operation.operands().size() - 1 : 1;
      uses.addAll(Collections.nCopies(times, construct(operation.operator())));
      operation.operands().forEach(operand -> collect(operand, uses));
    }
  }
}
