package dev.inquest.diagnosis.internal.engine;

import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;

/**
 * HS-DAG of Greiner, Smith and Wilkerson (A correction to the algorithm in Reiter's theory of
 * diagnosis, 1989), by uniform cost. It costs what {@link HsTreeEngine} does, less the branches of
 * conflicts that turn out not to be minimal, and keeps every node in memory.
 */
public final class HsDagEngine implements DiagnosisEngine {
  @Override
  public String name() {
    return "hs-dag";
  }

  @Override
  public String description() {
    return "The hitting set graph, with node reuse and pruning, built anew after each answer";
  }

  @Override
  public Search open(SearchSpace space) {
    HsDag graph = new HsDag(space);
    // Hides narrowed(), so that each answer starts a new graph.
    return (count, found) -> graph.best(count, found);
  }
}
