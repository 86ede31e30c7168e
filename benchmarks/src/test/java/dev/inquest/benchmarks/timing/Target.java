package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** What a row should reach. */
record Target(String text, Function<Row.Outcome, Verdict> judge) {
  /** From best to worst. A capped or failed run can leave a target open. */
  enum Verdict {
    MET,
    OPEN,
    MISSED
  }

  static Target seconds(double limit) {
    return new Target(
        plain(limit) + " s",
        outcome -> atMost(Bounds.of(outcome.subject()), new Bounds(limit, limit)));
  }

  static Target gigabytes(double limit) {
    return figure(plain(limit) + " GB", limit * 1024, Timing.Run::megabytes);
  }

  static Target reading(String column, double limit, ToDoubleFunction<JsonNode> seconds) {
    return figure(
        column + " " + plain(limit) + " s", limit, run -> seconds.applyAsDouble(run.result()));
  }

  /** At most this multiple of a peer's wall time. */
  static Target times(double factor, String peer) {
    return new Target(
        plain(factor) + " × " + peer,
        outcome -> {
          Bounds other = Bounds.of(outcome.peers().get(peer));
          return atMost(
              Bounds.of(outcome.subject()), new Bounds(factor * other.low, factor * other.high));
        });
  }

  /** At most one peer's wall time, and this multiple of another's. */
  static Target timesAfter(String start, double factor, String peer) {
    return new Target(
        start + " + " + plain(factor) + " × " + peer,
        outcome -> {
          Bounds first = Bounds.of(outcome.peers().get(start));
          Bounds other = Bounds.of(outcome.peers().get(peer));
          return atMost(
              Bounds.of(outcome.subject()),
              new Bounds(first.low + factor * other.low, first.high + factor * other.high));
        });
  }

  static Target aheadOf(String peer) {
    return new Target("ahead of " + peer, times(1, peer).judge());
  }

  static Target figure(String text, double limit, ToDoubleFunction<Timing.Run> figure) {
    return new Target(
        text,
        outcome -> {
          double value =
              outcome.subject() instanceof Timing.Finished done ? done.median(figure) : Double.NaN;
          return atMost(new Bounds(value, value), new Bounds(limit, limit));
        });
  }

  private static Verdict atMost(Bounds value, Bounds limit) {
    return value.high <= limit.low
        ? Verdict.MET
        : value.low >= limit.high ? Verdict.MISSED : Verdict.OPEN;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** What is known of a figure. */
  private record Bounds(double low, double high) {
    static Bounds of(Timing timing) {
      if (timing instanceof Timing.Finished done) {
        return new Bounds(done.wall(), done.wall());
      }
      return new Bounds(
          timing instanceof Timing.Capped capped ? (double) capped.seconds() : 0,
          Double.POSITIVE_INFINITY);
    }
  }
}
