package dev.inquest.diagnosis.internal.finder;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.List;

/** Junker's divide and conquer; see {@link Minimiser}. */
public final class QuickXplain implements ConflictFinder {
  @Override
  public String name() {
    return "quickxplain";
  }

  @Override
  public String description() {
    return "One minimal conflict by divide and conquer";
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public List<IndexSet> minimize(IndexSet conflict, Oracle oracle) {
    return List.of(Minimiser.byCores(conflict, oracle::conflicts));
  }
}
