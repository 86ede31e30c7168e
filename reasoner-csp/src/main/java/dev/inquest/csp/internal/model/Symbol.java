package dev.inquest.csp.internal.model;

/**
 * A named value, with the int that stands for it in every domain of its problem.
 *
 * @param isSymbolic false for one that is also that number, as in MiniZinc's enums
 */
public record Symbol(String name, int code, boolean isSymbolic) implements Expression {
  public Symbol(String name, int code) {
    this(name, code, true);
  }

  @Override
  public long value(Assignment assignment) {
    return code;
  }

  @Override
  public Range range() {
    return Range.of(code, code);
  }
}
