package dev.inquest.diagnosis.internal.engine;

import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The sets that have labelled nodes, kept for reuse. None contains another. */
final class NodeLabels {
  private final List<IndexSet> bySize = new ArrayList<>();

  /** Returns the smallest that the path does not hit. */
  Optional<IndexSet> missedBy(IndexSet path) {
    return bySize.stream().filter(label -> !label.intersects(path)).findFirst();
  }

  /** Returns whether the label took the place of a larger one. */
  boolean add(IndexSet label) {
    if (bySize.stream().anyMatch(label::containsAll)) {
      return false;
    }
    boolean replaced = bySize.removeIf(old -> old.containsAll(label));
    bySize.add(label);
    bySize.sort(Comparator.comparingInt(IndexSet::size));
    return replaced;
  }

  List<IndexSet> all() {
    return List.copyOf(bySize);
  }
}
