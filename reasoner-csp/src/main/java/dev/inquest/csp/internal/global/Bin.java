package dev.inquest.csp.internal.global;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * The load of one bin meets a condition. Operands: the bin of each item, then the condition's.
 *
 * @param ifUsed whether the condition is waived while no item is in the bin
 */
public record Bin(int bin, List<Integer> sizes, OperandCondition condition, boolean ifUsed)
    implements GlobalRelation {
  @Override
  public boolean holds(int[] values) {
    int[] inside = IntStream.range(0, sizes.size()).filter(i -> values[i] == bin).toArray();
    return (ifUsed && inside.length == 0)
        || condition.holds(Arrays.stream(inside).mapToLong(sizes::get).sum(), values);
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    BoolVar[] inside =
        Arrays.stream(x, 0, sizes.size())
            .map(item -> gates.is(item, "=", bin))
            .toArray(BoolVar[]::new);
    BoolVar fits =
        condition.truth(gates, gates.sum(inside, sizes.stream().mapToInt(s -> s).toArray()), x);
    return ifUsed ? gates.any(fits, gates.any(inside).not()) : fits;
  }
}
