package dev.inquest.diagnosis;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns the logarithms of unscaled probabilities into shares of a list. */
final class Ranking {
  private Ranking() {}

  /** Returns the diagnoses most probable first. Those that tie keep their order. */
  static List<Diagnosis> of(List<IndexSet> diagnoses, ToDoubleFunction<IndexSet> logProbability) {
    double[] logs = diagnoses.stream().mapToDouble(logProbability).toArray();
    double highest = Arrays.stream(logs).max().orElse(0);
    double[] scaled = Arrays.stream(logs).map(log -> StrictMath.exp(log - highest)).toArray();
    double sum = Arrays.stream(scaled).sum();
    return IntStream.range(0, logs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -logs[i]))
        .map(i -> new Diagnosis(diagnoses.get(i), scaled[i] / sum))
        .toList();
  }
}
