package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The runs of one command. Only runs that ended, with a right result, give figures. */
sealed interface Timing {
  /** One run: wall and CPU time in seconds, and the peak of resident memory. */
  record Run(double wall, double cpu, double megabytes, JsonNode result) {}

  /** Every run ended, and was right. */
  record Finished(List<Run> runs) implements Timing {
    double median(ToDoubleFunction<Run> figure) {
      return Timing.median(runs.stream().mapToDouble(figure));
    }

    double wall() {
      return median(Run::wall);
    }
  }

  /** A run was stopped after this many seconds. */
  record Capped(long seconds) implements Timing {}

  /** A run failed, or its result was wrong. */
  record Failed(String cause) implements Timing {}

  /** The seconds that a simulated user waited for each question but the first. */
  static DoubleStream laterWaits(JsonNode json) {
    JsonNode steps = json.path("steps");
    return IntStream.range(1, steps.size())
        .mapToDouble(i -> steps.get(i).required("millis").asDouble() / 1000);
  }

  /** NaN where there are no values. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int n = sorted.length;
    return n == 0 ? Double.NaN : (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;
  }
}
