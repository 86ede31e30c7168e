package dev.inquest.sat.internal.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Recursive model rotation (Belov and Marques-Silva, FMCAD 2011). A model that falsifies just one
 * formula proves that a conflict needs it. Flipping one of its variables often gives such a model
 * for another formula, with no search. After Wieringa (CP 2012) it also passes through formulas
 * that are known to be needed, once by each of their variables.
 */
final class ModelRotation {
  private static final int NONE = -1;

  /** A formula that alone is false, since {@code flipped} was; 0 for the first. */
  private static final class Visit {
    final int formula;
    final int flipped;
    int next;

    Visit(int formula, int flipped) {
      this.formula = formula;
      this.flipped = flipped;
    }
  }

  private final NormalFormula[] formulas;
  private final int candidates;
  private final int[][] variables;

  /** By variable, the formulas that have it. */
  private final int[][] uses;

  /** By variable, where its uses start in a numbering of all uses. */
  private final int[] firstUse;

  /** The first {@code candidates} formulas may be needed. The others must always hold. */
  ModelRotation(List<NormalFormula> formulas, int candidates) {
    this.formulas = formulas.toArray(NormalFormula[]::new);
    this.candidates = candidates;
    variables = new int[formulas.size()][];
    int most = 0;
    for (int i = 0; i < variables.length; i++) {
      IntList named = new IntList();
      this.formulas[i].forEachVariable(named::add);
      variables[i] = named.toSortedSet();
      most =
          variables[i].length == 0 ? most : Math.max(most, variables[i][variables[i].length - 1]);
    }
    int[] counts = new int[most + 1];
    for (int[] named : variables) {
      for (int variable : named) {
        counts[variable]++;
      }
    }
    uses = new int[most + 1][];
    firstUse = new int[most + 2];
    for (int variable = 0; variable <= most; variable++) {
      uses[variable] = new int[counts[variable]];
      firstUse[variable + 1] = firstUse[variable] + counts[variable];
    }
    for (int i = 0; i < variables.length; i++) {
      for (int variable : variables[i]) {
        uses[variable][--counts[variable]] = i;
      }
    }
  }

  /**
   * Reports candidates that are needed, some more than once.
   *
   * @param model satisfies all formulas but {@code falsified} and the dropped ones
   */
  void from(boolean[] model, int falsified, BitSet dropped, IntConsumer needed) {
    boolean[] values = Arrays.copyOf(model, uses.length);
    BitSet entered = new BitSet();
    Deque<Visit> path = new ArrayDeque<>(List.of(new Visit(falsified, 0)));
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.next == variables[visit.formula].length) {
        values[visit.flipped] ^= true;
        path.pop();
        continue;
      }
      int variable = variables[visit.formula][visit.next++];
      if (variable == visit.flipped) {
        continue;
      }
      values[variable] ^= true;
      int use =
          mends(visit.formula, values) ? onlyFalse(variable, visit.formula, values, dropped) : NONE;
      if (use == NONE || entered.get(firstUse[variable] + use)) {
        values[variable] ^= true;
      } else {
        entered.set(firstUse[variable] + use);
        needed.accept(uses[variable][use]);
        path.push(new Visit(uses[variable][use], variable));
      }
    }
  }

  /** Any flip mends a false clause, so a long one need not be read again for each. */
  private boolean mends(int formula, boolean[] values) {
    return formulas[formula].isClause() || formulas[formula].holds(values);
  }

  /** Returns which use of the variable is false, if just one is, and that is a candidate. */
  private int onlyFalse(int variable, int mended, boolean[] values, BitSet dropped) {
    int found = NONE;
    for (int use = 0; use < uses[variable].length; use++) {
      int formula = uses[variable][use];
      if (formula != mended && !dropped.get(formula) && !formulas[formula].holds(values)) {
        if (found != NONE || formula >= candidates) {
          return NONE;
        }
        found = use;
      }
    }
    return found;
  }

  /** Returns for each candidate a figure that grows with the uses left of its variables. */
  double[] ties(BitSet dropped) {
    int[] counts = new int[uses.length];
    for (int i = dropped.nextClearBit(0); i < formulas.length; i = dropped.nextClearBit(i + 1)) {
      for (int variable : variables[i]) {
        counts[variable]++;
      }
    }
    double[] ties = new double[candidates];
    for (int i = 0; i < candidates; i++) {
      for (int variable : variables[i]) {
        ties[i] += StrictMath.log(counts[variable]);
      }
    }
    return ties;
  }
}
