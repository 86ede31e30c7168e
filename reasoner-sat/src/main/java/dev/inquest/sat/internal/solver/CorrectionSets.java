package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.DirectSearch;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lists minimal diagnoses as minimal correction sets. Every condition has its own copy of the
 * variables, and all copies share the suspects' selectors. A model drops some suspects; the clause
 * "keep one of them" first shrinks that set, and once it is minimal blocks it and its supersets.
 */
final class CorrectionSets implements DirectSearch {
  private final Gates gates;
  private final int[] suspects;
  private final int[] distinct;
  private final Deque<Condition> unencoded;
  private final Cancellation cancellation;
  private final SatSolver solver;

  /** By sentence. */
  private final int[] selectors;

  /** A diagnosis that is blocked, but not yet proven minimal. It outlasts a cancellation. */
  private @Nullable IndexSet pending;

  CorrectionSets(
      Gates gates, IndexSet suspects, List<Condition> conditions, Cancellation cancellation) {
    this.gates = gates;
    this.suspects = suspects.toArray();
    this.unencoded = new ArrayDeque<>(conditions);
    this.cancellation = cancellation;
    solver = new SatSolver(cancellation);
    selectors = new int[gates.size()];
    // A minimal diagnosis holds all copies of a sentence or none, so they share a selector.
    distinct =
        suspects
            .filter(s -> gates.original(s) == s || !suspects.contains(gates.original(s)))
            .toArray();
    for (int suspect : distinct) {
      selectors[suspect] = solver.newWanted();
    }
    for (int suspect : this.suspects) {
      if (selectors[suspect] == 0) {
        selectors[suspect] = selectors[gates.original(suspect)];
      }
    }
  }

  @Override
  public Optional<IndexSet> next() {
    while (!unencoded.isEmpty()) {
      // A copy that a cancellation leaves half written only repeats part of the next one.
      encode(unencoded.getFirst());
      unencoded.removeFirst();
    }
    while (solver.solve(pending == null ? new int[0] : keptBy(pending))) {
      pending = dropped();
      block(pending);
    }
    Optional<IndexSet> minimal = Optional.ofNullable(pending);
    pending = null;
    return minimal;
  }

  @Override
  public void exclude(IndexSet diagnosis) {
    if (pending != null && pending.containsAll(diagnosis)) {
      pending = null;
    }
    block(diagnosis);
  }

  private void block(IndexSet diagnosis) {
    solver.add(diagnosis.stream().map(suspect -> selectors[suspect]).toArray());
  }

  private IndexSet dropped() {
    BitSet dropped = new BitSet();
    for (int suspect : suspects) {
      if (!solver.value(selectors[suspect])) {
        dropped.set(suspect);
      }
    }
    return IndexSet.of(dropped);
  }

  private int[] keptBy(IndexSet diagnosis) {
    Ints kept = new Ints();
    for (int suspect : distinct) {
      if (!diagnosis.contains(suspect)) {
        kept.add(selectors[suspect]);
      }
    }
    return kept.toArray();
  }

  private void encode(Condition condition) {
    Encoder copy = new Encoder(solver);
    for (Gate gate : gates.get(condition.given())) {
      cancellation.check();
      copy.require(Encoder.ALWAYS, gate);
    }
    if (!condition.forbidden().isEmpty()) {
      copy.require(Encoder.ALWAYS, Gate.allOf(gates.get(condition.forbidden())).negate());
    }
    for (int suspect : distinct) {
      cancellation.check();
      copy.require(selectors[suspect], gates.get(suspect));
    }
  }
}
