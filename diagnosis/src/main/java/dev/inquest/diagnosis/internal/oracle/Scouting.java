package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.IndexSet;
import java.util.List;
import java.util.function.Supplier;

/** Finds conflicts beside a search. */
@FunctionalInterface
public interface Scouting {
  Scouting NONE = known -> List.of();

  /**
   * Is called before a test of the search. Returns minimal conflicts that were found meanwhile, and
   * looks for one that is not among those known.
   */
  List<IndexSet> exchange(Supplier<List<IndexSet>> known);
}
