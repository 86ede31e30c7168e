package dev.inquest.diagnosis.internal.engine;

import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;

/**
 * DynamicHS of Rodler (DynamicHS: streamlining Reiter's hitting-set tree for sequential diagnosis,
 * 2023). The first search is that of {@link HsDagEngine}; after an answer it goes on from the old
 * leaves. Where the paper stores duplicate nodes to replace pruned ones, a node here has several
 * parents. Each answer costs one copy of the graph, so that it can be undone.
 */
public final class DynamicHsEngine implements DiagnosisEngine {
  @Override
  public String name() {
    return "dynamic-hs";
  }

  @Override
  public String description() {
    return "Rodler's hitting set tree, which is kept and pruned across answers";
  }

  @Override
  public Search open(SearchSpace space) {
    return new HsDag(space);
  }
}
