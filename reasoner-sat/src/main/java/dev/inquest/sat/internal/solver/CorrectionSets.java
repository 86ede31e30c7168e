package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.DirectSearch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Lists minimal diagnoses as minimal correction sets. Every condition has its own copy of the
 * variables, and all copies share the suspects' selectors. A model drops some suspects; the clause
 * "keep one of them" first shrinks that set, and once it is minimal blocks it and its supersets. A
 * condition gets its copy only once a candidate breaks it, as a few usually imply the rest.
 */
final class CorrectionSets implements DirectSearch {
  private final NormalFormulas gates;
  private final IndexSet all;
  private final int[] suspects;
  private final int[] distinct;
  private final List<Condition> unencoded;
  private final BiPredicate<IndexSet, Condition> breaks;
  private final Cancellation cancellation;
  private final SatSolver solver;

  /** By sentence. */
  private final int[] selectors;

  /** A diagnosis that is blocked, but not yet proven minimal. It outlasts a cancellation. */
  private @Nullable IndexSet pending;

  CorrectionSets(
      NormalFormulas gates,
      IndexSet suspects,
      List<Condition> conditions,
      BiPredicate<IndexSet, Condition> breaks,
      Cancellation cancellation) {
    this.breaks = breaks;
    this.all = suspects;
    this.gates = gates;
    this.suspects = suspects.toArray();
    this.unencoded = new ArrayList<>(conditions);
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
    while (solver.solve(pending == null ? new int[0] : keptBy(pending))) {
      IndexSet candidate = dropped();
      if (meetsUnencoded(all.minus(candidate))) {
        pending = candidate;
        block(candidate);
      }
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

  /** Encodes the first condition that the kept suspects break, if there is one. */
  private boolean meetsUnencoded(IndexSet kept) {
    for (int i = 0; i < unencoded.size(); i++) {
      if (breaks.test(kept, unencoded.get(i))) {
        // A copy that a cancellation leaves half written only repeats part of the next one.
        encode(unencoded.get(i));
        unencoded.remove(i);
        return false;
      }
    }
    return true;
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
    IntList kept = new IntList();
    for (int suspect : distinct) {
      if (!diagnosis.contains(suspect)) {
        kept.add(selectors[suspect]);
      }
    }
    return kept.toArray();
  }

  private void encode(Condition condition) {
    TseitinEncoder copy = new TseitinEncoder(solver);
    for (NormalFormula gate : gates.get(condition.given())) {
      cancellation.check();
      copy.require(TseitinEncoder.ALWAYS, gate);
    }
    if (!condition.forbidden().isEmpty()) {
      copy.require(
          TseitinEncoder.ALWAYS, NormalFormula.allOf(gates.get(condition.forbidden())).negate());
    }
    for (int suspect : distinct) {
      cancellation.check();
      copy.require(selectors[suspect], gates.get(suspect));
    }
  }
}
