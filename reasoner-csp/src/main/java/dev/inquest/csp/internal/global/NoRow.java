package dev.inquest.csp.internal.global;

import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Forbids each row of a table, as a clause would. Choco's own forbidden tuples allow no stars, and
 * need memory for all assignments of the scope.
 */
final class NoRow extends Propagator<IntVar> {
  private final int[][] rows;

  /** The rows before this position can still be matched. */
  private final IStateInt live;

  private NoRow(IntVar[] x, int[][] rows) {
    super(x, PropagatorPriority.QUADRATIC, false);
    this.rows = rows.clone();
    live = model.getEnvironment().makeInt(rows.length);
  }

  static Constraint of(IntVar[] x, int[][] rows) {
    return new Constraint("no row", new NoRow(x, rows));
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    for (boolean changed = true; changed; ) {
      changed = false;
      int end = live.get();
      for (int r = end - 1; r >= 0; r--) {
        int[] row = rows[r];
        int open = openCells(row);
        if (open < 0) {
          rows[r] = rows[--end];
          rows[end] = row;
        } else if (open == 0) {
          fails();
        } else if (open == 1) {
          for (int i = 0; i < row.length; i++) {
            changed |=
                row[i] != Extension.ANY
                    && !vars[i].isInstantiated()
                    && vars[i].removeValue(row[i], this);
          }
        }
      }
      live.set(end);
    }
  }

  /** Returns how many cells may yet differ from their variable, or -1 if one does. */
  private int openCells(int[] row) {
    int open = 0;
    for (int i = 0; i < row.length; i++) {
      if (row[i] != Extension.ANY) {
        if (!vars[i].contains(row[i])) {
          return -1;
        }
        open += vars[i].isInstantiated() ? 0 : 1;
      }
    }
    return open;
  }

  @Override
  public ESat isEntailed() {
    ESat result = ESat.TRUE;
    for (int[] row : rows) {
      int open = openCells(row);
      if (open == 0) {
        return ESat.FALSE;
      }
      result = open > 0 ? ESat.UNDEFINED : result;
    }
    return result;
  }
}
