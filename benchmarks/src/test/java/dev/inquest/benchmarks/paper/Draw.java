package dev.inquest.benchmarks.paper;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random sets of leading diagnoses. */
final class Draw {
  private Draw() {}

  /** Returns up to so many minimal diagnoses: the best under random fault probabilities. */
  static List<IndexSet> diagnoses(Diagnoser<?> diagnoser, int count, long seed) {
    double[] priors =
        new SplittableRandom(seed).doubles(diagnoser.dpi().knowledge().size(), 0.01, 0.5).toArray();
    Listing<Diagnosis> found = diagnoser.withProbabilities(i -> priors[i]).diagnoses(count);
    if (found.undecided().isPresent()) {
      throw new UndecidedException(found.undecided().get());
    }
    return found.items().stream().map(Diagnosis::sentences).toList();
  }

  /** Gives them uniformly random probabilities that sum to 1, and puts the most probable first. */
  static List<Diagnosis> weighted(List<IndexSet> diagnoses, long seed) {
    double[] weights = new SplittableRandom(seed).split().doubles(diagnoses.size()).toArray();
    double sum = Arrays.stream(weights).sum();
    return IntStream.range(0, weights.length)
        .mapToObj(i -> new Diagnosis(diagnoses.get(i), weights[i] / sum))
        .sorted(Comparator.comparingDouble(Diagnosis::probability).reversed())
        .toList();
  }
}
