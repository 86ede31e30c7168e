package dev.inquest.owl.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** SWRL's built-ins on decimals and strings. Arguments of another type satisfy none. */
final class BuiltIns {
  private BuiltIns() {}

  /** Returns the first argument for which the built-in holds. It is null if not yet bound. */
  static Optional<Value> firstArgument(String builtIn, Value first, List<Value> rest) {
    String name = builtIn.substring("swrlb:".length());
    Object a = rest.get(0).key();
    Object b = rest.get(rest.size() - 1).key();
    Object given = first == null ? null : first.key();
    Object result = null;
    if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
      result =
          switch (name) {
            case "add" -> x.add(y);
            case "subtract" -> x.subtract(y);
            case "multiply" -> x.multiply(y);
            case "divide" -> y.signum() == 0 ? null : x.divide(y, MathContext.DECIMAL128);
            case "integerDivide" -> y.signum() == 0 ? null : x.divide(y, 0, RoundingMode.DOWN);
            case "mod" -> y.signum() == 0 ? null : x.remainder(y);
            case "abs" -> x.abs();
            default -> given instanceof BigDecimal g && compares(name, g.compareTo(x)) ? g : null;
          };
    } else if (a instanceof String x && b instanceof String y) {
      result =
          switch (name) {
            case "stringConcat" -> x + y;
            case "upperCase" -> x.toUpperCase(Locale.ROOT);
            case "stringLength" -> BigDecimal.valueOf(x.length());
            case "contains" -> given instanceof String g && g.contains(x) ? g : null;
            case "startsWith" -> given instanceof String g && g.startsWith(x) ? g : null;
            case "endsWith" -> given instanceof String g && g.endsWith(x) ? g : null;
            default -> given instanceof String g && compares(name, g.compareTo(x)) ? g : null;
          };
    }
    return Optional.ofNullable(result)
        .map(r -> r instanceof BigDecimal n ? Value.number(n) : new Value("string", r))
        .filter(value -> first == null || first.equals(value));
  }

  private static boolean compares(String name, int order) {
    return switch (name) {
      case "equal" -> order == 0;
      case "notEqual" -> order != 0;
      case "lessThan" -> order < 0;
      case "lessThanOrEqual" -> order <= 0;
      case "greaterThan" -> order > 0;
      case "greaterThanOrEqual" -> order >= 0;
      default -> throw new IllegalArgumentException(name);
    };
  }
}
