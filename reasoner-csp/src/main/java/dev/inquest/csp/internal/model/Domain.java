package dev.inquest.csp.internal.model;

import dev.inquest.core.InputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values that a variable may take: whole numbers, truth values as 0 and 1, or symbols. */
public final class Domain {
  /** No value is further from zero, so that the width of a domain fits an int. */
  public static final int LARGEST = 1_000_000_000;

  /** The most values in a domain that is not one range. */
  private static final int MOST_LISTED = 1_000_000;

  public static final Domain BOOL = new Domain(0, 1, new int[0], List.of(), true);

  private final int min;
  private final int max;
  private final int[] listed;
  private final List<Symbol> symbols;
  private final boolean bool;

  private Domain(int min, int max, int[] listed, List<Symbol> symbols, boolean bool) {
    this.min = min;
    this.max = max;
    this.listed = listed;
    this.symbols = symbols;
    this.bool = bool;
  }

  /** Returns the numbers from min to max, both included. */
  public static Domain range(long min, long max) {
    if (min > max) {
      throw new InputException(
          "the domain " + min + ".." + max + " is empty", "Write the smaller bound first.");
    }
    if (min < -LARGEST || max > LARGEST) {
      throw new InputException(
          "the value " + (max > LARGEST ? max : min) + " is past the solver's range",
          "Keep each domain within -" + LARGEST + ".." + LARGEST + ".");
    }
    return new Domain((int) min, (int) max, new int[0], List.of(), false);
  }

  /** Returns these numbers, given in any order. */
  public static Domain of(int... values) {
    int[] all = Arrays.stream(values).sorted().toArray();
    int[] sorted =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1])
            .map(i -> all[i])
            .toArray();
    if (sorted.length == 0) {
      throw new InputException("the domain is empty", "Give it at least one value.");
    }
    Domain hull = range(sorted[0], sorted[sorted.length - 1]);
    if (hull.size() == sorted.length) {
      return hull;
    }
    checkListed(sorted.length);
    return new Domain(hull.min, hull.max, sorted, List.of(), false);
  }

  public static Domain ofSymbols(List<Symbol> symbols) {
    Domain codes = of(symbols.stream().mapToInt(Symbol::code).toArray());
    List<Symbol> sorted =
        symbols.stream().distinct().sorted(Comparator.comparingInt(Symbol::code)).toList();
    return new Domain(codes.min, codes.max, codes.listed, sorted, false);
  }

  /** Refuses a list of this many values if it is too long, before it is built. */
  public static void checkListed(long count) {
    if (count > MOST_LISTED) {
      throw new InputException(
          "a domain lists more than " + MOST_LISTED + " values",
          "Declare one range, and exclude values with a trusted constraint.");
    }
  }

  public int min() {
    return min;
  }

  public int max() {
    return max;
  }

  public int size() {
    return isRange() ? max - min + 1 : listed.length;
  }

  public boolean isRange() {
    return listed.length == 0;
  }

  public boolean isBool() {
    return bool;
  }

  public boolean isSymbolic() {
    return isNamed() && symbols.get(0).isSymbolic();
  }

  /** Tells whether its values are written by name. */
  public boolean isNamed() {
    return !symbols.isEmpty();
  }

  /** Returns the value at this position, from 0, in rising order. */
  public int value(int position) {
    return isRange() ? min + position : listed[position];
  }

  /** Returns the position of a value, or a negative number if it is not in the domain. */
  public int position(long value) {
    if (value < min || value > max) {
      return -1;
    }
    return isRange() ? (int) value - min : Arrays.binarySearch(listed, (int) value);
  }

  /** Returns the least value that is at least this one, which is within the bounds. */
  int ceiling(int value) {
    int position = position(value);
    return position >= 0 ? value : listed[-position - 1];
  }

  /** Returns the greatest value that is at most this one, which is within the bounds. */
  int floor(int value) {
    int position = position(value);
    return position >= 0 ? value : listed[-position - 2];
  }

  public boolean contains(long value) {
    return position(value) >= 0;
  }

  public IntStream values() {
    return isRange() ? IntStream.rangeClosed(min, max) : Arrays.stream(listed);
  }

  /** Returns a value of this domain as a user would write it: a number, symbol or truth value. */
  public Expression literal(int value) {
    if (bool) {
      return Operation.of(value == 0 ? Operator.FALSE : Operator.TRUE);
    }
    return isNamed() ? symbols.get(position(value)) : new Constant(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain that
        && min == that.min
        && max == that.max
        && bool == that.bool
        && Arrays.equals(listed, that.listed)
        && symbols.equals(that.symbols);
  }

  @Override
  public int hashCode() {
    return 31 * min + max;
  }

  @Override
  public String toString() {
    if (bool) {
      return "bool";
    }
    if (isRange() && !isNamed()) {
      return min + ".." + max;
    }
    return values().mapToObj(v -> literal(v).text()).collect(Collectors.joining(", ", "{", "}"));
  }
}
