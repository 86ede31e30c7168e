package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Order;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Real;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Text;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Truth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.vocab.Namespaces;

/**
 * SWRL's built-ins for comparison, arithmetic and strings. One fails on a value of the wrong kind.
 */
final class SwrlBuiltIn implements DataGuard {
  private static final int LONGEST_STRING = 1_000_000;

  private final String name;

  /** For each argument: a number, a string, a boolean, any value, or the result. */
  private final String kinds;

  private final Map<String, Regex> patterns = new HashMap<>();

  private SwrlBuiltIn(String name, String kinds) {
    this.name = name;
    this.kinds = kinds;
  }

  static SwrlBuiltIn of(IRI iri, int count) {
    String name = iri.toString().replace(Namespaces.SWRLB.getPrefixIRI(), "");
    String kinds =
        switch (name) {
          case "equal" -> "=*";
          case "notEqual", "lessThan", "lessThanOrEqual", "greaterThan", "greaterThanOrEqual" ->
              "**";
          case "add", "multiply" -> "=" + "n".repeat(Math.max(1, count - 1));
          case "subtract", "divide", "integerDivide", "mod", "pow" -> "=nn";
          case "unaryPlus", "unaryMinus", "abs", "ceiling", "floor", "round", "roundHalfToEven" ->
              "=n";
          case "booleanNot" -> "=b";
          case "stringConcat" -> "=" + "c".repeat(Math.max(0, count - 1));
          case "substring" -> count == 4 ? "=snn" : "=sn";
          case "stringLength", "normalizeSpace", "upperCase", "lowerCase" -> "=s";
          case "substringBefore", "substringAfter" -> "=ss";
          case "contains",
              "startsWith",
              "endsWith",
              "matches",
              "containsIgnoreCase",
              "stringEqualIgnoreCase" ->
              "ss";
          default ->
              throw new Unsupported(
                  "The built-in " + iri.getShortForm() + " is not among those that are evaluated.");
        };
    if (kinds.length() != count) {
      throw new Unsupported(
          "The built-in "
              + name
              + " is evaluated with "
              + kinds.length()
              + " arguments, not "
              + count
              + ".");
    }
    return new SwrlBuiltIn(name, kinds);
  }

  @Override
  public boolean isFunction() {
    return kinds.startsWith("=");
  }

  @Override
  public boolean holds(List<DataValue> arguments) {
    if (misfit(arguments, 0) >= 0) {
      return false;
    }
    DataValue first = arguments.get(0);
    if (isFunction()) {
      return result(rest(arguments))
          .filter(result -> Comparison.order(first, result) == Order.EQUAL)
          .isPresent();
    } else if (kinds.equals("ss")) {
      return relates(text(first), text(arguments.get(1)));
    }
    Order order = Comparison.order(first, arguments.get(1));
    return switch (name) {
      case "notEqual" -> order != Order.EQUAL;
      case "lessThan" -> order == Order.LESS;
      case "greaterThan" -> order == Order.GREATER;
      case "lessThanOrEqual" -> order == Order.LESS || order == Order.EQUAL;
      default -> order == Order.GREATER || order == Order.EQUAL;
    };
  }

  private boolean relates(String text, String part) {
    return switch (name) {
      case "containsIgnoreCase" ->
          text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
      case "stringEqualIgnoreCase" -> text.equalsIgnoreCase(part);
      default -> pattern(part).matches(text.codePoints().toArray());
    };
  }

  /** Returns the strings that contain, start with, end with or match the part. */
  private Regex pattern(String part) {
    Regex any = Regex.ANY_CHARACTER.star();
    return patterns.computeIfAbsent(
        part,
        text ->
            switch (name) {
              case "matches" -> XsdPattern.anywhere(text);
              case "startsWith" -> Regex.word(text).then(any);
              case "endsWith" -> any.then(Regex.word(text));
              default -> any.then(Regex.word(text)).then(any);
            });
  }

