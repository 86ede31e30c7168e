package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.owl.internal.reasoning.datatype.DataValue.Floating;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Order;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Real;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/**
 * Compares values as SWRL does: numbers of any type with each other, and others within their space.
 */
final class Comparison {
  private Comparison() {}

  static Order order(DataValue first, DataValue second) {
    if (first.space() == second.space()) {
      Order order = first.against(second);
      boolean ordered = !(first instanceof DataValue.Text) || first.space() == ValueSpace.STRING;
      return ordered || order == Order.EQUAL ? order : Order.NONE;
    }
    if (!Arithmetic.isNumber(first) || !Arithmetic.isNumber(second)) {
      return Order.NONE;
    }
    ValueSpace space = Arithmetic.widest(List.of(first, second));
    return Arithmetic.cast(first, space).against(Arithmetic.cast(second, space));
  }

  /** Returns the value, with others that stand to the fixed one just as it does. */
  static ValueSet alike(DataValue value, DataValue fixed) {
    ValueSet space = new ValueSet.Whole(value.space());
    Order order = order(value, fixed);
    ValueSet alike;
    if (value.space() != fixed.space()
        && !(Arithmetic.isNumber(value) && Arithmetic.isNumber(fixed))) {
      alike = space;
    } else if (value instanceof DataValue.Text || value instanceof DataValue.Atomic) {
      alike =
          order == Order.NONE ? space.and(ValueSet.of(fixed).complement()) : strings(order, fixed);
    } else if (value.space() == fixed.space()) {
      alike = new ValueSet.Bounded(fixed, Set.of(order));
    } else if (value instanceof Floating) {
      alike = new ValueSet.Bounded(Arithmetic.cast(fixed, value.space()), Set.of(order));
    } else {
      alike = reals(order, (Floating) fixed);
    }
    return alike.contains(value) ? alike : ValueSet.of(value);
  }

  /** Leaves out the numbers so near that they might be rounded to the fixed one. */
  private static ValueSet reals(Order order, Floating fixed) {
    double gap =
        fixed.space() == ValueSpace.FLOAT
            ? Math.ulp((float) fixed.value())
            : Math.ulp(fixed.value());
    double edge = order == Order.LESS ? fixed.value() - gap : fixed.value() + gap;
    return order == Order.EQUAL || !Double.isFinite(edge)
        ? ValueSet.nothing()
        : new ValueSet.Bounded(new Real(Fraction.of(new BigDecimal(edge))), Set.of(order));
  }

  private static ValueSet strings(Order order, DataValue fixed) {
    if (order == Order.EQUAL) {
      return ValueSet.of(fixed);
    }
    int[] word = ((DataValue.Text) fixed).word();
    Regex less = Regex.NOTHING;
    for (int i = word.length - 1; i >= 0; i--) {
      Regex lower =
          word[i] == 0
              ? Regex.NOTHING
              : Regex.range(0, word[i] - 1).then(Regex.ANY_CHARACTER.star());
      less = Regex.or(List.of(Regex.EMPTY_WORD, lower, Regex.range(word[i], word[i]).then(less)));
    }
    ValueSet side =
        order == Order.LESS ? TextSpaces.matching(less) : TextSpaces.matching(less).complement();
    return ValueSet.allOf(
        List.of(new ValueSet.Whole(ValueSpace.STRING), side, ValueSet.of(fixed).complement()));
  }
}
