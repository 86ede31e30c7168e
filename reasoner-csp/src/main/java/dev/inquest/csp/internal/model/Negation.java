package dev.inquest.csp.internal.model;

import java.util.List;

/** The opposite of any constraint. Not an operation, since that could pass the limit on nesting. */
public record Negation(Constraint negation) implements Constraint {
  @Override
  public List<Variable> scope() {
    return negation.scope();
  }

  @Override
  public boolean holds(Assignment assignment) {
    return !negation.holds(assignment);
  }

  @Override
  public void post(ChocoEncoding encoding) {
    negation.postNegation(encoding);
  }

  @Override
  public String text() {
    return "!(" + negation.text() + ")";
  }
}
