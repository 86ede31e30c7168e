package dev.inquest.sat.internal.solver;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Encodes a threshold as a polynomial watchdog (Bailleux, Boufkhad and Roussel): one unary count
 * for each bit of the weights, which carries its half into the next. The counts are odd-even merge
 * sorts, cut off at the bound. Unit propagation then notices every violation.
 */
final class WatchdogEncoding {
  /** Up to this size, thresholds over the same literals always count the same side. */
  private static final int SMALL = 1000;

  private record Pair(int first, int second) {}

  private final SatSolver solver;

  /** With counts of their own, "at most 100" and "at least 101" of 200 are not refuted in 30 s. */
  private final Map<Pair, Integer> conjunctions = new HashMap<>();

  WatchdogEncoding(SatSolver solver) {
    this.solver = solver;
  }

  /** Returns a literal that is true just where the true literals weigh at least so much. */
  int atLeast(int[] literals, long[] weights, long least) {
    long total = Arrays.stream(weights).sum();
    if (least <= 0 || least > total) {
      int constant = solver.newVariable();
      solver.add(least <= 0 ? constant : -constant);
      return constant;
    }
    // Counting the false literals is cheaper if only a few may be false.
    long tooMuch = total - least + 1;
    boolean countTrue =
        (literals.length > SMALL && least != tooMuch)
            ? least < tooMuch
            : Arrays.stream(literals).boxed().min(Comparator.comparingInt(Math::abs)).orElseThrow()
                > 0;
    return countTrue
        ? reaches(literals, weights, least)
        : -reaches(Arrays.stream(literals).map(literal -> -literal).toArray(), weights, tooMuch);
  }

  private int reaches(int[] literals, long[] given, long wanted) {
    long unit =
        Arrays.stream(given)
            .mapToObj(weight -> BigInteger.valueOf(Math.min(weight, wanted)))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValue();
    long[] weights = Arrays.stream(given).map(weight -> Math.min(weight, wanted) / unit).toArray();
    long bound = (wanted + unit - 1) / unit;
    int top = 63 - Long.numberOfLeadingZeros(Arrays.stream(weights).max().orElseThrow());
    // Adding the tare to both sides rounds the bound, so only the top count is compared.
    long tare = Math.floorMod(-bound, 1L << top);
    int[] count = {};
    for (int bit = 0; bit <= top; bit++) {
      int shift = bit;
      int limit = (int) Math.min((bound + tare) >> bit, Integer.MAX_VALUE);
      int[] own =
          IntStream.range(0, literals.length)
              .filter(i -> ((weights[i] >> shift) & 1) == 1)
              .map(i -> literals[i])
              .sorted()
              .toArray();
      count = merge(sort(own, limit), count, limit);
      if (bit < top) {
        count = everyOther(count, 1 - (int) ((tare >> bit) & 1));
      }
    }
    // Propagation alone would not see that a higher count implies a lower one.
    for (int i = 1; i < count.length; i++) {
      solver.add(-count[i], count[i - 1]);
    }
    return count[(int) ((bound + tare) >> top) - 1];
  }

  /** Returns literals for "at least 1", "at least 2" and so on, up to the limit. */
  private int[] sort(int[] literals, int limit) {
    int half = literals.length / 2;
    return half == 0
        ? literals
        : merge(
            sort(Arrays.copyOf(literals, half), limit),
            sort(Arrays.copyOfRange(literals, half, literals.length), limit),
            limit);
  }

  private int[] merge(int[] first, int[] second, int limit) {
    int[] a = Arrays.copyOf(first, Math.min(first.length, limit));
    int[] b = Arrays.copyOf(second, Math.min(second.length, limit));
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] merged = new int[Math.min(a.length + b.length, limit)];
    if (a.length == 1 && b.length == 1) {
      compare(a[0], b[0], merged, 0);
      return merged;
    }
    int[] even = merge(everyOther(a, 0), everyOther(b, 0), limit / 2 + 1);
    int[] odd = merge(everyOther(a, 1), everyOther(b, 1), limit / 2);
    merged[0] = even[0];
    for (int i = 0; 2 * i + 1 < merged.length; i++) {
      if (i < odd.length && i + 1 < even.length) {
        compare(odd[i], even[i + 1], merged, 2 * i + 1);
      } else {
        merged[2 * i + 1] = i < odd.length ? odd[i] : even[i + 1];
      }
    }
    return merged;
  }

  /** Puts "either" at a place and, if there is room, "both" after it. */
  private void compare(int a, int b, int[] out, int at) {
    out[at] = -both(-a, -b);
    if (at + 1 < out.length) {
      out[at + 1] = both(a, b);
    }
  }

  private int both(int a, int b) {
    return conjunctions.computeIfAbsent(
        new Pair(a, b),
        pair -> {
          int both = solver.newVariable();
          solver.add(-a, -b, both);
          solver.add(-both, a);
          solver.add(-both, b);
          return both;
        });
  }

  private static int[] everyOther(int[] literals, int from) {
    int[] half = new int[(literals.length + 1 - from) / 2];
    Arrays.setAll(half, i -> literals[from + 2 * i]);
    return half;
  }
}
