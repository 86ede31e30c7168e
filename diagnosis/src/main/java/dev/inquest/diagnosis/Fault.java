package dev.inquest.diagnosis;

import dev.inquest.core.IndexSet;
import java.util.List;

/**
 * Minimal conflicts that share no suspect with any other, and so are repaired by themselves. A
 * minimal diagnosis of the problem is one repair of each fault.
 *
 * @param repairs how many minimal sets of suspects cure it
 */
public record Fault(List<IndexSet> conflicts, int repairs) {
  public Fault {
    conflicts = List.copyOf(conflicts);
  }

  /** Tells whether nothing is left of it without these suspects. */
  public boolean isCuredBy(IndexSet removed) {
    return conflicts.stream().allMatch(removed::intersects);
  }
}
