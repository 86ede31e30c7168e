package dev.inquest.csp.internal.pb;

import java.util.BitSet;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.IPhaseSelectionStrategy;

/** Tries each variable as it was last, also in an earlier call, and a selector as false. */
final class LastingPhases implements IPhaseSelectionStrategy {
  private static final long serialVersionUID = 1;

  private final BitSet selectors;
  private final BitSet wasTrue = new BitSet();

  LastingPhases(BitSet selectors) {
    this.selectors = selectors;
  }

  @Override
  public int select(int variable) {
    return wasTrue.get(variable) && !selectors.get(variable)
        ? LiteralsUtils.posLit(variable)
        : LiteralsUtils.negLit(variable);
  }

  @Override
  public void assignLiteral(int literal) {
    int variable = LiteralsUtils.var(literal);
    wasTrue.set(variable, literal == LiteralsUtils.posLit(variable));
  }

  @Override
  public void init(int variables) {}

  @Override
  public void init(int variable, int literal) {}

  @Override
  public void updateVar(int literal) {}

  @Override
  public void updateVarAtDecisionLevel(int literal) {}
}
