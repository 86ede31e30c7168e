package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Floating;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Moment;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Period;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Real;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds members of a value set, and so decides whether it has any. The bounds that the set names
 * cut each ordered space into cells. Apart from listed values, a cell lies wholly in the set or
 * outside it, so its first value tells.
 */
final class ValueSampler {
  /** Durations are tried month by month, up to 2,000 years. */
  private static final int MOST_MONTHS = 24_000;

  private final ValueSet set;
  private final int count;
  private final Cancellation cancellation;
  private final Set<DataValue> listed = new LinkedHashSet<>();
  private final List<DataValue> limits = new ArrayList<>();
  private final Set<DataValue> found = new LinkedHashSet<>();

  private ValueSampler(ValueSet set, int count, Cancellation cancellation) {
    this.set = set;
    this.count = count;
    this.cancellation = cancellation;
  }

  static List<DataValue> sample(ValueSet set, int count, Cancellation cancellation) {
    List<ValueSet> parts = set instanceof ValueSet.Intersection all ? all.parts() : List.of(set);
    return parts.stream()
        .flatMap(
            part ->
                part instanceof ValueSet.Listed list ? Stream.of(list.values()) : Stream.empty())
        .min(Comparator.comparingInt(Set::size))
        .map(values -> values.stream().filter(set::contains).limit(count).toList())
        .orElseGet(() -> new ValueSampler(set, count, cancellation).search());
  }

  private List<DataValue> search() {
    survey(set);
    listed.stream().filter(set::contains).limit(count).forEach(found::add);
    for (ValueSpace space : ValueSpace.values()) {
      if (found.size() < count && !words(set, space).equals(Regex.NOTHING)) {
        search(space, limits.stream().filter(limit -> limit.space() == space).toList());
      }
    }
    return List.copyOf(found);
  }

  private void survey(ValueSet part) {
    if (part instanceof ValueSet.Intersection all) {
      all.parts().forEach(this::survey);
    } else if (part instanceof ValueSet.Union any) {
      any.parts().forEach(this::survey);
    } else if (part instanceof ValueSet.Complement not) {
      survey(not.set());
    } else if (part instanceof ValueSet.Listed list) {
      listed.addAll(list.values());
    } else if (part instanceof ValueSet.Bounded bounded) {
      limits.add(bounded.limit());
    }
  }

  /**
   * Returns what the set has of a space of texts, listed values apart. Of any other space, it only
   * tells that the set has nothing, if that is plain.
   */
  private static Regex words(ValueSet part, ValueSpace space) {
    if (part instanceof ValueSet.Intersection all) {
      return Regex.and(all.parts().stream().map(each -> words(each, space)).toList());
    } else if (part instanceof ValueSet.Union any) {
      return Regex.or(any.parts().stream().map(each -> words(each, space)).toList());
    } else if (part instanceof ValueSet.Complement not) {
      return words(not.set(), space).not();
    } else if (part instanceof ValueSet.Matching matching) {
      return matching.regex();
    } else if (part instanceof ValueSet.Whole whole && whole.space() == space) {
      return Regex.ANYTHING;
    }
    boolean inPart =
        (part instanceof ValueSet.Bounded bounded && bounded.limit().space() == space)
            || (part instanceof ValueSet.Subspace subspace && subspace.space == space);
    return inPart ? Regex.EMPTY_WORD : Regex.NOTHING;
  }

  private void search(ValueSpace space, List<DataValue> bounds) {
    switch (space) {
      case REAL -> reals(bounds);
      case FLOAT, DOUBLE -> floats(space, bounds);
      case DURATION -> periods(bounds);
      case BOOLEAN -> List.of(false, true).forEach(truth -> offer(new DataValue.Truth(truth)));
      case XML_LITERAL, OTHER ->
          cell(IntStream.range(0, count).mapToObj(i -> new DataValue.Atomic(space, i)));
      case STRING, LANG_STRING, ANY_URI, HEX_BINARY, BASE64_BINARY -> {
        Regex regex = Regex.and(List.of(TextSpaces.all(space), words(set, space)));
        cell(
            WordSearch.words(regex, enough(), cancellation).stream()
                .map(word -> TextSpaces.of(space, word)));
      }
      default -> moments(space, bounds);
    }
  }

