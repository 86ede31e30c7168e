package dev.inquest.experiments.internal.report;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The trials that two sides both finished. Inquiries of one side that share a trial are not
 * independent, so they count as one: their mean.
 */
final class PairedTrials {
  private final Map<List<String>, List<Observation>> first;
  private final Map<List<String>, List<Observation>> second;
  private final List<List<String>> trials;
  private final int planned;

  PairedTrials(List<Observation> first, List<Observation> second) {
    this.first = Observations.group(first, Observation::trial);
    this.second = Observations.group(second, Observation::trial);
    List<List<String>> all =
        Stream.concat(first.stream(), second.stream()).map(Observation::trial).distinct().toList();
    planned = all.size();
    trials = all.stream().filter(t -> finished(this.first, t) && finished(this.second, t)).toList();
  }

  int count() {
    return trials.size();
  }

  int planned() {
    return planned;
  }

  /** In how many of the pairs a side ended at the wrong diagnosis. */
  long missed() {
    return trials.stream()
        .filter(
            t ->
                rows(first, t).stream().anyMatch(Observation::missed)
                    || rows(second, t).stream().anyMatch(Observation::missed))
        .count();
  }

  Estimate difference(ToDoubleFunction<Observation> cost) {
    return Estimate.difference(values(first, cost), values(second, cost));
  }

  Estimate percent(ToDoubleFunction<Observation> cost) {
    return Estimate.percent(values(first, cost), values(second, cost));
  }

  private double[] values(
      Map<List<String>, List<Observation>> side, ToDoubleFunction<Observation> cost) {
    return trials.stream()
        .mapToDouble(t -> rows(side, t).stream().mapToDouble(cost).average().orElseThrow())
        .toArray();
  }

  private static boolean finished(Map<List<String>, List<Observation>> side, List<String> trial) {
    return side.containsKey(trial) && rows(side, trial).stream().allMatch(Observation::finished);
  }

  private static List<Observation> rows(
      Map<List<String>, List<Observation>> side, List<String> trial) {
    return side.getOrDefault(trial, List.of());
  }
}
