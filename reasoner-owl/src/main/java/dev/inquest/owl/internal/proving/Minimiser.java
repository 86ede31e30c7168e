package dev.inquest.owl.internal.proving;

import dev.inquest.core.IndexSet;
import java.util.Arrays;
import java.util.function.Predicate;

/** QuickXplain (Junker, 2004), for the few minimal sets that the reasoner needs for itself. */
public final class Minimiser {
  private Minimiser() {}

  /** Returns a minimal subset that passes a monotone test, which the whole set passes. */
  public static IndexSet minimal(IndexSet set, Predicate<IndexSet> test) {
    return set.isEmpty() ? set : needed(IndexSet.EMPTY, true, set.toArray(), test);
  }

  private static IndexSet needed(
      IndexSet kept, boolean grew, int[] open, Predicate<IndexSet> test) {
    if (grew && test.test(kept)) {
      return IndexSet.EMPTY;
    }
    if (open.length == 1) {
      return IndexSet.of(open);
    }
    int[] first = Arrays.copyOf(open, open.length / 2);
    int[] second = Arrays.copyOfRange(open, first.length, open.length);
    IndexSet ofSecond = needed(kept.union(IndexSet.of(first)), true, second, test);
    return ofSecond.union(needed(kept.union(ofSecond), !ofSecond.isEmpty(), first, test));
  }
}
