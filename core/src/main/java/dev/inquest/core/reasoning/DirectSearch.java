package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;
import java.util.Optional;

/** Lists minimal diagnoses in any order, without conflicts, of which there may be far more. */
public interface DirectSearch {
  /** Returns a minimal diagnosis that was neither returned nor excluded; empty if there is none. */
  Optional<IndexSet> next();

  /** Tells of a minimal diagnosis that was found by other means. */
  void exclude(IndexSet diagnosis);
}
