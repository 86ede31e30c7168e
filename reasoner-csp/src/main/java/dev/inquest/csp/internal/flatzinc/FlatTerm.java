package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.InputException;
import java.util.List;
import java.util.stream.Stream;

/**
 * An argument in FlatZinc. Parameters and arrays stand by their values; truth values as 0 and 1.
 */
public sealed interface FlatTerm {
  /** Returns the items of an array. */
  default List<FlatTerm> items() {
    throw misplaced("an array");
  }

  default long number() {
    throw misplaced("a whole number");
  }

  default String text() {
    throw misplaced("a string");
  }

  /** Returns the names of the variables in it. */
  default Stream<String> variables() {
    return Stream.empty();
  }

  static InputException misplaced(String wanted) {
    return new InputException(
        "an argument is of the wrong type: " + wanted + " is needed",
        "Compile the model again, or correct the argument.");
  }

  /** A whole number. */
  record Whole(long number) implements FlatTerm {}

  /** A variable. */
  record Name(String name) implements FlatTerm {
    @Override
    public Stream<String> variables() {
      return Stream.of(name);
    }
  }

  /** An array, or the arguments of an annotation. */
  record Array(List<FlatTerm> items) implements FlatTerm {
    @Override
    public Stream<String> variables() {
      return items.stream().flatMap(FlatTerm::variables);
    }
  }

  /** The whole numbers from one to another. */
  record Interval(long min, long max) implements FlatTerm {}

  /** A set of listed whole numbers. */
  record Listed(List<Long> values) implements FlatTerm {}

  /** A string. */
  record Text(String text) implements FlatTerm {}

  /** A float, a set of floats or an annotation. */
  record Foreign() implements FlatTerm {}
}
