package dev.inquest.csp.internal.global;

import java.util.Arrays;
import java.util.BitSet;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Simple tabular reduction, for wide domains. Choco's compact table keeps a bit for each row and
 * each number between a variable's bounds, which can be gigabytes.
 */
final class SomeRow extends Propagator<IntVar> {
  /** A wider domain is pruned at its ends only. */
  private static final int WIDEST_SIEVED = 1 << 17;

  /** Those that can still match come first. */
  private final int[][] rows;

  private final IStateInt live;
  private final boolean repeats;

  private SomeRow(IntVar[] x, int[][] rows) {
    super(x, PropagatorPriority.QUADRATIC, false);
    this.rows = rows.clone();
    live = x[0].getEnvironment().makeInt(rows.length);
    repeats = Arrays.stream(x).distinct().count() < x.length;
  }

  static Constraint of(IntVar[] x, int[][] rows) {
    return new Constraint("some row", new SomeRow(x, rows));
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    boolean changed;
    do {
      int count = live.get();
      for (int r = count - 1; r >= 0; r--) {
        int[] row = rows[r];
        if (!canMatch(row)) {
          rows[r] = rows[--count];
          rows[count] = row;
        }
      }
      live.set(count);
      if (count == 0) {
        fails();
      }
      changed = false;
      for (int i = 0; i < vars.length; i++) {
        changed |= prune(i, count);
      }
    } while (changed && repeats);
  }

  private boolean canMatch(int[] row) {
    for (int i = 0; i < row.length; i++) {
      if (row[i] != Extension.ANY && !vars[i].contains(row[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean prune(int i, int count) throws ContradictionException {
    int min = Integer.MAX_VALUE;
    int max = Integer.MIN_VALUE;
    for (int r = 0; r < count; r++) {
      if (rows[r][i] == Extension.ANY) {
        return false;
      }
      min = Math.min(min, rows[r][i]);
      max = Math.max(max, rows[r][i]);
    }
    IntVar x = vars[i];
    boolean changed = x.updateBounds(min, max, this);
    if (x.hasEnumeratedDomain() && max - min <= WIDEST_SIEVED) {
      BitSet supported = new BitSet();
      for (int r = 0; r < count; r++) {
        supported.set(rows[r][i] - min);
      }
      for (int gap = supported.nextClearBit(0); gap < max - min; ) {
        int end = supported.nextSetBit(gap);
        changed |= x.removeInterval(min + gap, min + end - 1, this);
        gap = supported.nextClearBit(end);
      }
    }
    return changed;
  }

  @Override
  public ESat isEntailed() {
    if (Arrays.stream(rows).noneMatch(this::canMatch)) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