  private void reals(List<DataValue> bounds) {
    for (Interval interval :
        Interval.between(bounds.stream().map(bound -> ((Real) bound).value()), enough())) {
      cell(interval.integers().map(Real::new));
      cell(interval.decimals(enough()).filter(value -> !value.isInteger()).map(Real::new));
      cell(interval.others(enough()).map(Real::new));
      cell(
          interval.isPoint()
              ? Stream.empty()
              : interval.decimals(enough()).map(value -> new Real(value, true)));
    }
  }

  /** Floats are numbered in their order, with -0 just below 0. */
  private void floats(ValueSpace space, List<DataValue> bounds) {
    boolean wide = space == ValueSpace.DOUBLE;
    Stream<Fraction> cuts =
        DoubleStream.concat(
                bounds.stream()
                    .mapToDouble(bound -> ((Floating) bound).value())
                    .filter(value -> !Double.isNaN(value)),
                DoubleStream.of(Double.NEGATIVE_INFINITY, -0.0, 0.0, Double.POSITIVE_INFINITY))
            .mapToLong(
                value ->
                    wide ? Double.doubleToLongBits(value) : Float.floatToIntBits((float) value))
            .mapToObj(bits -> Fraction.of(rank(bits, wide)));
    for (Interval interval : Interval.between(cuts, 0)) {
      cell(
          interval
              .integers()
              .map(rank -> rank(rank.numerator().longValue(), wide))
              .map(
                  bits ->
                      new Floating(
                          space,
                          wide
                              ? Double.longBitsToDouble(bits)
                              : Float.intBitsToFloat(bits.intValue()))));
    }
    offer(new Floating(space, Double.NaN));
  }

  /** Turns a float's bits into its number, and back. */
  private static long rank(long bits, boolean wide) {
    return bits >= 0 ? bits : bits ^ (wide ? Long.MAX_VALUE : Integer.MAX_VALUE);
  }

  private void moments(ValueSpace space, List<DataValue> bounds) {
    Stream<Fraction> cuts =
        bounds.stream()
            .map(bound -> ((Moment) bound).instant())
            .flatMap(
                at ->
                    Stream.of(at.plus(-60L * Moment.FURTHEST), at, at.plus(60L * Moment.FURTHEST)));
    // Beyond the cuts there must be room for enough years, and for 1972 with its time zones.
    for (Interval interval :
        Interval.between(
            Stream.concat(cuts, Stream.of(Fraction.ZERO)), (enough() + 4L) * 366 * 86_400)) {
      cell(Calendars.within(space, interval, null, enough()));
      int offset = -Moment.FURTHEST;
      while (offset <= Moment.FURTHEST
          && cell(Calendars.within(space, interval, offset, enough()))) {
        offset++;
      }
    }
  }

  /** For a given number of months, each bound is a few cuts on the seconds. */
  private void periods(List<DataValue> bounds) {
    List<Period> periods = bounds.stream().map(Period.class::cast).toList();
    double reach =
        periods.stream()
            .mapToDouble(
                p -> Math.abs(p.months() + p.seconds().decimal().doubleValue() / (28 * 86_400)))
            .max()
            .orElse(0);
    for (int i = 0; i < 2 * (reach + enough() + 2) && found.size() < count; i++) {
      int months = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
      if (months > MOST_MONTHS) {
        throw new Unsupported(
            "Bounds on a duration are followed only up to " + MOST_MONTHS / 12 + " years.");
      }
      Stream<Fraction> cuts =
          periods.stream().flatMap(p -> p.excess(new Period(months, Fraction.ZERO)).stream());
      for (Interval interval : Interval.between(Stream.concat(cuts, Stream.of(Fraction.ZERO)), 1)) {
        cell(
            interval
                .decimals(enough())
                .takeWhile(seconds -> seconds.signum() * months >= 0)
                .map(seconds -> new Period(months, seconds)));
      }
    }
  }

  /** So many values of a cell are enough, even if all listed values are among them. */
  private int enough() {
    return count + listed.size();
  }

  /** Takes values of one cell, and tells whether more of it are wanted. */
  private boolean cell(Stream<? extends DataValue> values) {
    cancellation.check();
    return found.size() < count && values.allMatch(this::offer);
  }

  private boolean offer(DataValue value) {
    if (listed.contains(value)) {
      return true;
    }
    if (found.size() == count || !set.contains(value)) {
      return false;
    }
    found.add(value);
    return found.size() < count;
  }
}
