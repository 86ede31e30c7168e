package dev.inquest.experiments.internal.results;

import java.util.Locale;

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
  AT_TARGET,
  OUTCOME,
  MESSAGE;

  String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isNumber() {
    return switch (this) {
      case RUN, QUESTIONS, SENTENCES_JUDGED, SEED, TARGET_SIZE, DIAGNOSES -> true;
      case REASONER_CALLS, WAIT_MEAN_MS, WAIT_MAX_MS -> true;
      default -> false;
    };
  }
}
