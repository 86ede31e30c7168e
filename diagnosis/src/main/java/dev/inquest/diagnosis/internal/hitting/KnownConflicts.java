package dev.inquest.diagnosis.internal.hitting;

import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The conflicts found so far. None holds another, though they need not be minimal. */
public final class KnownConflicts {
  private final List<IndexSet> conflicts;

  public KnownConflicts(Collection<IndexSet> known) {
    conflicts = new ArrayList<>(known);
  }

  public List<IndexSet> all() {
    return List.copyOf(conflicts);
  }

  public void add(IndexSet conflict) {
    if (!anyWithin(conflict)) {
      conflicts.removeIf(known -> known.containsAll(conflict));
      conflicts.add(conflict);
    }
  }

  public boolean anyWithin(IndexSet kept) {
    return conflicts.stream().anyMatch(kept::containsAll);
  }

  /** Returns the suspects that are conflicts by themselves, and so are in every diagnosis. */
  public IndexSet certain() {
    return IndexSet.unionOf(conflicts.stream().filter(conflict -> conflict.size() == 1).toList());
  }

  /** Keeps each suspect in turn unless that completes a conflict, and returns those not kept. */
  public IndexSet greedyHittingSet(Comparator<Integer> keepFirst) {
    Map<Integer, List<Integer>> occurrences = new TreeMap<>(keepFirst);
    int[] missing = new int[conflicts.size()];
    for (int i = 0; i < missing.length; i++) {
      for (int suspect : conflicts.get(i).toArray()) {
        occurrences.computeIfAbsent(suspect, unused -> new ArrayList<>()).add(i);
        missing[i]++;
      }
    }
    BitSet removed = new BitSet();
    occurrences.forEach(
        (suspect, holders) -> {
          if (holders.stream().anyMatch(i -> missing[i] == 1)) {
            removed.set(suspect);
          } else {
            holders.forEach(i -> missing[i]--);
          }
        });
    return IndexSet.of(removed);
  }
}
