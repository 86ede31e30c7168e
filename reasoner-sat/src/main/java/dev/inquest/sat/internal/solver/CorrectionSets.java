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

/**
 * Lists minimal diagnoses as minimal correction sets, with one solver call for each. Every
 * condition has its own copy of the variables, and all copies share the suspects' selectors. A
 * model keeps a maximal set of suspects; a clause then blocks that set and its subsets.
 */
final class CorrectionSets implements DirectSearch {
  private final Gates gates;
  private final int[] suspects;
  private final Deque<Condition> unencoded;
  private final Cancellation cancellation;
  private final SatSolver solver;

  /** By sentence. */
  private final int[] selectors;

  CorrectionSets(
      Gates gates, IndexSet suspects, List<Condition> conditions, Cancellation cancellation) {
    this.gates = gates;
    this.suspects = suspects.toArray();
    this.unencoded = new ArrayDeque<>(conditions);
    this.cancellation = cancellation;
    solver = new SatSolver(cancellation);
    selectors = new int[gates.size()];
    for (int suspect : this.suspects) {
      selectors[suspect] = solver.newMaximised();
    }
  }

  @Override
  public Optional<IndexSet> next() {
    while (!unencoded.isEmpty()) {
      // A copy that a cancellation leaves half written only repeats part of the next one.
      encode(unencoded.getFirst());
      unencoded.removeFirst();
    }
    if (!solver.solve()) {
      return Optional.empty();
    }
    BitSet dropped = new BitSet();
    for (int suspect : suspects) {
      if (!solver.value(selectors[suspect])) {
        dropped.set(suspect);
      }
    }
    IndexSet diagnosis = IndexSet.of(dropped);
    exclude(diagnosis);
    return Optional.of(diagnosis);
  }

  @Override
  public void exclude(IndexSet diagnosis) {
    solver.add(diagnosis.stream().map(suspect -> selectors[suspect]).toArray());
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
    for (int suspect : suspects) {
      cancellation.check();
      copy.require(selectors[suspect], gates.get(suspect));
    }
  }
}
