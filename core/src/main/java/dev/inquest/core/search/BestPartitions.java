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

  /** Each tie costs a run of P2, and even probabilities make thousands. */
  private static final int MOST_TIES = 8;

  private final QuerySelectionMeasure measure;
  private final QuerySpace space;
  private final Traits traits;
  private final SearchBudget budget;
  private final List<QPartition> partitions = new ArrayList<>();
  private final List<IndexSet> witnesses = new ArrayList<>();
  private double value = Double.POSITIVE_INFINITY;
  private long rated;

  BestPartitions(
      QuerySelectionMeasure measure, QuerySpace space, Traits traits, SearchBudget budget) {
    this.measure = measure;
    this.space = space;
    this.traits = traits;
    this.budget = budget;
  }

  /** Rates a canonical partition, and keeps it if it leads and not all its queries are skipped. */
  void offer(QPartition partition) {
    double rating = rate(partition);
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

  private double rate(QPartition partition) {
    rated++;
    double rating = measure.value(partition);
    if (Double.isNaN(rating)) {
      throw new IllegalStateException("the measure '" + measure.name() + "' rated a partition NaN");
    }
    return rating;
  }

  private boolean wants(double rating) {
    return beatenBy(rating) || (rating <= value + TOLERANCE && partitions.size() < MOST_TIES);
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

  boolean beatenBy(double rating) {
    return partitions.isEmpty() || rating < value - TOLERANCE;
  }

  boolean reach(double goal) {
    return !partitions.isEmpty() && value <= goal + TOLERANCE;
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
