package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Moment;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Period;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates, times and durations: how they are written, and which lie in an interval. */
final class Calendars {
  private static final long DAY = 86_400;

  /** Stands in where no year is given. It is a leap year, so 29 February is a day. */
  private static final int ANY_YEAR = 1972;

  private static final String YEAR = "(?<Y>-?(?:[1-9]\\d{3,}|0\\d{3}))";
  private static final String MONTH = "(?<M>\\d\\d)";
  private static final String DATE = "(?<D>\\d\\d)";
  private static final String TIME =
      "(?<T>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)";
  private static final Map<ValueSpace, Pattern> FORMS =
      Map.of(
          ValueSpace.DATE_TIME, zoned(YEAR + "-" + MONTH + "-" + DATE + "T" + TIME),
          ValueSpace.DATE, zoned(YEAR + "-" + MONTH + "-" + DATE),
          ValueSpace.TIME, zoned(TIME),
          ValueSpace.G_YEAR, zoned(YEAR),
          ValueSpace.G_YEAR_MONTH, zoned(YEAR + "-" + MONTH),
          ValueSpace.G_MONTH_DAY, zoned("--" + MONTH + "-" + DATE),
          ValueSpace.G_MONTH, zoned("--" + MONTH),
          ValueSpace.G_DAY, zoned("---" + DATE));
  private static final Pattern DURATION =
      Pattern.compile(
          "(-?)P(?=.)(?:(\\d+)Y)?(?:(\\d+)M)?(?:(\\d+)D)?(?:T(?=.)(?:(\\d+)H)?(?:(\\d+)M)?(?:(\\d+(?:\\.\\d*)?|\\.\\d+)S)?)?");

  private Calendars() {}

  private static Pattern zoned(String form) {
    return Pattern.compile(form + "(?<Z>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?");
  }

  /** Returns the value of a lexical form, or null if it is none. */
  static @Nullable Moment moment(ValueSpace space, String text) {
    Matcher form = Objects.requireNonNull(FORMS.get(space)).matcher(text);
    if (!form.matches()) {
      return null;
    }
    if (field(form, "Y", "").replace("-", "").length() > 8) {
      throw new Unsupported("A year may have at most 8 digits.");
    }
    int year = Integer.parseInt(field(form, "Y", String.valueOf(ANY_YEAR)));
    int month = Integer.parseInt(field(form, "M", "1"));
    int day = Integer.parseInt(field(form, "D", "1"));
    if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
      return null;
    }
    String time = field(form, "T", "00:00:00");
    long minutes = minutes(time) % (space == ValueSpace.TIME ? 24 * 60 : Integer.MAX_VALUE);
    Fraction local =
        start(LocalDate.of(year, month, day)).plus(60 * minutes).plus(number(time.substring(6)));
    String zone = field(form, "Z", "");
    if (zone.isEmpty()) {
      return new Moment(space, local, null);
    }
    int offset =
        zone.equals("Z") ? 0 : minutes(zone.substring(1)) * (zone.startsWith("-") ? -1 : 1);
    return new Moment(space, local.plus(-60L * offset), offset);
  }

  private static String field(Matcher form, String name, String absent) {
    return form.pattern().pattern().contains("<" + name + ">")
        ? Objects.requireNonNullElse(form.group(name), absent)
        : absent;
  }

  private static int minutes(String clock) {
    return 60 * Integer.parseInt(clock, 0, 2, 10) + Integer.parseInt(clock, 3, 5, 10);
  }

  /** Returns the value of a lexical form, or null if it is none. */
  static @Nullable Period duration(String text) {
    Matcher form = DURATION.matcher(text);
    if (!form.matches()) {
      return null;
    }
    Fraction sign = Fraction.of(form.group(1).isEmpty() ? 1 : -1);
    BigInteger months = sum(form, 2, 12, 1).times(sign).numerator();
    if (months.bitLength() > 30) {
      throw new Unsupported("A duration may have at most a billion months.");
    }
    return new Period(months.intValue(), sum(form, 4, DAY, 3600, 60, 1).times(sign));
  }

  private static Fraction sum(Matcher form, int firstGroup, long... units) {
    Fraction sum = Fraction.ZERO;
    for (int i = 0; i < units.length; i++) {
      sum =
          sum.plus(
              number(Objects.requireNonNullElse(form.group(firstGroup + i), "0"))
                  .times(Fraction.of(units[i])));
    }
    return sum;
  }

  private static Fraction number(String digits) {
    return Fraction.of(new BigDecimal(digits));
  }

  /** Returns the values with this offset whose instant lies in the interval: all, or enough. */
  static Stream<Moment> within(
      ValueSpace space, Interval instants, @Nullable Integer offset, int enough) {
    long shift = offset == null ? 0 : 60L * offset;
    Interval local = instants.shifted(shift);
    LocalDate first = LocalDate.of(ANY_YEAR, 1, 1);
    Stream<Fraction> times =
        switch (space) {
          case DATE_TIME -> local.decimals(enough);
          case TIME -> timesOfDay(local, start(first), enough);
          case DATE -> starts(local, ChronoUnit.DAYS);
          case G_YEAR -> starts(local, ChronoUnit.YEARS);
          case G_YEAR_MONTH -> starts(local, ChronoUnit.MONTHS);
          case G_MONTH ->
              IntStream.range(0, 12)
                  .mapToObj(first::plusMonths)
                  .map(Calendars::start)
                  .filter(local::contains);
          default ->
              IntStream.range(0, space == ValueSpace.G_DAY ? 31 : 366)
                  .mapToObj(first::plusDays)
                  .map(Calendars::start)
                  .filter(local::contains);
        };
    return times.map(time -> new Moment(space, time.plus(-shift), offset));
  }

  private static Stream<Fraction> timesOfDay(Interval local, Fraction midnight, int enough) {
    Fraction low = Collections.max(List.of(local.low(), midnight));
    Fraction high = Collections.min(List.of(local.high(), midnight.plus(DAY)));
    if (low.compareTo(high) < 0) {
      return new Interval(low, high).decimals(enough);
    }
    return Stream.of(low)
        .filter(time -> local.contains(time) && time.compareTo(midnight.plus(DAY)) < 0);
  }

  private static Stream<Fraction> starts(Interval local, ChronoUnit unit) {
    LocalDate day =
        LocalDate.ofEpochDay(local.low().over(Fraction.of(DAY)).floor().numerator().longValue());
    LocalDate first =
        unit == ChronoUnit.DAYS
            ? day
            : unit == ChronoUnit.MONTHS ? day.withDayOfMonth(1) : day.withDayOfYear(1);
    return Stream.iterate(first, date -> date.plus(1, unit))
        .map(Calendars::start)
        .takeWhile(time -> time.compareTo(local.high()) <= 0)
        .filter(local::contains);
  }

  private static Fraction start(LocalDate day) {
    return Fraction.of(day.toEpochDay() * DAY);
  }
}
