package dev.inquest.csp.internal.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * The element constraint: a cell, picked by indices, exists and meets a condition. Operands: the
 * cells row by row, the indices, then the condition's.
 *
 * @param sizes the length of each dimension
 * @param starts the first index of each
 */
public record Lookup(List<Integer> sizes, List<Integer> starts, OperandCondition condition)
    implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    int cell = 0;
    for (int d = 0; d < sizes.size(); d++) {
      long index = (long) values[cells() + d] - starts.get(d);
      if (index < 0 || index >= sizes.get(d)) {
        return false;
      }
      cell = cell * sizes.get(d) + (int) index;
    }
    return condition.holds(values[cell], values);
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    List<BoolVar> parts = new ArrayList<>();
    IntVar cell = gates.number(0, 0);
    for (int d = 0; d < sizes.size(); d++) {
      IntVar index = x[cells() + d];
      int start = starts.get(d);
      BoolVar exists = gates.within(index, start, start + sizes.get(d) - 1);
      // An index out of range picks the first cell, so that the lookup itself never fails.
      IntVar safe = gates.number(0, sizes.get(d) - 1);
      gates.model().arithm(index, "-", safe, "=", start).reifyWith(exists);
      gates.require(gates.any(exists, gates.is(safe, "=", 0)));
      parts.add(exists);
      cell = d == 0 ? safe : gates.sum(new IntVar[] {cell, safe}, new int[] {sizes.get(d), 1});
    }
    IntVar[] table = Arrays.copyOf(x, cells());
    IntVar value = gates.hull(table);
    gates.model().element(value, table, cell, 0).post();
    parts.add(condition.truth(gates, value, x));
    return gates.all(parts);
  }

  private int cells() {
    return sizes.stream().reduce(1, (a, b) -> a * b);
  }
}
