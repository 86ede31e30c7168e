package dev.inquest.benchmarks.timing;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded families of minimal diagnoses, shaped like those of real problems. */
public enum Family {
  /** Disjoint conflicts of 2 to 6 sentences, whose choices multiply, as in a faulty ontology. */
  INDEPENDENT {
    @Override
    List<IndexSet> diagnoses(int count, Random random) {
      List<IndexSet> diagnoses = List.of(IndexSet.EMPTY);
      int[] sentences = shuffled(random);
      for (int used = 0; diagnoses.size() < count; ) {
        int size = 2 + random.nextInt(5);
        diagnoses =
            hitting(diagnoses, IndexSet.of(Arrays.copyOfRange(sentences, used, used + size)));
        used += size;
      }
      return diagnoses;
    }
  },

  /** Conflicts of 2 to 6 among 40 sentences, which overlap, as in a faulty alignment. */
  OVERLAPPING {
    @Override
    List<IndexSet> diagnoses(int count, Random random) {
      List<IndexSet> diagnoses = List.of(IndexSet.EMPTY);
      int[] sentences = shuffled(random);
      while (diagnoses.size() < count) {
        diagnoses =
            hitting(
                diagnoses,
                IndexSet.of(
                    random
                        .ints(0, 40)
                        .distinct()
                        .limit(2 + random.nextInt(5))
                        .map(i -> sentences[i])));
      }
      return diagnoses;
    }
  },

  /** One conflict, as in a device with a single fault. Each step of P1 moves one diagnosis. */
  SINGLE_FAULT {
    @Override
    List<IndexSet> diagnoses(int count, Random random) {
      return IntStream.range(0, count).mapToObj(IndexSet::of).toList();
    }
  };

  private static final int SENTENCES = 2000;

  /** Returns at least this many. */
  abstract List<IndexSet> diagnoses(int count, Random random);

  /** Returns the smallest diagnoses. If one is dominant, it holds 90% of the probability. */
  List<Diagnosis> leading(int count, boolean dominant, long seed) {
    List<IndexSet> sets =
        diagnoses(count, new Random(seed)).stream()
            .sorted(
                Comparator.comparingInt(IndexSet::size).thenComparing(Comparator.naturalOrder()))
            .toList();
    double each = dominant ? 0.1 / (count - 1) : 1.0 / count;
    return IntStream.range(0, count)
        .mapToObj(i -> new Diagnosis(sets.get(i), dominant && i == 0 ? 0.9 : each))
        .toList();
  }

  private static int[] shuffled(Random random) {
    return random.ints(0, SENTENCES).distinct().limit(200).toArray();
  }

  /** Returns the minimal diagnoses after one more conflict, by Berge's rule. */
  private static List<IndexSet> hitting(List<IndexSet> diagnoses, IndexSet conflict) {
    List<IndexSet> kept = diagnoses.stream().filter(conflict::intersects).toList();
    List<IndexSet> next = new ArrayList<>(kept);
    for (IndexSet diagnosis : diagnoses) {
      if (!diagnosis.intersects(conflict)) {
        conflict.stream()
            .mapToObj(diagnosis::with)
            .filter(grown -> kept.stream().noneMatch(grown::containsAll))
            .forEach(next::add);
      }
    }
    return next;
  }
}
