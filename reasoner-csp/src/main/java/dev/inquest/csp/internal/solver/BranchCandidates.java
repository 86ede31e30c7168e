package dev.inquest.csp.internal.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.memory.IStateInt;
import org.jspecify.annotations.Nullable;

/**
 * The variables to branch on, by least domain over weighted degree. Of very many, only those that
 * were most promising at the last restart are compared, or each descent would take quadratic time.
 */
final class BranchCandidates {
  private static final int MOST_COMPARED = 1_000;

  private final List<SearchVariable> unknowns;

  /** Those before this position have a value. */
  private final IStateInt fixed;

  BranchCandidates(List<SearchVariable> unknowns, IEnvironment environment) {
    this.unknowns = new ArrayList<>(unknowns);
    fixed = environment.makeInt(0);
  }

  /** Call it at the root of the search, where none has been set aside. */
  void restart() {
    if (unknowns.size() > MOST_COMPARED) {
      unknowns.sort(Comparator.comparingDouble(BranchCandidates::score));
    }
  }

  @Nullable SearchVariable best() {
    SearchVariable best = null;
    double least = Double.POSITIVE_INFINITY;
    int first = fixed.get();
    for (int i = first; i < unknowns.size() && i - first < MOST_COMPARED; i++) {
      SearchVariable unknown = unknowns.get(i);
      if (!unknown.variable.isInstantiated()) {
        double score = score(unknown);
        if (score < least) {
          least = score;
          best = unknown;
        }
      } else if (unknowns.size() > MOST_COMPARED) {
        Collections.swap(unknowns, i, first++);
      }
    }
    fixed.set(first);
    return best;
  }

  private static double score(SearchVariable unknown) {
    return unknown.variable.getDomainSize() / (1 + unknown.degree + unknown.weight);
  }
}
