package dev.inquest.csp.internal.model;

/** A whole number. */
public record Constant(long number) implements Expression {
  public Constant {
    if (number < -Range.LARGEST || number > Range.LARGEST) {
      throw Range.overflow(Long.toString(number));
    }
  }

  @Override
  public long value(Assignment assignment) {
    return number;
  }

  @Override
  public Range range() {
    return Range.of(number, number);
  }
}
