package dev.inquest.diagnosis.spi;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.DirectSearch;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A problem as an engine sees it: numbered suspects with weights, and a test. Keeping all suspects
 * is a conflict, and keeping none is not.
 */
public interface SearchSpace extends Oracle {
  IndexSet suspects();

  /** Returns a number above 0. The lighter of two diagnoses is the more probable. */
  long weight(int suspect);

  default long weight(IndexSet suspects) {
    return suspects.stream().mapToLong(this::weight).sum();
  }

  /** Returns the one order in which diagnoses are listed, best first. */
  default Comparator<IndexSet> order() {
    return Comparator.<IndexSet>comparingLong(this::weight)
        .thenComparing(Comparator.naturalOrder());
  }

  /**
   * Returns conflicts among these suspects from the user's conflict finder, or none if there is
   * none. Each is minimal for the one test case or requirement that it breaks.
   */
  List<IndexSet> conflictsIn(IndexSet kept);

  /** Is like {@link #conflictsIn}, but may leave a large conflict that looks minimal as it is. */
  default List<IndexSet> roughConflictsIn(IndexSet kept) {
    return conflictsIn(kept);
  }

  /** Returns sets of suspects such that each minimal conflict lies within one. */
  default List<IndexSet> parts() {
    return List.of(suspects());
  }

  /** Starts the reasoner's own search for diagnoses, if it has one. */
  default Optional<DirectSearch> directSearch() {
    return Optional.empty();
  }

  /** Is polled by the tests above. An engine polls it in any long loop without them. */
  Cancellation cancellation();
}
