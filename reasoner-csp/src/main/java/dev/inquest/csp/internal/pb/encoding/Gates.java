package dev.inquest.csp.internal.pb.encoding;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Clauses, inequalities and gates, with constants folded. What is given with {@code unless} need
 * only hold where none of those literals is true.
 */
final class Gates {
  static final int TRUE = Integer.MAX_VALUE;
  static final int FALSE = -TRUE;
  static final int[] ALWAYS = {};

  private final Inequalities out;
  private final Map<List<Integer>, Integer> disjunctions = new HashMap<>();

  Gates(Inequalities out) {
    this.out = out;
  }

  static int[] join(int[] first, int... more) {
    int[] all = Arrays.copyOf(first, first.length + more.length);
    System.arraycopy(more, 0, all, first.length, more.length);
    return all;
  }

  static long[] ones(int count) {
    long[] weights = new long[count];
    Arrays.fill(weights, 1);
    return weights;
  }

  int fresh() {
    return out.newVariable();
  }

  void clause(int[] unless, int... literals) {
    int[] open = open(join(unless, literals));
    if (open.length != 1 || open[0] != TRUE) {
      out.atLeast(open, ones(open.length), 1);
    }
  }

  /** Returns the literals that can be true, each once, or {@link #TRUE} alone if one must be. */
  private static int[] open(int[] literals) {
    int[] sorted = literals.clone();
    Arrays.sort(sorted);
    int[] kept = new int[sorted.length];
    int count = 0;
    for (int literal : sorted) {
      if (literal == TRUE || Arrays.binarySearch(sorted, -literal) >= 0) {
        return new int[] {TRUE};
      } else if (literal != FALSE && (count == 0 || kept[count - 1] != literal)) {
        kept[count++] = literal;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Requires the true literals to weigh at least {@code least}. Weights may be negative. */
  void atLeast(int[] unless, int[] literals, long[] weights, long least) {
    Inequality row = new Inequality(literals, weights, least);
    if (row.degree > 0 && unless.length > 0) {
      long[] excuses = new long[unless.length];
      Arrays.fill(excuses, row.degree);
      long[] all = Arrays.copyOf(row.weights, row.weights.length + unless.length);
      System.arraycopy(excuses, 0, all, row.weights.length, unless.length);
      row = new Inequality(join(row.literals, unless), all, row.degree);
    }
    if (row.degree > 0) {
      out.atLeast(row.literals, row.weights, row.degree);
    }
  }

  void atMostOne(int[] unless, int... literals) {
    atLeast(unless, negated(literals), ones(literals.length), literals.length - 1);
  }

  int or(int... literals) {
    int[] open = open(literals);
    if (open.length < 2) {
      return open.length == 0 ? FALSE : open[0];
    }
    return disjunctions.computeIfAbsent(
        IntStream.of(open).boxed().toList(),
        unused -> {
          int result = fresh();
          clause(open, -result);
          IntStream.of(open).forEach(literal -> clause(ALWAYS, -literal, result));
          return result;
        });
  }

  int and(int... literals) {
    return -or(negated(literals));
  }

  int choice(int condition, int then, int otherwise) {
    return then == otherwise ? then : or(and(condition, then), and(-condition, otherwise));
  }

  private static int[] negated(int[] literals) {
    return IntStream.of(literals).map(literal -> -literal).toArray();
  }
}
