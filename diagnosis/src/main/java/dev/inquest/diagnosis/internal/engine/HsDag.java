package dev.inquest.diagnosis.internal.engine;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The hitting set graph. A node is its path, and its edges are the members of its label. Each
 * minimal diagnosis that is not yet found contains an open node.
 */
final class HsDag implements DiagnosisEngine.Search {
  private final SearchSpace space;
  private final Frontier open;
  private final Map<IndexSet, IndexSet> inner = new HashMap<>();
  private final Set<IndexSet> closed = new HashSet<>();
  private final NodeLabels conflicts = new NodeLabels();
  private final List<IndexSet> diagnoses = new ArrayList<>();

  /** Conflicts and diagnoses from before the last answer, not looked at since. */
  private final Set<IndexSet> oldConflicts = new HashSet<>();

  private final Set<IndexSet> oldDiagnoses = new HashSet<>();

  HsDag(SearchSpace space) {
    this.space = space;
    open = new Frontier(space);
    open.add(IndexSet.EMPTY);
  }

  /** A conflict stays one under more test cases, so only the leaves are in doubt. */
  private HsDag(SearchSpace space, HsDag before) {
    this.space = space;
    open = new Frontier(space);
    before.open.paths().forEach(open::add);
    before.closed.forEach(open::add);
    inner.putAll(before.inner);
    before.conflicts.all().forEach(conflicts::add);
    oldConflicts.addAll(conflicts.all());
    oldDiagnoses.addAll(before.diagnoses);
  }

  @Override
  public Optional<DiagnosisEngine.Search> narrowed(SearchSpace narrower) {
    return Optional.of(new HsDag(narrower, this));
  }

  @Override
  public void best(int count, Consumer<IndexSet> found) {
    try {
      pruneAboveRefutedDiagnoses();
      while (diagnoses.size() < count && !open.isEmpty()) {
        space.cancellation().check();
        visit(open.first());
      }
    } finally {
      diagnoses.forEach(found);
    }
  }

  /** An answer that refutes a diagnosis has often made a conflict on its branch smaller. */
  private void pruneAboveRefutedDiagnoses() {
    for (IndexSet path : oldDiagnoses.stream().sorted().toList()) {
      if (open.contains(path) && space.conflicts(space.suspects().minus(path)).isYes()) {
        List<IndexSet> branch = new ArrayList<>();
        for (IndexSet node = parent(path); node != null; node = parent(node)) {
          branch.add(Objects.requireNonNull(inner.get(node)));
        }
        branch.forEach(this::minimizeAgain);
      }
      oldDiagnoses.remove(path);
    }
  }

  private void visit(IndexSet path) {
    if (diagnoses.stream().anyMatch(path::containsAll)) {
      close(path);
      return;
    }
    IndexSet label = conflicts.missedBy(path).orElse(null);
    if (label == null) {
      List<IndexSet> fresh = space.conflictsIn(space.suspects().minus(path));
      // Pruning may take this node away. If not, it is visited again, and then has a label.
      fresh.forEach(this::learn);
      if (fresh.isEmpty()) {
        diagnoses.add(path);
        close(path);
      }
    } else if (oldConflicts.contains(label)) {
      minimizeAgain(label);
    } else {
      open.remove(path);
      inner.put(path, label);
      label.stream()
          .mapToObj(path::with)
          .filter(child -> !inner.containsKey(child) && !closed.contains(child))
          .forEach(open::add);
    }
  }

  private void close(IndexSet path) {
    open.remove(path);
    closed.add(path);
  }

  private void minimizeAgain(IndexSet conflict) {
    if (oldConflicts.contains(conflict)) {
      space.conflictsIn(conflict).forEach(this::learn);
      oldConflicts.remove(conflict);
    }
  }

  /** Puts a conflict in the place of each label that contains it, and cuts the spare edges. */
  private void learn(IndexSet conflict) {
    if (!conflicts.add(conflict)) {
      return;
    }
    Deque<IndexSet> cut = new ArrayDeque<>();
    for (Map.Entry<IndexSet, IndexSet> node : inner.entrySet()) {
      if (node.getValue().containsAll(conflict)) {
        node.getValue().minus(conflict).stream().forEach(edge -> cut.add(node.getKey().with(edge)));
        node.setValue(conflict);
      }
    }
    while (!cut.isEmpty()) {
      IndexSet path = cut.remove();
      if (parent(path) == null) {
        open.remove(path);
        closed.remove(path);
        IndexSet label = inner.remove(path);
        if (label != null) {
          label.stream().forEach(edge -> cut.add(path.with(edge)));
        }
      }
    }
  }

  private @Nullable IndexSet parent(IndexSet path) {
    for (int edge : path.toArray()) {
      IndexSet above = path.without(edge);
      if (inner.getOrDefault(above, IndexSet.EMPTY).contains(edge)) {
        return above;
      }
    }
    return null;
  }
}
