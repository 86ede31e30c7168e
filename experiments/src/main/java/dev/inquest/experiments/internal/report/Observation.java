package dev.inquest.experiments.internal.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One inquiry. A number that is missing or unreadable is NaN. */
record Observation(
    String problem,
    Setting setting,
    String run,
    String target,
    double sentences,
    double questions,
    double diagnoses,
    double calls,
    double meanWait,
    double longestWait,
    double confidence,
    boolean atTarget,
    String outcome,
    String message) {

  static Observation of(Map<String, String> cells) {
    return new Observation(
        text(cells, "problem"),
        new Setting(
            text(cells, "measure"),
            text(cells, "question_mode"),
            text(cells, "engine"),
            text(cells, "prior"),
            text(cells, "user"),
            errors(cells),
            text(cells, "slips")),
        text(cells, "run"),
        text(cells, "target"),
        number(cells, "sentences_judged"),
        number(cells, "questions"),
        number(cells, "diagnoses"),
        number(cells, "reasoner_calls"),
        number(cells, "wait_mean_ms"),
        number(cells, "wait_max_ms"),
        number(cells, "confidence"),
        Boolean.parseBoolean(text(cells, "at_target")),
        text(cells, "outcome"),
        text(cells, "message"));
  }

  private static String errors(Map<String, String> cells) {
    return Stream.of("slips", "misbeliefs", "unsure")
        .filter(kind -> number(cells, "user_" + kind) > 0)
        .map(kind -> kind + " " + text(cells, "user_" + kind))
        .collect(Collectors.joining(", "));
  }

  /** Whether the counts are those of a whole inquiry, and so belong in a mean. */
  boolean finished() {
    return outcome.equals("done") && sentences >= 0 && questions >= 0;
  }

  boolean right() {
    return finished() && atTarget;
  }

  boolean missed() {
    return finished() && !atTarget;
  }

  /** Equal for the inquiries that look for the same fault. */
  List<String> trial() {
    return List.of(problem, run, target);
  }

  /** What went wrong, or nothing. */
  String trouble() {
    if (finished()) {
      return atTarget ? "" : "missed the target";
    }
    return switch (outcome) {
      case "done" -> "had unreadable counts";
      case "timeout" -> "timed out";
      case "undecided" -> "ended undecided";
      case "no-question" -> "ran out of questions";
      case "no-repair" -> "ended in answers that clash";
      case "failed" -> "failed";
      default -> "ended as “" + outcome + "”";
    };
  }

  private static String text(Map<String, String> cells, String key) {
    return cells.getOrDefault(key, "");
  }

  private static double number(Map<String, String> cells, String key) {
    try {
      double value = Double.parseDouble(text(cells, key));
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
