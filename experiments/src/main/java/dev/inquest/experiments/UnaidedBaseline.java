package dev.inquest.experiments;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The baseline: a user who asks nobody. They read the smallest conflict one sentence at a time,
 * most suspect first, until they find the wrong one, and then take the next conflict that is left.
 * They read no sentence twice.
 */
final class UnaidedBaseline {
  private UnaidedBaseline() {}

  /** Returns the sentences that are read, in order. The target hits each of the conflicts. */
  static List<Integer> read(Dpi<?> dpi, List<IndexSet> conflicts, IndexSet target) {
    Comparator<Integer> mostSuspect =
        Comparator.<Integer>comparingDouble(i -> -dpi.knowledge().get(i).probability())
            .thenComparing(i -> i);
    List<Integer> read = new ArrayList<>();
    List<IndexSet> open = new ArrayList<>(conflicts);
    while (!open.isEmpty()) {
      IndexSet smallest =
          Collections.min(
              open,
              Comparator.comparingInt(IndexSet::size).thenComparing(Comparator.naturalOrder()));
      for (int sentence : smallest.stream().boxed().sorted(mostSuspect).toList()) {
        read.add(sentence);
        if (target.contains(sentence)) {
          open.removeIf(conflict -> conflict.contains(sentence));
          break;
        }
        open.replaceAll(conflict -> conflict.without(sentence));
      }
      if (open.contains(IndexSet.EMPTY)) {
        throw new IllegalArgumentException("the target misses a conflict");
      }
    }
    return read;
  }
}
