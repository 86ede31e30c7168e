package dev.inquest.diagnosis.internal.engine;

import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;

/**
 * Inv-HS-Tree of Shchekotykhin, Friedrich, Rodler and Fleiss (Sequential diagnosis of high
 * cardinality faults in knowledge-bases by direct diagnosis generation, 2014). A diagnosis of d
 * among n sentences takes about 2d·log(n/d) tests. They come in no order of probability, so a
 * question is chosen for the first ones, and to name the best it must find them all.
 */
public final class InverseHsTreeEngine implements DiagnosisEngine {
  @Override
  public String name() {
    return "inverse-hs-tree";
  }

  @Override
  public String description() {
    return "Finds diagnoses directly, with no conflicts; asks about some, not the most probable";
  }

  @Override
  public Search open(SearchSpace space) {
    return new InverseHsTree(space);
  }
}
