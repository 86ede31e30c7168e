package dev.inquest.csp.internal.model;

import dev.inquest.core.InputException;

/**
 * Bounds on the values of an expression.
 *
 * @param partial whether it may also be undefined
 */
public record Range(long min, long max, boolean partial) {
  /** No intermediate result is further from zero, so that the sum of two fits a long. */
  public static final long LARGEST = 4_000_000_000_000_000_000L;

  public Range {
    if (min < -LARGEST || max > LARGEST) {
      throw new ArithmeticException("overflow");
    }
  }

  static Range of(long min, long max) {
    return new Range(min, max, false);
  }

  static Range truth(boolean mayHold, boolean mayFail) {
    return of(mayFail || !mayHold ? 0 : 1, mayHold ? 1 : 0);
  }

  public static InputException overflow(String text) {
    return new InputException(
        "'" + text + "' could pass the range of the arithmetic",
        "Narrow the domains or scale the numbers, so that no result is beyond ±4 * 10^18.");
  }

  boolean mayHold() {
    return min != 0 || max != 0;
  }

  boolean mayFail() {
    return partial || contains(0);
  }

  boolean contains(long value) {
    return min <= value && value <= max;
  }

  boolean isPoint() {
    return min == max;
  }

  long magnitude() {
    return Math.max(-min, max);
  }

  Range orUndefined(boolean undefined) {
    return undefined && !partial ? new Range(min, max, true) : this;
  }

  Range hull(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max), partial || other.partial);
  }
}
