package dev.inquest.csp.internal.model;

/**
 * An unknown of one problem.
 *
 * @param index its position among that problem's variables, from 0
 */
public record Variable(int index, String name, Domain domain) implements Expression {
  @Override
  public long value(Assignment assignment) {
    return assignment.value(this);
  }

  @Override
  public Range range() {
    return Range.of(domain.min(), domain.max());
  }

  @Override
  public boolean isSymbolic() {
    return domain.isSymbolic();
  }

  @Override
  public String toString() {
    return text();
  }
}
