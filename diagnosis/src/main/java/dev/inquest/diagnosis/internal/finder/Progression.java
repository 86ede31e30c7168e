package dev.inquest.diagnosis.internal.finder;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.List;

/**
 * The progression of Marques-Silva, Janota and Belov (Minimal sets over monotone predicates in
 * Boolean formulae, 2013). It drops 1, 2, 4, … sentences until the rest is sound, and then bisects
 * for the one that is needed: O(k·log(1 + n/k)) tests for a conflict of k among n sentences.
 */
public final class Progression implements ConflictFinder {
  @Override
  public String name() {
    return "progression";
  }

  @Override
  public String description() {
    return "One minimal conflict, by dropping ever longer runs of sentences";
  }

  @Override
  public List<IndexSet> minimize(IndexSet conflict, Oracle oracle) {
    IndexSet needed = IndexSet.EMPTY;
    IndexSet rest = conflict;
    long step = 1;
    while (!rest.isEmpty()) {
      int run = (int) Math.min(step, rest.size());
      if (oracle.conflicts(needed.union(after(rest, run))) instanceof Verdict.Yes yes) {
        rest = after(rest, run).intersection(yes.core());
        step *= 2;
      } else {
        rest = after(rest, needless(needed, rest, run, oracle));
        needed = needed.with(rest.next(0));
        rest = after(rest, 1);
        step = 1;
      }
    }
    return List.of(needed);
  }

  /** Returns how many of the first sentences can go, given that {@code tooMany} cannot. */
  private static int needless(IndexSet needed, IndexSet rest, int tooMany, Oracle oracle) {
    int low = 0;
    int high = tooMany;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (oracle.conflicts(needed.union(after(rest, middle))).isYes()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static IndexSet after(IndexSet sentences, int count) {
    return IndexSet.of(sentences.stream().skip(count));
  }
}
