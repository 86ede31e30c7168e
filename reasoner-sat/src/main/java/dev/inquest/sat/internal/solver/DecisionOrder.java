package dev.inquest.sat.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.orders.NegativeLiteralSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;

/**
 * Sat4j's order by activity, with phases that last from call to call. A wanted variable is always
 * tried as true, and before all others until it takes part in a conflict.
 */
final class DecisionOrder extends VarOrderHeap {
  private static final long serialVersionUID = 1;

  private final BitSet wanted = new BitSet();
  private final BitSet first = new BitSet();
  private final BitSet off = new BitSet();
  private boolean[] phases = new boolean[64];

  /** Each variable of {@link #first} below this one has a value. */
  private int cursor;

  DecisionOrder() {
    super(new NegativeLiteralSelectionStrategy());
  }

  void want(int variable) {
    wanted.set(variable);
    first.set(variable);
  }

  void keepOff(int variable) {
    off.set(variable);
  }

  void prefer(int literal) {
    reserve(Math.abs(literal));
    phases[Math.abs(literal)] = literal > 0;
  }

  private void reserve(int variable) {
    if (variable >= phases.length) {
      phases = Arrays.copyOf(phases, 2 * variable);
    }
  }

  @Override
  public void init() {
    super.init();
    reserve(lits.nVars());
    cursor = 0;
  }

  @Override
  public int select() {
    for (int next = first.nextSetBit(cursor); next >= 0; next = first.nextSetBit(cursor)) {
      cursor = next + 1;
      if (lits.isUnassigned(LiteralsUtils.posLit(next))) {
        return LiteralsUtils.posLit(next);
      }
    }
    int literal = super.select();
    if (literal == ILits.UNDEFINED) {
      return literal;
    }
    int variable = LiteralsUtils.var(literal);
    return wanted.get(variable) || (phases[variable] && !off.get(variable))
        ? LiteralsUtils.posLit(variable)
        : LiteralsUtils.negLit(variable);
  }

  @Override
  public void assignLiteral(int literal) {
    int variable = LiteralsUtils.var(literal);
    phases[variable] = literal == LiteralsUtils.posLit(variable);
  }

  @Override
  public void undo(int variable) {
    super.undo(variable);
    if (variable < cursor && first.get(variable)) {
      cursor = variable;
    }
  }

  @Override
  public void updateVar(int literal) {
    first.clear(LiteralsUtils.var(literal));
    super.updateVar(literal);
  }
}
