package dev.inquest.csp.internal.model;

/** A named value, with the int that stands for it in every domain of its problem. */
public record Symbol(String name, int code) implements Expression {
  @Override
  public long value(Assignment assignment) {
    return code;
  }

  @Override
  public Range range() {
    return Range.of(code, code);
  }

  @Override
  public boolean isSymbolic() {
    return true;
  }
}
