package dev.inquest.csp.internal.pb.encoding;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.LongToIntFunction;

/**
 * A number with few values, and the literals that say "it is v" and "it is at least v". Each kind
 * is made at its first use: symbols need no order, and times seldom need equality.
 */
abstract class Ladder {
  static final int MOST_VALUES = 256;

  /** In rising order. */
  final long[] values;

  Ladder(long[] values) {
    NoEncoding.past(values.length, MOST_VALUES);
    this.values = values;
  }

  /** The literal for having the value at this position. */
  abstract int at(int position);

  /** The literal for having the value at this position, which is not the first, or a later one. */
  abstract int from(int position);

  final int is(long value) {
    int position = Arrays.binarySearch(values, value);
    return position < 0 ? Gates.FALSE : values.length == 1 ? Gates.TRUE : at(position);
  }

  final int atLeast(long value) {
    int found = Arrays.binarySearch(values, value);
    return reaches(found < 0 ? -found - 1 : found);
  }

  final int reaches(int position) {
    return position == 0 ? Gates.TRUE : position == values.length ? Gates.FALSE : from(position);
  }

  /** Returns a number that is defined by the literal for each lower bound. */
  static Ladder ordered(Gates gates, long[] values, LongToIntFunction atLeast) {
    int[] bounds = new int[values.length];
    return new Ladder(values) {
      @Override
      int at(int position) {
        return gates.and(reaches(position), -reaches(position + 1));
      }

      @Override
      int from(int position) {
        if (bounds[position] == 0) {
          bounds[position] = atLeast.applyAsInt(values[position]);
        }
        return bounds[position];
      }
    };
  }

  /** Returns {@code factor * this + offset}, on the same literals. The factor is not zero. */
  final Ladder scaled(long factor, long offset) {
    int last = values.length - 1;
    IntUnaryOperator place = position -> factor > 0 ? position : last - position;
    long[] scaled = new long[values.length];
    Arrays.setAll(
        scaled,
        i -> Math.addExact(Math.multiplyExact(factor, values[place.applyAsInt(i)]), offset));
    Ladder inner = this;
    return new Ladder(scaled) {
      @Override
      int at(int position) {
        return inner.at(place.applyAsInt(position));
      }

      @Override
      int from(int position) {
        return factor > 0 ? inner.from(position) : -inner.from(last - position + 1);
      }
    };
  }
}
