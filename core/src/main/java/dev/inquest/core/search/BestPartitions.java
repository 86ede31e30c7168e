package dev.inquest.core.search;

import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QuerySelectionMeasure;
import java.util.ArrayList;
import java.util.List;

/** The best partitions met so far that still have a query. They tie on the measure. */
final class BestPartitions {
  /** Values this near are equal: sums of probabilities differ with their order. */
  private static final double TOLERANCE = 1e-12;

  /** How far rounding may lift a bound above a value that it bounds. */
  private static final double BOUND_ROUNDING = 1e-6;

  /** Each tie costs a run of P2, and even probabilities of many diagnoses make millions. */
  private static final int FEW_TIES = 8;

  private final QuerySelectionMeasure measure;
  private final QuerySpace space;
  private final Traits traits;
  private final SearchBudget budget;
  private final boolean allTies;
  private final List<QPartition> partitions = new ArrayList<>();
  private final List<IndexSet> witnesses = new ArrayList<>();
  private double value = Double.POSITIVE_INFINITY;
  private long rated;
  private int mostTies;

  /** Keeps all ties, or else the first few and their mirror images. */
  BestPartitions(
      QuerySelectionMeasure measure,
      QuerySpace space,
      Traits traits,
      SearchBudget budget,
      boolean allTies) {
    this.allTies = allTies;
    mostTies = allTies ? Integer.MAX_VALUE : FEW_TIES;
    this.measure = measure;
    this.space = space;
    this.traits = traits;
    this.budget = budget;
  }

  /** Rates a canonical partition, and keeps it if it leads and not all its queries are skipped. */
  void offer(QPartition partition) {
    // A sum that was carried along a path is rounded by that path, which must not decide a tie.
    double rating =
        rate(allTies ? QPartition.canonical(space.diagnoses(), partition.positive()) : partition);
    if (!wants(rating)) {
      return;
    }
    if (space.skipped().isEmpty()) {
      keep(partition, rating);
    } else if (budget.allowsMore()) {
      budget.spend(space.size());
      CheapestQuery.any(space, traits.minimal(partition), budget)
          .ifPresent(query -> keep(partition, rating, query));
    }
  }

  /** Does the same for the partition of a query that is known not to be skipped. */
  void offer(IndexSet query) {
    QPartition partition = space.partitionOf(query);
    double rating = rate(partition);
    if (wants(rating)) {
      keep(partition, rating, query);
    }
  }

  /** Offers the leaders with their sides swapped, which most measures rate the same. */
  void offerMirrors() {
    mostTies = Integer.MAX_VALUE;
    for (QPartition leader : List.copyOf(partitions)) {
      space.mirror(leader).filter(mirror -> !partitions.contains(mirror)).ifPresent(this::offer);
    }
  }

  private double rate(QPartition partition) {
    rated++;
    double rating = measure.value(partition);
    if (Double.isNaN(rating)) {
      throw new IllegalStateException("the measure '" + measure.name() + "' rated a partition NaN");
    }
    return rating;
  }

  private boolean wants(double rating) {
    return beatenBy(rating) || (rating <= value + TOLERANCE && partitions.size() < mostTies);
  }

  private void keep(QPartition partition, double rating, IndexSet witness) {
    keep(partition, rating);
    witnesses.add(witness);
  }

  private void keep(QPartition partition, double rating) {
    if (beatenBy(rating)) {
      partitions.clear();
      witnesses.clear();
      value = rating;
    }
    partitions.add(partition);
  }

  /** Tells whether partitions with no value below this bound may still be wanted. */
  boolean openTo(double bound) {
    return beatenBy(bound) || (allTies && bound <= value + BOUND_ROUNDING);
  }

  private boolean beatenBy(double rating) {
    return partitions.isEmpty() || rating < value - TOLERANCE;
  }

  boolean reach(double goal) {
    return !allTies && !partitions.isEmpty() && value <= goal + TOLERANCE;
  }

  List<QPartition> partitions() {
    return partitions;
  }

  /** Returns the queries already known for these partitions, so that P2 cannot end with none. */
  List<IndexSet> witnesses() {
    return witnesses;
  }

  long rated() {
    return rated;
  }
}
