package dev.inquest.benchmarks.paper;

import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.diagnosis.internal.question.SubsetSearch;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** OLD alone, with no fallback. An instance keeps the counts of one run. */
final class CountedSubsets implements QuestionSource {
  private final Set<QPartition> partitions = new HashSet<>();
  private long subsets;

  @Override
  public String name() {
    return "subsets";
  }

  /** Returns the q-partitions that it met. */
  Set<QPartition> partitions() {
    return partitions;
  }

  /** Returns how many subsets of the diagnoses it tried. */
  long subsets() {
    return subsets;
  }

  @Override
  public <S> Optional<Query<S>> best(QuestionContext<S> context) {
    SubsetSearch<S> search = new SubsetSearch<>(context, partitions::add);
    try {
      return search.best();
    } finally {
      subsets = search.subsets();
    }
  }
}
