package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Floating;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** XPath's arithmetic: exact on decimals, and in the widest floating type that an operand has. */
final class Arithmetic {
  /** A rule that squares its own result would otherwise fill any memory. */
  private static final int MOST_BITS = 100_000;

  private static final Fraction HALF = Fraction.ONE.over(Fraction.of(2));

  private Arithmetic() {}

  static boolean isNumber(DataValue value) {
    return value instanceof Real || value instanceof Floating;
  }

  static ValueSpace widest(List<DataValue> numbers) {
    return Stream.of(ValueSpace.DOUBLE, ValueSpace.FLOAT)
        .filter(space -> numbers.stream().anyMatch(number -> number.space() == space))
        .findFirst()
        .orElse(ValueSpace.REAL);
  }

  /** Rounds a number to a floating type. */
  static Floating cast(DataValue number, ValueSpace space) {
    if (number instanceof Floating floating) {
      return floating(space, floating.value());
    }
    BigDecimal exact = ((Real) number).value().decimal();
    return new Floating(
        space, space == ValueSpace.FLOAT ? exact.floatValue() : exact.doubleValue());
  }

  private static Floating floating(ValueSpace space, double value) {
    return new Floating(space, space == ValueSpace.FLOAT ? (float) value : value);
  }

  /** Returns the result of a built-in, or null if it has none, as for a division by zero. */
  static @Nullable DataValue apply(String name, List<DataValue> operands) {
    if (operands.size() > 2) {
      DataValue others = apply(name, operands.subList(0, operands.size() - 1));
      return others == null
          ? null
          : apply(name, List.of(others, operands.get(operands.size() - 1)));
    }
    if (operands.stream().anyMatch(operand -> operand instanceof Real real && real.irrational())) {
      throw new Unsupported("A rule computes with a value that must be irrational.");
    }
    if (operands.size() == 1 && (name.equals("add") || name.equals("multiply"))) {
      return operands.get(0);
    }
    DataValue last = operands.get(operands.size() - 1);
    ValueSpace space = widest(operands);
    if (space != ValueSpace.REAL) {
      return inexact(name, space, cast(operands.get(0), space).value(), cast(last, space).value());
    }
    Fraction a = ((Real) operands.get(0)).value();
    Fraction b = ((Real) last).value();
    if (name.equals("pow") && !b.isInteger()) {
      return apply(name, List.of(cast(operands.get(0), ValueSpace.DOUBLE), last));
    }
    Fraction result = exact(name, a, b);
    if (result == null) {
      return null;
    }
    checkSize(result, BigInteger.ONE);
    return new Real(result);
  }

  private static @Nullable Fraction exact(String name, Fraction a, Fraction b) {
    return switch (name) {
      case "add" -> a.plus(b);
      case "subtract" -> a.minus(b);
      case "multiply" -> a.times(b);
      case "divide" -> b.signum() == 0 ? null : Fraction.of(a.over(b).decimal());
      case "integerDivide" -> b.signum() == 0 ? null : truncated(a.over(b));
      case "mod" -> b.signum() == 0 ? null : a.minus(b.times(truncated(a.over(b))));
      case "pow" -> {
        checkSize(a, b.numerator().abs());
        int times = b.numerator().abs().intValue();
        Fraction power = new Fraction(a.numerator().pow(times), a.denominator().pow(times));
        yield b.signum() < 0 ? exact("divide", Fraction.ONE, power) : power;
      }
      case "unaryMinus" -> a.negate();
      case "abs" -> a.signum() < 0 ? a.negate() : a;
      case "floor" -> a.floor();
      case "ceiling" -> a.negate().floor().negate();
      case "round" -> a.plus(HALF).floor();
      case "roundHalfToEven" -> Fraction.of(a.decimal().setScale(0, RoundingMode.HALF_EVEN));
      default -> a;
    };
  }

  private static @Nullable DataValue inexact(String name, ValueSpace space, double a, double b) {
    if (name.equals("integerDivide")) {
      double quotient = floating(space, a / b).value();
      return Double.isFinite(quotient)
          ? new Real(truncated(Fraction.of(new BigDecimal(quotient))))
          : null;
    }
    return floating(
        space,
        switch (name) {
          case "add" -> a + b;
          case "subtract" -> a - b;
          case "multiply" -> a * b;
          case "divide" -> a / b;
          case "mod" -> a % b;
          case "pow" -> StrictMath.pow(a, b);
          case "unaryMinus" -> -a;
          case "abs" -> Math.abs(a);
          case "floor" -> Math.floor(a);
          case "ceiling" -> Math.ceil(a);
          case "round" -> Math.abs(a) < 0x1p52 ? Math.copySign((double) Math.round(a), a) : a;
          case "roundHalfToEven" -> Math.rint(a);
          default -> a;
        });
  }

  private static Fraction truncated(Fraction value) {
    return Fraction.of(value.numerator().divide(value.denominator()));
  }

  private static void checkSize(Fraction number, BigInteger power) {
    long bits = (long) number.numerator().bitLength() + number.denominator().bitLength();
    if (power.multiply(BigInteger.valueOf(bits)).compareTo(BigInteger.valueOf(MOST_BITS)) > 0) {
      throw new Unsupported("A rule computes a number of more than " + MOST_BITS + " bits.");
    }
  }
}
