package dev.inquest.csp.internal.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The operands match one of the rows, or none of them. */
public final class Extension implements GlobalRelation {
  /** Stands in a row for any value. */
  public static final int ANY = Integer.MAX_VALUE;

  private static final int WIDEST_COMPACT = 256;

  private final int[][] rows;
  private final boolean allowed;
  private final int hash;

  /** Takes rows that the caller must not change afterwards. */
  public Extension(int[][] rows, boolean allowed) {
    this.rows = rows;
    this.allowed = allowed;
    hash = 2 * Arrays.deepHashCode(rows) + (allowed ? 1 : 0);
  }

  /** Returns the rows, which the caller must not change. */
  public int[][] rows() {
    return rows;
  }

  public boolean allowed() {
    return allowed;
  }

  @Override
  public boolean holds(int[] values) {
    for (int[] row : rows) {
      int i = 0;
      while (i < row.length && (row[i] == values[i] || row[i] == ANY)) {
        i++;
      }
      if (i == row.length) {
        return allowed;
      }
    }
    return !allowed;
  }

  @Override
  public BoolVar truth(Decomposition gates, IntVar[] x) {
    BoolVar none = gates.model().boolVar();
    NoRow.of(x, rows).impliedBy(none);
    someRow(gates, x).impliedBy(none.not());
    return allowed ? none.not() : none;
  }

  @Override
  public void post(Decomposition gates, IntVar[] x) {
    (allowed ? someRow(gates, x) : NoRow.of(x, rows)).post();
  }

  @Override
  public void postNegation(Decomposition gates, IntVar[] x) {
    (allowed ? NoRow.of(x, rows) : someRow(gates, x)).post();
  }

  private org.chocosolver.solver.constraints.Constraint someRow(Decomposition gates, IntVar[] x) {
    List<int[]> possible = new ArrayList<>();
    OptionalInt star = OptionalInt.empty();
    for (int[] row : rows) {
      int i = 0;
      for (; i < row.length && (row[i] == ANY || x[i].contains(row[i])); i++) {
        star = row[i] == ANY ? OptionalInt.of(ANY) : star;
      }
      if (i == row.length) {
        possible.add(row);
      }
    }
    if (possible.isEmpty()) {
      return gates.model().falseConstraint();
    }
    int[][] kept = possible.toArray(int[][]::new);
    return Arrays.stream(x).anyMatch(v -> v.getUB() - v.getLB() > WIDEST_COMPACT)
        ? SomeRow.of(x, kept)
        : gates.model().table(x, new Tuples(kept, true, star), "CT+");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Extension table
        && hash == table.hash
        && allowed == table.allowed
        && Arrays.deepEquals(rows, table.rows);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return (allowed ? "Supports#" : "Conflicts#") + Integer.toHexString(hash);
  }
}
