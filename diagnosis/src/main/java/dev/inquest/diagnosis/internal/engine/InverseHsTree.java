package dev.inquest.diagnosis.internal.engine;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A depth-first tree whose labels are diagnoses, and whose paths are sentences to keep. A branch
 * ends where its path is a conflict. No branch takes the edge of an earlier sibling, so no path is
 * met twice, and none has to be remembered.
 */
final class InverseHsTree implements DiagnosisEngine.Search {
  private record Node(IndexSet kept, IndexSet barred) {}

  private final SearchSpace space;
  private final Deque<Node> open = new ArrayDeque<>();
  private final List<IndexSet> diagnoses = new ArrayList<>();
  private final List<IndexSet> deadEnds = new ArrayList<>();

  InverseHsTree(SearchSpace space) {
    this.space = space;
    open.push(new Node(IndexSet.EMPTY, IndexSet.EMPTY));
  }

  @Override
  public void best(int count, Consumer<IndexSet> found) {
    try {
      findMoreThan(Integer.MAX_VALUE);
    } finally {
      diagnoses.forEach(found);
    }
  }

  @Override
  public boolean leading(int count, Consumer<IndexSet> found) {
    int wanted = Math.max(2, count);
    try {
      findMoreThan(wanted);
    } finally {
      diagnoses.stream().limit(wanted).forEach(found);
    }
    return diagnoses.size() <= wanted;
  }

  private void findMoreThan(int count) {
    while (diagnoses.size() <= count && !open.isEmpty()) {
      space.cancellation().check();
      Node node = open.element();
      IndexSet edges = label(node).minus(node.barred());
      open.pop();
      for (int edge : edges.toArray()) {
        edges = edges.without(edge);
        open.push(new Node(node.kept().with(edge), node.barred().union(edges)));
      }
    }
  }

  /** Returns a diagnosis that spares the node's path, or the empty set if there is none. */
  private IndexSet label(Node node) {
    IndexSet kept = node.kept();
    if (deadEnds.stream().anyMatch(kept::containsAll)) {
      return IndexSet.EMPTY;
    }
    Optional<IndexSet> reused =
        diagnoses.stream()
            .filter(diagnosis -> !diagnosis.intersects(kept))
            .min(Comparator.comparingInt(diagnosis -> diagnosis.minus(node.barred()).size()));
    if (reused.isPresent()) {
      return reused.get();
    }
    if (space.conflicts(kept) instanceof Verdict.Yes yes) {
      deadEnds.add(yes.core());
      return IndexSet.EMPTY;
    }
    IndexSet diagnosis = inverseQuickXplain(kept);
    diagnoses.add(diagnosis);
    return diagnosis;
  }

  private IndexSet inverseQuickXplain(IndexSet kept) {
    int[] likeliestFirst =
        space.suspects().minus(kept).stream()
            .boxed()
            .sorted(Comparator.<Integer>comparingLong(space::weight))
            .mapToInt(Integer::intValue)
            .toArray();
    return Minimiser.preferred(
        likeliestFirst, removed -> !space.conflicts(space.suspects().minus(removed)).isYes());
  }
}
