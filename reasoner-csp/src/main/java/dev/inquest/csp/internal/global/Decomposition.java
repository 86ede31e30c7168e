package dev.inquest.csp.internal.global;

import dev.inquest.core.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The building blocks of decompositions. Each defines a new variable, and restricts no other. */
public record Decomposition(Model model) {
  private static final long LIMIT = Integer.MAX_VALUE / 2;

  /** A wider result is kept as its bounds: listing its values would cost more than it prunes. */
  private static final int WIDEST_ENUMERATED = 256;

  private static final int MOST_COMPARISONS = 500_000;

  /** Refuses a decomposition that would compare this many pairs, before it is built. */
  static void checkSize(long comparisons) {
    if (comparisons > MOST_COMPARISONS) {
      throw new InputException(
          "a global constraint needs more than " + MOST_COMPARISONS + " comparisons",
          "Give it fewer variables, or debug a smaller instance of the model.");
    }
  }

  /** Tells whether an area with these sides is safe from overflow in Choco's propagators. */
  static boolean isSmallArea(long width, long height) {
    return (double) width * (double) height < LIMIT;
  }

  /** Bounds the stretch that boxes can cover along one axis, also when laid end to end. */
  static long extent(IntVar[] origins, IntVar[] lengths) {
    return 2L
            * Arrays.stream(origins).mapToInt(x -> Math.max(-x.getLB(), x.getUB())).max().orElse(0)
        + Arrays.stream(lengths).mapToLong(IntVar::getUB).sum();
  }

  void require(BoolVar fact) {
    model.arithm(fact, "=", 1).post();
  }

  BoolVar is(IntVar x, String operator, IntVar y) {
    return x.equals(y)
        ? model.boolVar(List.of("=", "<=", ">=").contains(operator))
        : model.arithm(x, operator, y).reify();
  }

  BoolVar is(IntVar x, String operator, int value) {
    return model.arithm(x, operator, value).reify();
  }

  BoolVar within(IntVar x, int first, int last) {
    return model.member(x, first, last).reify();
  }

  BoolVar all(BoolVar... parts) {
    return all(Arrays.asList(parts));
  }

  BoolVar all(List<BoolVar> parts) {
    return any(parts.stream().map(BoolVar::not).toList()).not();
  }

  BoolVar any(BoolVar... parts) {
    return any(Arrays.asList(parts));
  }

  BoolVar any(List<BoolVar> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? model.boolVar(false) : parts.get(0);
    }
    BoolVar result = model.boolVar();
    model.max(result, parts.toArray(BoolVar[]::new)).post();
    return result;
  }

  IntVar sum(List<? extends IntVar> parts) {
    return sum(
        parts.toArray(IntVar[]::new), IntStream.generate(() -> 1).limit(parts.size()).toArray());
  }

  IntVar sum(IntVar[] parts, int[] weights) {
    long low = 0;
    long high = 0;
    for (int i = 0; i < parts.length; i++) {
      long a = (long) weights[i] * parts[i].getLB();
      long b = (long) weights[i] * parts[i].getUB();
      low += checked(Math.min(a, b));
      high += checked(Math.max(a, b));
    }
    IntVar result = number(low, high);
    if (parts.length > 0) {
      model.scalar(parts, weights, "=", result).post();
    }
    return result;
  }

  IntVar product(IntVar x, IntVar y) {
    LongSummaryStatistics corners =
        LongStream.of(x.getLB(), x.getUB())
            .flatMap(a -> LongStream.of(a * y.getLB(), a * y.getUB()))
            .summaryStatistics();
    IntVar result = number(corners.getMin(), corners.getMax());
    model.times(x, y, result).post();
    return result;
  }

  /** Returns a free variable that can equal any of these. */
  IntVar hull(IntVar[] x) {
    return number(
        Arrays.stream(x).mapToInt(IntVar::getLB).min().orElseThrow(),
        Arrays.stream(x).mapToInt(IntVar::getUB).max().orElseThrow());
  }

  IntVar number(long low, long high) {
    return model.intVar(checked(low), checked(high), high - low > WIDEST_ENUMERATED);
  }

  private static int checked(long value) {
    if (Math.abs(value) >= LIMIT) {
      throw new InputException(
          "a global constraint can reach " + value + ", beyond the solver's range",
          "Make the domains or coefficients smaller, so that results stay within ±" + LIMIT + ".");
    }
    return (int) value;
  }
}
