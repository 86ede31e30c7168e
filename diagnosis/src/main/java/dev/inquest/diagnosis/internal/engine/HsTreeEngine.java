package dev.inquest.diagnosis.internal.engine;

import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;

/**
 * The hitting set tree of Reiter (A theory of diagnosis from first principles, 1987), by uniform
 * cost and with reuse of conflicts. It calls the conflict finder once for each conflict and each
 * diagnosis, but opens up to c^d nodes for conflicts of size c and diagnoses of size d.
 */
public final class HsTreeEngine implements DiagnosisEngine {
  @Override
  public String name() {
    return "hs-tree";
  }

  @Override
  public String description() {
    return "Reiter's hitting set tree, most probable first, built anew after each answer";
  }

  @Override
  public Search open(SearchSpace space) {
    return new HsTree(space);
  }
}
