package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** One piece of work: Inquest's command, the peers beside it, and the targets. */
final class Row {
  private final String name;
  private final Command subject;
  private final Map<String, Command> peers = new LinkedHashMap<>();
  private final Map<String, ToDoubleFunction<JsonNode>> readings = new LinkedHashMap<>();
  private final List<Target> targets = new ArrayList<>();

  /** The timings of a row, with those of the peers by their names. */
  record Outcome(Timing subject, Map<String, Timing> peers) {}

  Row(String name, Command subject) {
    this.name = name;
    this.subject = subject;
  }

  Row beside(String peer, Command command) {
    peers.put(peer, command);
    return this;
  }

  /** Adds a column of seconds that Inquest reports itself, with their target. */
  Row reading(String column, double limit, ToDoubleFunction<JsonNode> seconds) {
    readings.put(column + " s", seconds);
    return aiming(Target.reading(column, limit, seconds));
  }

  /** Adds the median and the worst wait for a question after the first, with their targets. */
  Row readingLaterWaits() {
    return reading("median", 0.1, json -> Timing.median(Timing.laterWaits(json)))
        .reading("worst", 1, json -> Timing.laterWaits(json).max().orElse(Double.NaN));
  }

  /** Adds a column that is worked out from Inquest's result. */
  Row column(String heading, ToDoubleFunction<JsonNode> figure) {
    readings.put(heading, figure);
    return this;
  }

  /** Adds a column for a figure in the command's JSON. */
  Row showing(String heading, ToDoubleFunction<JsonNode> figure) {
    readings.put(heading, figure);
    return this;
  }

  Row aiming(Target target) {
    targets.add(target);
    return this;
  }

  Outcome measure(Stopwatch stopwatch) throws IOException, InterruptedException {
    Timing own = stopwatch.time(subject);
    Map<String, Timing> others = new LinkedHashMap<>();
    for (Map.Entry<String, Command> peer : peers.entrySet()) {
      others.put(peer.getKey(), stopwatch.time(peer.getValue()));
    }
    return new Outcome(own, others);
  }

  String name() {
    return name;
  }

  List<String> peers() {
    return List.copyOf(peers.keySet());
  }

  Map<String, ToDoubleFunction<JsonNode>> readings() {
    return readings;
  }

  List<Target> targets() {
    return targets;
  }
}
