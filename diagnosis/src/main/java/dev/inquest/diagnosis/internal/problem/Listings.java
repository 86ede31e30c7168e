package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Ranks and amends lists of results. */
public final class Listings {
  private Listings() {}

  public static <T> Listing<T> withItems(Listing<T> old, List<T> items) {
    return new Listing<>(old.status(), items, old.complete(), old.ranked(), old.undecided());
  }

  public static <T> Listing<T> cutShort(Status status, List<T> items, UndecidedException cause) {
    return new Listing<>(
        status, items, false, false, Optional.of(String.valueOf(cause.getMessage())));
  }

  /** Scales the probabilities to sum to 1, and puts the highest first. Ties keep their order. */
  public static List<Diagnosis> ranked(
      List<IndexSet> diagnoses, ToDoubleFunction<IndexSet> logProbability) {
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
