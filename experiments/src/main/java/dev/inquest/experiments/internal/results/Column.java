package dev.inquest.experiments.internal.results;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The columns of results.csv, in order. */
public enum Column {
  PROBLEM,
  MEASURE,
  RUN,
  QUESTIONS,
  SENTENCES_JUDGED,
  QUESTION_MODE,
  ENGINE,
  PRIOR,
  USER,
  SEED,
  TARGET,
  TARGET_SIZE,
  DIAGNOSES,
  REASONER_CALLS,
  WAIT_MEAN_MS,
  WAIT_MAX_MS,
  SLIPS,
  USER_SLIPS,
  USER_MISBELIEFS,
  USER_UNSURE,
  CONFIDENCE,
  VERDICT,
  AT_TARGET,
  OUTCOME,
  MESSAGE;

  /** Returns the columns of a study with wrong answers, or of one without. */
  static List<Column> all(boolean fallible) {
    return Stream.of(values()).filter(column -> fallible || !column.isFallible()).toList();
  }

  boolean isChance() {
    return this == SLIPS || this == USER_SLIPS || this == USER_MISBELIEFS || this == USER_UNSURE;
  }

  private boolean isFallible() {
    return isChance() || this == CONFIDENCE || this == VERDICT;
  }

  String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isNumber() {
    return switch (this) {
      case RUN, QUESTIONS, SENTENCES_JUDGED, SEED, TARGET_SIZE, DIAGNOSES -> true;
      case REASONER_CALLS, WAIT_MEAN_MS, WAIT_MAX_MS, CONFIDENCE -> true;
      default -> isChance();
    };
  }
}
