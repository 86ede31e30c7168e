package dev.inquest.core.search;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Families of minimal diagnoses, and what brute force says about their queries. */
final class Families {
  static final int SENTENCES = 9;

  /** The running example of the paper: D1 to D6 are at positions 0 to 5. */
  static final List<Diagnosis> PAPER =
      List.of(
          new Diagnosis(IndexSet.of(2, 3), 0.01), new Diagnosis(IndexSet.of(2, 5), 0.33),
          new Diagnosis(IndexSet.of(2, 6), 0.14), new Diagnosis(IndexSet.of(2, 7), 0.07),
          new Diagnosis(IndexSet.of(1, 4, 7), 0.41), new Diagnosis(IndexSet.of(3, 4, 7), 0.04));

  private Families() {}

  /** Sentences lie 32 apart, so that they span words and collide in signatures. */
  static IndexSet randomSet(Random random, int draws) {
    return IndexSet.of(random.ints(draws, 0, SENTENCES).map(s -> 32 * s));
  }

  static List<Diagnosis> random(Random random) {
    List<IndexSet> sets = new ArrayList<>();
    while (sets.size() < 2) {
      sets.clear();
      int size = 1 + random.nextInt(4);
      for (int tries = 2 + random.nextInt(20); tries > 0; tries--) {
        IndexSet next = randomSet(random, size + random.nextInt(2));
        if (sets.stream().noneMatch(set -> set.containsAll(next) || next.containsAll(set))) {
          sets.add(next);
        }
      }
    }
    double[] weights = random.doubles(sets.size(), 0.01, 1).toArray();
    double sum = Arrays.stream(weights).sum();
    return IntStream.range(0, sets.size())
        .mapToObj(i -> new Diagnosis(sets.get(i), weights[i] / sum))
        .toList();
  }

  static List<Diagnosis> even(List<IndexSet> sets) {
    return sets.stream().map(set -> new Diagnosis(set, 1.0 / sets.size())).toList();
  }

  /** Returns every query that contains no skipped set, by its D+. */
  static Map<IndexSet, List<IndexSet>> queries(List<Diagnosis> diagnoses, List<IndexSet> skipped) {
    int[] all = IndexSet.unionOf(diagnoses.stream().map(Diagnosis::sentences).toList()).toArray();
    Map<IndexSet, List<IndexSet>> queries = new TreeMap<>();
    for (long mask = 1; mask < 1L << all.length; mask++) {
      IndexSet query = IndexSet.of(BitSet.valueOf(new long[] {mask}).stream().map(i -> all[i]));
      IndexSet positive = positive(diagnoses, query);
      if (!positive.isEmpty() && skipped.stream().noneMatch(query::containsAll)) {
        queries.computeIfAbsent(positive, unused -> new ArrayList<>()).add(query);
      }
    }
    return queries;
  }

  static IndexSet positive(List<Diagnosis> diagnoses, IndexSet query) {
    return IndexSet.range(0, diagnoses.size())
        .filter(d -> !diagnoses.get(d).sentences().intersects(query));
  }
}
