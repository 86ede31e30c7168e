package dev.inquest.csp.internal.pb.encoding;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A number that may have any of its values. */
final class Unknown extends Ladder {
  private final Gates gates;
  private int[] equalities = {};
  private int[] bounds = {};

  Unknown(Gates gates, long[] values) {
    super(values);
    this.gates = gates;
  }

  @Override
  int at(int position) {
    if (values.length == 2) {
      return position == 0 ? -from(1) : from(1);
    }
    if (equalities.length == 0) {
      equalities = fresh(values.length);
      gates.clause(Gates.ALWAYS, equalities);
      gates.atMostOne(Gates.ALWAYS, equalities);
      channel();
    }
    return equalities[position];
  }

  @Override
  int from(int position) {
    if (bounds.length == 0) {
      bounds = fresh(values.length - 1);
      for (int i = 1; i < bounds.length; i++) {
        gates.clause(Gates.ALWAYS, -bounds[i], bounds[i - 1]);
      }
      channel();
    }
    return bounds[position - 1];
  }

  private int[] fresh(int count) {
    int[] literals = new int[count];
    Arrays.setAll(literals, unused -> gates.fresh());
    return literals;
  }

  private void channel() {
    for (int i = 0; i < equalities.length && bounds.length > 0; i++) {
      gates.clause(Gates.ALWAYS, -equalities[i], reaches(i));
      gates.clause(Gates.ALWAYS, -equalities[i], -reaches(i + 1));
      gates.clause(Gates.ALWAYS, equalities[i], -reaches(i), reaches(i + 1));
    }
  }

  /** Reads its value from a model. With no literals yet, any value will do. */
  long value(IntPredicate isTrue) {
    for (int i = 0; i < equalities.length; i++) {
      if (isTrue.test(equalities[i])) {
        return values[i];
      }
    }
    return values[(int) Arrays.stream(bounds).filter(isTrue).count()];
  }
}
