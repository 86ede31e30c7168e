package dev.inquest.owl.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A data value. Two are equal just if they are identical in the sense of OWL 2 and XSD 1.1. */
record Value(String space, Object key) {
  /** A reading of the clock in seconds, with its offset from UTC in minutes if it has one. */
  record Moment(BigDecimal clock, Integer offset) {
    Moment {
      clock = clock.stripTrailingZeros();
    }

    BigDecimal instant() {
      return clock.subtract(BigDecimal.valueOf(offset == null ? 0 : offset * 60L));
    }
  }

  private record Span(long months, Duration time) {
    LocalDateTime after(YearMonth start) {
      return start.plusMonths(months).atDay(1).atStartOfDay().plus(time);
    }
  }

  /** XSD orders two durations if they end in the same order from each of these. */
  private static final List<YearMonth> STARTS =
      List.of(
          YearMonth.of(1696, 9),
          YearMonth.of(1697, 2),
          YearMonth.of(1903, 3),
          YearMonth.of(1903, 7));

  private static final Pattern ZONE = Pattern.compile("(Z|[+-]\\d\\d:\\d\\d)$");

  static final BigDecimal WIDEST_OFFSET = BigDecimal.valueOf(14 * 3600);

  /** Each pattern of the generator, and what it means in Java's dialect. */
  private static final Map<String, String> PATTERNS =
      Map.of("\\d", "\\p{Nd}", "\\s", "[ \t\n\r]", "[a-c-[b]]", "[ac]", "^a$", "\\^a\\$");

  static Value number(BigDecimal number) {
    return new Value("real", number.stripTrailingZeros());
  }

  static Value of(Term literal) {
    int end = literal.head().lastIndexOf('"');
    String text = literal.head().substring(1, end).replace("\\\\", "\\");
    String suffix = literal.head().substring(end + 1);
    if (suffix.startsWith("@")) {
      return new Value("langString", text + suffix.toLowerCase(Locale.ROOT));
    }
    String type = suffix.isEmpty() ? "string" : suffix.substring(suffix.indexOf(':') + 1);
    return switch (type) {
      case "string", "anyURI" -> new Value(type, text);
      case "boolean" -> new Value(type, text.equals("true") || text.equals("1"));
      case "double", "float" -> {
        String java = text.replace("INF", "Infinity");
        yield new Value(
            type,
            type.equals("float") ? (double) Float.parseFloat(java) : Double.parseDouble(java));
      }
      case "hexBinary" -> new Value(type, text.toLowerCase(Locale.ROOT));
      case "base64Binary" ->
          new Value(type, HexFormat.of().formatHex(Base64.getDecoder().decode(text)));
      case "dateTime", "date", "time", "gYear", "gYearMonth" -> new Value(type, moment(type, text));
      case "duration" -> {
        String[] halves = text.split("T", 2);
        Period period = halves[0].equals("P") ? Period.ZERO : Period.parse(halves[0]);
        Duration time = halves.length == 1 ? Duration.ZERO : Duration.parse("PT" + halves[1]);
        yield new Value(
            type, new Span(period.toTotalMonths(), time.plusDays(period.get(ChronoUnit.DAYS))));
      }
      case "rational" -> {
        String[] parts = text.split("/", 2);
        BigDecimal quotient =
            new BigDecimal(parts[0]).divide(new BigDecimal(parts[1]), MathContext.DECIMAL128);
        // The generator's fractions are small, so 34 digits tell them apart.
        yield quotient.precision() < 34 ? number(quotient) : new Value("recurring", quotient);
      }
      default -> number(new BigDecimal(text));
    };
  }

  private static Moment moment(String type, String text) {
    Matcher zone = ZONE.matcher(text);
    Integer offset =
        zone.find() ? Integer.valueOf(ZoneOffset.of(zone.group()).getTotalSeconds() / 60) : null;
    String local = zone.replaceFirst("");
    LocalDateTime clock =
        LocalDateTime.parse(
            switch (type) {
              case "date" -> local + "T00:00";
              case "time" -> "1970-01-01T" + local.replace("24:00:00", "00:00:00");
              case "gYear" -> local + "-01-01T00:00";
              case "gYearMonth" -> local + "-01T00:00";
              default -> local;
            });
    return new Moment(
        BigDecimal.valueOf(clock.toEpochSecond(ZoneOffset.UTC))
            .add(BigDecimal.valueOf(clock.getLong(ChronoField.NANO_OF_SECOND), 9)),
        offset);
  }

  boolean isIn(String datatype) {
    return switch (datatype) {
      case "rdfs:Literal" -> true;
      case "rdf:PlainLiteral" -> space.equals("string") || space.equals("langString");
      case "xsd:decimal" -> space.equals("real");
      case "owl:rational" -> space.equals("real") || space.equals("recurring");
      case "owl:real" -> key instanceof BigDecimal;
      case "xsd:integer" -> isInteger(Long.MIN_VALUE, Long.MAX_VALUE);
      case "xsd:int" -> isInteger(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case "xsd:byte" -> isInteger(-128, 127);
      case "xsd:unsignedByte" -> isInteger(0, 255);
      case "xsd:nonNegativeInteger" -> isInteger(0, Long.MAX_VALUE);
      case "xsd:positiveInteger" -> isInteger(1, Long.MAX_VALUE);
      case "xsd:nonPositiveInteger" -> isInteger(Long.MIN_VALUE, 0);
      case "xsd:dateTimeStamp" -> space.equals("dateTime") && ((Moment) key).offset() != null;
      default -> datatype.endsWith(":" + space);
    };
  }

  private boolean isInteger(long least, long most) {
    return key instanceof BigDecimal n
        && n.scale() <= 0
        && least <= n.longValue()
        && n.longValue() <= most;
  }

  boolean meets(String facet, Value bound) {
    if (facet.equals("xsd:pattern")) {
      return ((String) key).matches(PATTERNS.getOrDefault((String) bound.key, (String) bound.key));
    }
    double order =
        facet.endsWith("ength")
            ? ((String) key).length() / (space.endsWith("Binary") ? 2 : 1)
                - ((BigDecimal) bound.key).intValue()
            : order(bound);
    return switch (facet) {
      case "xsd:length" -> order == 0;
      case "xsd:minInclusive", "xsd:minLength" -> order >= 0;
      case "xsd:maxInclusive", "xsd:maxLength" -> order <= 0;
      case "xsd:minExclusive" -> order > 0;
      case "xsd:maxExclusive" -> order < 0;
      default -> throw new IllegalArgumentException(facet);
    };
  }

  /** Returns the sign of this value minus the other, or NaN if they have no order. */
  private double order(Value other) {
    if (key instanceof Moment a && other.key instanceof Moment b) {
      BigDecimal gap = a.instant().subtract(b.instant());
      boolean mixed = (a.offset() == null) != (b.offset() == null);
      return mixed && gap.abs().compareTo(WIDEST_OFFSET) <= 0 ? Double.NaN : gap.signum();
    }
    if (key instanceof Span a && other.key instanceof Span b) {
      int[] signs =
          STARTS.stream()
              .mapToInt(s -> Integer.signum(a.after(s).compareTo(b.after(s))))
              .distinct()
              .toArray();
      return signs.length == 1 ? signs[0] : Double.NaN;
    }
    return key instanceof Double d
        ? d - (Double) other.key
        : ((BigDecimal) key).compareTo((BigDecimal) other.key);
  }
}
