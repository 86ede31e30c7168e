package dev.inquest.diagnosis.spi;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import java.util.Optional;

/** A monotonic test of sets of sentences: a yes for one set is a yes for each superset. */
@FunctionalInterface
public interface Oracle {
  /** Tells whether these sentences cannot all be kept. */
  Verdict conflicts(IndexSet kept);

  /** Returns a minimal conflict within this one, if the reasoner has a quick way of its own. */
  default Optional<IndexSet> minimalCore(IndexSet conflict) {
    return Optional.empty();
  }
}
