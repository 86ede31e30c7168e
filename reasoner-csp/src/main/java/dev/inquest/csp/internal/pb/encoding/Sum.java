package dev.inquest.csp.internal.pb.encoding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** A weighted sum of numbers and a constant, and its comparison with zero. */
final class Sum {
  /** Up to this many combinations, a sum of three numbers is written as clauses. */
  private static final int MOST_COMBINATIONS = 1024;

  /** Up to this many values, two equal numbers are tied value by value. */
  private static final int MOST_TIED = 32;

  private final Gates gates;
  private final Map<Ladder, Long> weights = new LinkedHashMap<>();
  private long constant;

  Sum(Gates gates) {
    this.gates = gates;
  }

  Sum add(long number) {
    constant = Math.addExact(constant, number);
    return this;
  }

  Sum add(Ladder number, long factor) {
    if (number.values.length == 1) {
      return add(Math.multiplyExact(number.values[0], factor));
    }
    if (weights.merge(number, factor, Math::addExact) == 0) {
      weights.remove(number);
    }
    return this;
  }

  /** Returns the terms, those with the fewest values first. */
  private List<Ladder> terms(int sign) {
    List<Ladder> terms = new ArrayList<>();
    weights.forEach((number, weight) -> terms.add(number.scaled(sign * weight, 0)));
    terms.sort(Comparator.comparingInt(term -> term.values.length));
    return terms;
  }

  /** Tells whether comparing it with a constant needs no new variable. */
  boolean isSimple() {
    return weights.size() < 2;
  }

  /** Requires {@code sign * this >= least}. */
  void atLeast(int[] unless, int sign, long least) {
    List<Ladder> terms = terms(sign);
    long rest = Math.subtractExact(least, sign * constant);
    if (terms.isEmpty()) {
      gates.clause(unless, rest <= 0 ? Gates.TRUE : Gates.FALSE);
    } else if (terms.size() < 3 || (terms.size() == 3 && paysAsClauses(terms))) {
      clauses(unless, terms, rest);
    } else {
      inequality(unless, terms, rest);
    }
  }

  /** Clauses pass bounds on, where an inequality only notices that it fails. But it can count. */
  private static boolean paysAsClauses(List<Ladder> terms) {
    return terms.get(2).values.length > 2
        && terms.get(0).values.length * terms.get(1).values.length <= MOST_COMBINATIONS;
  }

  private void clauses(int[] unless, List<Ladder> terms, long least) {
    Ladder first = terms.get(0);
    if (terms.size() == 1) {
      gates.clause(unless, first.atLeast(least));
      return;
    }
    for (int i = 0; i < first.values.length; i++) {
      clauses(
          Gates.join(unless, first.reaches(i + 1)),
          terms.subList(1, terms.size()),
          Math.subtractExact(least, first.values[i]));
    }
  }

  private void inequality(int[] unless, List<Ladder> terms, long least) {
    int[] literals = new int[terms.stream().mapToInt(term -> term.values.length - 1).sum()];
    long[] steps = new long[literals.length];
    long rest = least;
    int count = 0;
    for (Ladder term : terms) {
      rest = Math.subtractExact(rest, term.values[0]);
      for (int i = 1; i < term.values.length; i++) {
        literals[count] = term.from(i);
        steps[count++] = Math.subtractExact(term.values[i], term.values[i - 1]);
      }
    }
    gates.atLeast(unless, literals, steps, rest);
  }

  void zero(int[] unless) {
    List<Ladder> terms = terms(1);
    if (isSimple()) {
      gates.clause(unless, number().is(0));
    } else if (terms.size() == 2 && terms.get(1).values.length <= MOST_TIED) {
      pairs(unless, terms.get(0), terms.get(1), 1);
      pairs(unless, terms.get(1), terms.get(0), 1);
    } else {
      atLeast(unless, 1, 0);
      atLeast(unless, -1, 0);
    }
  }

  void nonZero(int[] unless) {
    List<Ladder> terms = terms(1);
    if (isSimple()) {
      gates.clause(unless, -number().is(0));
    } else if (terms.size() == 2) {
      pairs(unless, terms.get(0), terms.get(1), -1);
    } else {
      int positive = gates.fresh();
      atLeast(Gates.join(unless, -positive), 1, 1);
      atLeast(Gates.join(unless, positive), -1, 1);
    }
  }

  /** For each value of one term, requires or forbids the other's that would make the sum zero. */
  private void pairs(int[] unless, Ladder one, Ladder other, int sign) {
    for (long value : one.values) {
      gates.clause(unless, -one.is(value), sign * other.is(-Math.addExact(constant, value)));
    }
  }

  /** Returns the sum as one number. */
  Ladder number() {
    if (weights.size() == 1) {
      Map.Entry<Ladder, Long> only = weights.entrySet().iterator().next();
      return only.getKey().scaled(only.getValue(), constant);
    }
    long[] values = {constant};
    for (Ladder term : terms(1)) {
      values =
          LongStream.of(values)
              .flatMap(a -> LongStream.of(term.values).map(b -> Math.addExact(a, b)))
              .sorted()
              .distinct()
              .toArray();
      NoEncoding.past(values.length, Ladder.MOST_VALUES);
    }
    return Ladder.ordered(
        gates,
        values,
        least -> {
          int reached = gates.fresh();
          atLeast(new int[] {-reached}, 1, least);
          atLeast(new int[] {reached}, -1, 1 - least);
          return reached;
        });
  }
}
