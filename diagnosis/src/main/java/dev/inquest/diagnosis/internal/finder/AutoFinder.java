package dev.inquest.diagnosis.internal.finder;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.List;

/** Leaves the work to the reasoner if it has a way of its own, and else to {@link QuickXplain}. */
public final class AutoFinder implements ConflictFinder {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "One minimal conflict in the reasoner's own way, or else by quickxplain";
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public List<IndexSet> minimize(IndexSet conflict, Oracle oracle) {
    return List.of(minimal(conflict, oracle));
  }

  /** Returns one minimal conflict within {@code conflict}. The empty set must be none. */
  public static IndexSet minimal(IndexSet conflict, Oracle oracle) {
    return oracle
        .minimalCore(conflict)
        .orElseGet(() -> Minimiser.byCores(conflict, oracle::conflicts));
  }
}
