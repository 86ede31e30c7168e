package dev.inquest.diagnosis.internal.engine;

import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.List;

/**
 * The default engine. It takes the best hitting sets of the conflicts known so far, and calls the
 * reasoner only to confirm them. A candidate that fails yields a new conflict.
 */
public final class HittingSetEngine implements DiagnosisEngine {
  @Override
  public String name() {
    return "hitting-sets";
  }

  @Override
  public String description() {
    return "Confirms the best hitting sets of the known conflicts, and keeps them across answers";
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public Search open(SearchSpace space) {
    return new HittingSetSearch(space, List.of());
  }
}