  @Override
  public Optional<DataValue> result(List<DataValue> others) {
    if (misfit(others, 1) >= 0) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (name) {
          case "equal" -> others.get(0);
          case "booleanNot" -> new Truth(!((Truth) others.get(0)).value());
          case "stringConcat" -> concatenation(others);
          case "stringLength" -> new Real(Fraction.of(text(others.get(0)).codePoints().count()));
          default ->
              kinds.charAt(1) == 'n'
                  ? Arithmetic.apply(name, others)
                  : new Text(edited(text(others.get(0)), rest(others)));
        });
  }

  private static Text concatenation(List<DataValue> parts) {
    String whole = parts.stream().map(SwrlBuiltIn::spelt).collect(Collectors.joining());
    if (whole.length() > LONGEST_STRING) {
      throw new Unsupported(
          "A rule computes a string of more than " + LONGEST_STRING + " characters.");
    }
    return new Text(whole);
  }

  /** XPath's concat takes any value. Those are spelt out whose form is beyond doubt. */
  private static String spelt(DataValue value) {
    if (ValueSet.Subspace.DECIMAL.contains(value)) {
      return ((Real) value).value().decimal().stripTrailingZeros().toPlainString();
    } else if (value instanceof Truth truth) {
      return String.valueOf(truth.value());
    } else if (!isString(value)) {
      throw new Unsupported("stringConcat is evaluated only on strings, decimals and booleans.");
    }
    return text(value);
  }

  private String edited(String text, List<DataValue> more) {
    return switch (name) {
      case "upperCase" -> text.toUpperCase(Locale.ROOT);
      case "lowerCase" -> text.toLowerCase(Locale.ROOT);
      case "normalizeSpace" -> text.replaceAll("[ \\t\\n\\r]+", " ").replaceAll("^ | \\z", "");
      case "substringBefore" -> text.substring(0, Math.max(0, text.indexOf(text(more.get(0)))));
      case "substringAfter" -> {
        String mark = text(more.get(0));
        yield text.contains(mark) ? text.substring(text.indexOf(mark) + mark.length()) : "";
      }
      default -> {
        double from = position(more.get(0));
        double to = more.size() == 1 ? Double.POSITIVE_INFINITY : from + position(more.get(1));
        int[] all = text.codePoints().toArray();
        int[] kept =
            IntStream.range(0, all.length)
                .filter(i -> i + 1 >= from && i + 1 < to)
                .map(i -> all[i])
                .toArray();
        yield new String(kept, 0, kept.length);
      }
    };
  }

  private static double position(DataValue number) {
    return Math.floor(Arithmetic.cast(number, ValueSpace.DOUBLE).value() + 0.5);
  }

  @Override
  public List<ValueSet> cells(List<DataValue> arguments, int open) {
    int misfit = misfit(arguments, 0);
    if (misfit >= 0) {
      List<ValueSet> cells =
          new ArrayList<>(Collections.nCopies(arguments.size(), ValueSet.everything()));
      cells.set(misfit, new ValueSet.Whole(arguments.get(misfit).space()));
      return cells;
    }
    List<ValueSet> cells = new ArrayList<>(arguments.stream().map(ValueSet::of).toList());
    DataValue value = arguments.get(open);
    if (kinds.endsWith("*")) {
      cells.set(open, Comparison.alike(value, arguments.get(1 - open)));
    } else if (open == 0 && isFunction()) {
      cells.set(
          0,
          result(rest(arguments))
              .map(result -> Comparison.alike(value, result))
              .orElse(ValueSet.everything()));
    } else if (open == 0 && !name.endsWith("IgnoreCase")) {
      ValueSet matching = TextSpaces.matching(pattern(text(arguments.get(1))));
      cells.set(
          0,
          new ValueSet.Whole(value.space())
              .and(holds(arguments) ? matching : matching.complement()));
    }
    return cells;
  }

  /** Returns the first of the arguments from this position on that is of the wrong kind, or -1. */
  private int misfit(List<DataValue> arguments, int first) {
    for (int i = 0; i < arguments.size(); i++) {
      DataValue value = arguments.get(i);
      boolean fits =
          switch (kinds.charAt(first + i)) {
            case 'n' -> Arithmetic.isNumber(value);
            case 's' -> isString(value);
            case 'b' -> value instanceof Truth;
            default -> true;
          };
      if (!fits) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isString(DataValue value) {
    return value.space() == ValueSpace.STRING
        || value.space() == ValueSpace.LANG_STRING
        || value.space() == ValueSpace.ANY_URI;
  }

  private static String text(DataValue value) {
    return ((Text) value).text();
  }

  private static List<DataValue> rest(List<DataValue> values) {
    return values.subList(1, values.size());
  }
}
