package dev.inquest.csp.internal.global;

import dev.inquest.csp.internal.model.ChocoEncoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * The operands, taken {@code width} at a time, form different tuples, but for some that may repeat.
 */
public record Distinct(int width, List<List<Integer>> except) implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    Set<List<Integer>> seen = new HashSet<>();
    return IntStream.range(0, values.length / width)
        .mapToObj(i -> Arrays.stream(values, i * width, (i + 1) * width).boxed().toList())
        .allMatch(tuple -> except.contains(tuple) || seen.add(tuple));
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    Decomposition.checkSize((long) x.length * except.size());
    List<BoolVar> repeats = repeats(gates, x, width);
    List<BoolVar> fine = new ArrayList<>();
    for (int i = 0; i < x.length; i += width) {
      List<BoolVar> excuses = new ArrayList<>(List.of(repeats.get(i / width).not()));
      for (List<Integer> tuple : except) {
        excuses.add(
            same(gates, x, i, tuple.stream().map(v -> gates.number(v, v)).toArray(IntVar[]::new)));
      }
      fine.add(gates.any(excuses));
    }
    return gates.all(fine);
  }

  @Override
  public void post(Decomposition gates, IntVar[] x) {
    if (width == 1 && except.isEmpty() && Arrays.stream(x).distinct().count() == x.length) {
      ChocoEncoding.allDifferent(x);
    } else {
      GlobalRelation.super.post(gates, x);
    }
  }

  /** Tells of each tuple whether it equals an earlier one. */
  static List<BoolVar> repeats(Decomposition gates, IntVar[] x, int width) {
    Decomposition.checkSize((long) x.length * (x.length / width) / 2);
    List<BoolVar> repeats = new ArrayList<>();
    for (int i = 0; i < x.length; i += width) {
      List<BoolVar> clashes = new ArrayList<>();
      for (int j = 0; j < i; j += width) {
        clashes.add(same(gates, x, i, Arrays.copyOfRange(x, j, j + width)));
      }
      repeats.add(gates.any(clashes));
    }
    return repeats;
  }

  private static BoolVar same(Decomposition gates, IntVar[] x, int from, IntVar[] tuple) {
    return gates.all(
        IntStream.range(0, tuple.length)
            .mapToObj(k -> gates.is(x[from + k], "=", tuple[k]))
            .toList());
  }
}
