package dev.inquest.owl.internal.reasoning.datatype;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The numbers strictly between two, or a single number. */
record Interval(Fraction low, Fraction high) {
  /** Returns the cuts, the intervals between them, and one of this width beyond each end. */
  static List<Interval> between(Stream<Fraction> cuts, long beyond) {
    TreeSet<Fraction> points = cuts.collect(Collectors.toCollection(TreeSet::new));
    if (points.isEmpty()) {
      points.add(Fraction.ZERO);
    }
    List<Interval> intervals = new ArrayList<>();
    for (Fraction point : points) {
      intervals.add(new Interval(point, point));
      Fraction next = points.higher(point);
      if (next != null) {
        intervals.add(new Interval(point, next));
      }
    }
    if (beyond > 0) {
      intervals.add(new Interval(points.last(), points.last().plus(beyond + 1)));
      intervals.add(new Interval(points.first().plus(-beyond - 1), points.first()));
    }
    return intervals;
  }

  boolean isPoint() {
    return low.equals(high);
  }

  boolean contains(Fraction value) {
    return isPoint() ? value.equals(low) : value.compareTo(low) > 0 && value.compareTo(high) < 0;
  }

  Interval shifted(long by) {
    return new Interval(low.plus(by), high.plus(by));
  }

  Stream<Fraction> integers() {
    return Stream.iterate(
        isPoint() ? low.floor() : low.floor().plus(1), this::contains, n -> n.plus(1));
  }

  /** Returns decimals, of which at least so many are no integers unless it is a point. */
  Stream<Fraction> decimals(int least) {
    if (isPoint()) {
      return Stream.of(low).filter(Fraction::isDecimal);
    }
    Fraction step = step(least);
    return Stream.iterate(low.over(step).floor().plus(1).times(step), this::contains, step::plus);
  }

  /** Returns fractions that are no decimals. */
  Stream<Fraction> others(int least) {
    return isPoint()
        ? Stream.of(low).filter(value -> !value.isDecimal())
        : decimals(least).map(step(least).over(Fraction.of(3))::plus).takeWhile(this::contains);
  }

  private Fraction step(int least) {
    Fraction room = high.minus(low).over(Fraction.of(2L * least + 4));
    int digits =
        Math.max(1, (room.denominator().bitLength() - room.numerator().bitLength()) / 3 + 2);
    return new Fraction(BigInteger.ONE, BigInteger.TEN.pow(digits));
  }
}
