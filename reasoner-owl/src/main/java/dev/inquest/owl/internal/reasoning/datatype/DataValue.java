package dev.inquest.owl.internal.reasoning.datatype;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a literal stands for. Two are equal if OWL 2 counts them as one value. */
public sealed interface DataValue {
  /** How two values stand. Those that are {@code EQUAL} can still be two, as 0.0 and -0.0 are. */
  enum Order {
    LESS,
    EQUAL,
    GREATER,
    NONE;

    static Order of(int sign) {
      return sign < 0 ? LESS : sign > 0 ? GREATER : EQUAL;
    }
  }

  ValueSpace space();

  /** Orders it against a value of the same space. */
  default Order against(DataValue other) {
    return equals(other) ? Order.EQUAL : Order.NONE;
  }

  /**
   * A number. An irrational one lies above its fraction, and below every greater fraction in use.
   */
  record Real(Fraction value, boolean irrational) implements DataValue {
    Real(Fraction value) {
      this(value, false);
    }

    @Override
    public ValueSpace space() {
      return ValueSpace.REAL;
    }

    @Override
    public Order against(DataValue other) {
      Real that = (Real) other;
      int sign = value.compareTo(that.value);
      return Order.of(sign != 0 ? sign : Boolean.compare(irrational, that.irrational));
    }
  }

  /** A float or a double. */
  record Floating(ValueSpace space, double value) implements DataValue {
    @Override
    public Order against(DataValue other) {
      double that = ((Floating) other).value;
      return value < that
          ? Order.LESS
          : value > that ? Order.GREATER : value == that ? Order.EQUAL : Order.NONE;
    }
  }

  record Truth(boolean value) implements DataValue {
    @Override
    public ValueSpace space() {
      return ValueSpace.BOOLEAN;
    }

    @Override
    public Order against(DataValue other) {
      return Order.of(Boolean.compare(value, ((Truth) other).value));
    }
  }

  /** A string, a URI or, with one character for each byte, binary data. */
  record Text(ValueSpace space, String text, String tag) implements DataValue {
    Text(String text) {
      this(ValueSpace.STRING, text, "");
    }

    /** Returns its code points, with the language tag after {@link Regex#TAG_MARK}. */
    int[] word() {
      IntStream tagged = IntStream.concat(IntStream.of(Regex.TAG_MARK), tag.codePoints());
      return IntStream.concat(text.codePoints(), tag.isEmpty() ? IntStream.empty() : tagged)
          .toArray();
    }

    @Override
    public Order against(DataValue other) {
      return Order.of(Arrays.compare(word(), ((Text) other).word()));
    }
  }

  /**
   * A point in time, or the first of a day, month or year.
   *
   * @param instant seconds since 1970, in UTC if it has an offset
   * @param offset its time zone in minutes, if it has one
   */
  record Moment(ValueSpace space, Fraction instant, @Nullable Integer offset) implements DataValue {
    /** No time zone is further from UTC, in minutes. */
    static final int FURTHEST = 14 * 60;

    /** A local time is before or after a zoned one only if it is so in every time zone. */
    @Override
    public Order against(DataValue other) {
      Moment that = (Moment) other;
      Fraction ahead = instant.minus(that.instant);
      if ((offset == null) == (that.offset == null)) {
        return Order.of(ahead.signum());
      }
      return ahead.plus(-60L * FURTHEST).signum() > 0
          ? Order.GREATER
          : ahead.plus(60L * FURTHEST).signum() < 0 ? Order.LESS : Order.NONE;
    }
  }

  /** A duration. Its months and seconds have no opposite signs. */
  record Period(int months, Fraction seconds) implements DataValue {
    /** Between them, months from these days have every length. */
    private static final List<LocalDate> STARTS =
        List.of(
            LocalDate.of(1696, 9, 1),
            LocalDate.of(1697, 2, 1),
            LocalDate.of(1903, 3, 1),
            LocalDate.of(1903, 7, 1));

    @Override
    public ValueSpace space() {
      return ValueSpace.DURATION;
    }

    /** Returns for each start how many seconds it is longer than the other. */
    List<Fraction> excess(Period other) {
      return STARTS.stream()
          .map(
              start ->
                  ChronoUnit.DAYS.between(start.plusMonths(other.months), start.plusMonths(months)))
          .map(days -> seconds.minus(other.seconds).plus(days * 86_400))
          .toList();
    }

    @Override
    public Order against(DataValue other) {
      int[] signs = excess((Period) other).stream().mapToInt(Fraction::signum).distinct().toArray();
      return signs.length == 1 && signs[0] != 0
          ? Order.of(signs[0])
          : DataValue.super.against(other);
    }
  }

  /** A value of which only the identity is known. */
  record Atomic(ValueSpace space, Object identity) implements DataValue {}
}
