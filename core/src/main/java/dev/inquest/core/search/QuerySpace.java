package dev.inquest.core.search;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The queries that can be asked about some diagnoses, given what the user has skipped. */
final class QuerySpace {
  private final List<Diagnosis> diagnoses;
  private final List<IndexSet> skipped;
  private final int[][] askable;
  private final int sentenceLimit;

  QuerySpace(List<Diagnosis> diagnoses, List<IndexSet> skipped) {
    this.diagnoses = List.copyOf(diagnoses);
    // A sentence skipped by itself is in no query, so the search need never see it.
    IndexSet banned = IndexSet.unionOf(skipped.stream().filter(set -> set.size() == 1).toList());
    this.skipped = skipped.stream().filter(set -> !set.intersects(banned)).toList();
    askable = new int[diagnoses.size()][];
    int highest = -1;
    for (int d = 0; d < askable.length; d++) {
      IndexSet sentences = this.diagnoses.get(d).sentences();
      askable[d] = (sentences.intersects(banned) ? sentences.minus(banned) : sentences).toArray();
      for (int sentence : askable[d]) {
        highest = Math.max(highest, sentence);
      }
    }
    sentenceLimit = highest + 1;
  }

  List<Diagnosis> diagnoses() {
    return diagnoses;
  }

  int size() {
    return askable.length;
  }

  /** Returns the sentences of a diagnosis that may stand in a query, ascending. Not a copy. */
  int[] askable(int diagnosis) {
    return askable[diagnosis];
  }

  /** Returns a number above every askable sentence. */
  int sentenceLimit() {
    return sentenceLimit;
  }

  /** Returns the sets of askable sentences that no query may contain. */
  List<IndexSet> skipped() {
    return skipped;
  }

  /** Returns the least partition: only a diagnosis with no askable sentence is in its D+. */
  QPartition start() {
    return positiveWhere(d -> askable[d].length == 0);
  }

  QPartition partitionOf(IndexSet query) {
    return positiveWhere(d -> !diagnoses.get(d).sentences().intersects(query));
  }

  /** Returns the partition with D+ and D− swapped, if some query has it. */
  Optional<QPartition> mirror(QPartition partition) {
    BitSet covered = new BitSet(sentenceLimit);
    partition.negative().stream().flatMap(d -> Arrays.stream(askable[d])).forEach(covered::set);
    QPartition mirror = positiveWhere(d -> Arrays.stream(askable[d]).allMatch(covered::get));
    return mirror.negativeCount() == partition.positiveCount()
        ? Optional.of(mirror)
        : Optional.empty();
  }

  QPartition positiveWhere(IntPredicate positive) {
    BitSet members = new BitSet(size());
    for (int d = 0; d < size(); d++) {
      if (positive.test(d)) {
        members.set(d);
      }
    }
    return QPartition.canonical(diagnoses, IndexSet.of(members));
  }

  /**
   * Returns the one-sentence query that splits the probability most evenly. Every query contains a
   * one-sentence query, so if there is none, no query is left at all.
   */
  OptionalInt evenestSentence() {
    if (skipped.contains(IndexSet.EMPTY)) {
      return OptionalInt.empty();
    }
    int[] count = new int[sentenceLimit];
    double[] probability = new double[sentenceLimit];
    for (int d = 0; d < size(); d++) {
      for (int sentence : askable[d]) {
        count[sentence]++;
        probability[sentence] += diagnoses.get(d).probability();
      }
    }
    return IntStream.range(0, sentenceLimit)
        .filter(s -> count[s] > 0 && count[s] < size())
        .reduce((a, b) -> Math.abs(probability[b] - 0.5) < Math.abs(probability[a] - 0.5) ? b : a);
  }
}
