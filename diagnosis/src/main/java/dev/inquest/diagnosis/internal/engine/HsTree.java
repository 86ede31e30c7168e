package dev.inquest.diagnosis.internal.engine;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reiter's tree. Only its leaves are stored. It never prunes by a smaller conflict, and so stays
 * complete with conflicts that are not minimal.
 */
final class HsTree implements DiagnosisEngine.Search {
  private final SearchSpace space;
  private final Frontier open;
  private final NodeLabels conflicts = new NodeLabels();
  private final List<IndexSet> diagnoses = new ArrayList<>();

  HsTree(SearchSpace space) {
    this.space = space;
    open = new Frontier(space);
    open.add(IndexSet.EMPTY);
  }

  @Override
  public void best(int count, Consumer<IndexSet> found) {
    try {
      while (diagnoses.size() < count && !open.isEmpty()) {
        space.cancellation().check();
        IndexSet path = open.first();
        if (diagnoses.stream().noneMatch(path::containsAll)) {
          expand(path);
        }
        open.remove(path);
      }
    } finally {
      diagnoses.forEach(found);
    }
  }

  private void expand(IndexSet path) {
    if (conflicts.missedBy(path).isEmpty()) {
      space.conflictsIn(space.suspects().minus(path)).forEach(conflicts::add);
    }
    conflicts
        .missedBy(path)
        .ifPresentOrElse(
            label -> label.stream().forEach(edge -> open.add(path.with(edge))),
            () -> diagnoses.add(path));
  }
}
