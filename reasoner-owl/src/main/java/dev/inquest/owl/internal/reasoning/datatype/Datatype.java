package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Floating;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Order;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Real;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Text;
import dev.inquest.owl.internal.reasoning.datatype.ValueSet.Subspace;
import dev.inquest.owl.internal.reasoning.datatype.ValueSet.Whole;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.datatypes.DatatypeRegistry;
import org.semanticweb.HermiT.datatypes.MalformedLiteralException;
import org.semanticweb.owlapi.vocab.Namespaces;

/**
 * A datatype whose values are known: those of OWL 2, and XML Schema's dates and durations.
 *
 * @param space where its facets' values lie
 * @param reader gives the value of a lexical form, or null; the value need not be in the datatype
 */
record Datatype(ValueSpace space, ValueSet values, Function<String, @Nullable DataValue> reader) {
  private static final String XSD = Namespaces.XSD.getPrefixIRI();
  private static final String RDF = Namespaces.RDF.getPrefixIRI();
  private static final String OWL = Namespaces.OWL.getPrefixIRI();

  /** Reading a number takes time in the square of its length. */
  private static final int MOST_DIGITS = 10_000;

  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
  private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)");
  private static final Pattern RATIONAL = Pattern.compile("([+-]?\\d+)/(0*[1-9]\\d*)");

  /** The OWL API writes an overflow as Java does. */
  private static final Pattern FLOATING =
      Pattern.compile(DECIMAL + "([eE][+-]?\\d+)?|[+-]?(INF|Infinity)|NaN");

  /** Returns the datatype with this IRI, or null if its values are not known. */
  static @Nullable Datatype named(String iri) {
    if (iri.startsWith(XSD)) {
      return ofXmlSchema(iri.substring(XSD.length()));
    } else if (iri.equals(OWL + "real")) {
      return whole(ValueSpace.REAL, text -> null);
    } else if (iri.equals(OWL + "rational")) {
      return new Datatype(ValueSpace.REAL, Subspace.RATIONAL, Datatype::rational);
    } else if (iri.equals(RDF + "langString")) {
      return whole(ValueSpace.LANG_STRING, Text::new);
    } else if (iri.equals(RDF + "PlainLiteral")) {
      ValueSet values =
          ValueSet.anyOf(List.of(new Whole(ValueSpace.STRING), new Whole(ValueSpace.LANG_STRING)));
      return new Datatype(ValueSpace.LANG_STRING, values, Text::new);
    } else if (iri.equals(RDF + "XMLLiteral")) {
      return whole(ValueSpace.XML_LITERAL, Datatype::xml);
    }
    return iri.equals(Namespaces.RDFS.getPrefixIRI() + "Literal")
        ? new Datatype(ValueSpace.OTHER, ValueSet.everything(), Text::new)
        : null;
  }

  private static @Nullable Datatype ofXmlSchema(String name) {
    return switch (name) {
      case "decimal" ->
          new Datatype(ValueSpace.REAL, Subspace.DECIMAL, text -> number(DECIMAL, text));
      case "integer" -> integers(null, null);
      case "nonNegativeInteger" -> integers(Fraction.ZERO, null);
      case "positiveInteger" -> integers(Fraction.ONE, null);
      case "nonPositiveInteger" -> integers(null, Fraction.ZERO);
      case "negativeInteger" -> integers(null, Fraction.of(-1));
      case "long" -> signed(64);
      case "int" -> signed(32);
      case "short" -> signed(16);
      case "byte" -> signed(8);
      case "unsignedLong" -> unsigned(64);
      case "unsignedInt" -> unsigned(32);
      case "unsignedShort" -> unsigned(16);
      case "unsignedByte" -> unsigned(8);
      case "float" -> floats(ValueSpace.FLOAT);
      case "double" -> floats(ValueSpace.DOUBLE);
      case "boolean" -> whole(ValueSpace.BOOLEAN, Datatype::truth);
      case "string" -> whole(ValueSpace.STRING, Text::new);
      case "normalizedString" -> strings("[^\\t\\n\\r]*");
      case "token" -> strings("([^ \\t\\n\\r]+( [^ \\t\\n\\r]+)*)?");
      case "language" -> strings("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*");
      case "NMTOKEN" -> strings("\\c+");
      case "Name" -> strings("\\i\\c*");
      case "NCName" -> strings("[\\i-[:]][\\c-[:]]*");
      case "anyURI" -> whole(ValueSpace.ANY_URI, text -> new Text(ValueSpace.ANY_URI, text, ""));
      case "hexBinary" -> binary(ValueSpace.HEX_BINARY, HexFormat.of()::parseHex);
      case "base64Binary" -> binary(ValueSpace.BASE64_BINARY, Datatype::base64);
      case "dateTime" -> moments(ValueSpace.DATE_TIME);
      case "dateTimeStamp" -> moments(ValueSpace.DATE_TIME).within(Subspace.ZONED);
      case "date" -> moments(ValueSpace.DATE);
      case "time" -> moments(ValueSpace.TIME);
      case "gYear" -> moments(ValueSpace.G_YEAR);
      case "gYearMonth" -> moments(ValueSpace.G_YEAR_MONTH);
      case "gMonthDay" -> moments(ValueSpace.G_MONTH_DAY);
      case "gMonth" -> moments(ValueSpace.G_MONTH);
      case "gDay" -> moments(ValueSpace.G_DAY);
      case "duration" -> whole(ValueSpace.DURATION, Calendars::duration);
      case "yearMonthDuration" ->
          whole(ValueSpace.DURATION, Calendars::duration).within(Subspace.YEAR_MONTH);
      case "dayTimeDuration" ->
          whole(ValueSpace.DURATION, Calendars::duration).within(Subspace.DAY_TIME);
      default -> null;
    };
  }

  /** Returns the value of a lexical form, or null if it is ill-typed. */
  @Nullable DataValue read(String form) {
    boolean verbatim =
        space == ValueSpace.STRING
            || space == ValueSpace.LANG_STRING
            || space == ValueSpace.XML_LITERAL
            || space == ValueSpace.OTHER;
    boolean numeric =
        space != ValueSpace.ANY_URI
            && space != ValueSpace.HEX_BINARY
            && space != ValueSpace.BASE64_BINARY;
    if (!verbatim && numeric && form.length() > MOST_DIGITS) {
      throw new Unsupported(
          "A number, date or duration may have at most " + MOST_DIGITS + " characters.");
    }
    DataValue value = reader.apply(verbatim ? form : form.strip());
    return value != null && values.contains(value) ? value : null;
  }

  private Datatype within(ValueSet part) {
    return new Datatype(space, values.and(part), reader);
  }

  private static Datatype whole(ValueSpace space, Function<String, @Nullable DataValue> reader) {
    return new Datatype(space, new Whole(space), reader);
  }

  private static Datatype signed(int bits) {
    Fraction half = Fraction.of(BigInteger.TWO.pow(bits - 1));
    return integers(half.negate(), half.plus(-1));
  }

  private static Datatype unsigned(int bits) {
    return integers(Fraction.ZERO, Fraction.of(BigInteger.TWO.pow(bits)).plus(-1));
  }

  private static Datatype integers(@Nullable Fraction least, @Nullable Fraction most) {
    Datatype type = new Datatype(ValueSpace.REAL, Subspace.INTEGER, text -> number(INTEGER, text));
    if (least != null) {
      type = type.within(new ValueSet.Bounded(new Real(least), Set.of(Order.EQUAL, Order.GREATER)));
    }
    return most == null
        ? type
        : type.within(new ValueSet.Bounded(new Real(most), Set.of(Order.EQUAL, Order.LESS)));
  }

  private static @Nullable DataValue number(Pattern form, String text) {
    return form.matcher(text).matches() ? new Real(Fraction.of(new BigDecimal(text))) : null;
  }

  private static @Nullable DataValue rational(String text) {
    Matcher form = RATIONAL.matcher(text);
    return form.matches()
        ? new Real(new Fraction(new BigInteger(form.group(1)), new BigInteger(form.group(2))))
        : null;
  }

  private static Datatype floats(ValueSpace space) {
    return whole(
        space,
        text -> {
          String java = text.replace("INF", "Infinity");
          return !FLOATING.matcher(text).matches()
              ? null
              : new Floating(
                  space,
                  space == ValueSpace.FLOAT ? Float.parseFloat(java) : Double.parseDouble(java));
        });
  }

  private static @Nullable DataValue truth(String text) {
    return text.matches("true|false|1|0") ? new DataValue.Truth(text.matches("true|1")) : null;
  }

  private static Datatype strings(String pattern) {
    return whole(ValueSpace.STRING, Text::new)
        .within(TextSpaces.matching(XsdPattern.whole(pattern)));
  }

  private static Datatype moments(ValueSpace space) {
    return whole(space, text -> Calendars.moment(space, text));
  }

  private static Datatype binary(ValueSpace space, Function<String, byte[]> decoder) {
    return whole(
        space,
        text -> {
          try {
            return new Text(
                space, new String(decoder.apply(text), StandardCharsets.ISO_8859_1), "");
          } catch (IllegalArgumentException malformed) {
            return null;
          }
        });
  }

  /** XML Schema allows spaces anywhere, but no other spelling of the last bytes. */
  private static byte[] base64(String text) {
    String packed = text.replaceAll("\\s", "");
    byte[] bytes = Base64.getDecoder().decode(packed);
    if (!Base64.getEncoder().encodeToString(bytes).equals(packed)) {
      throw new IllegalArgumentException("not canonical");
    }
    return bytes;
  }

  /**
   * HermiT has the canonical form of XML. A parser may have cut a namespace off, so this blames
   * nothing.
   */
  private static DataValue xml(String text) {
    try {
      return new DataValue.Atomic(
          ValueSpace.XML_LITERAL, DatatypeRegistry.parseLiteral(text, RDF + "XMLLiteral"));
    } catch (MalformedLiteralException malformed) {
      throw new Unsupported("An rdf:XMLLiteral is not well-formed XML by itself.", malformed);
    }
  }
}
