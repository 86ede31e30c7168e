package dev.inquest.experiments.internal.report;

import java.util.List;

/**
 * What an inquiry ran with, apart from its problem and target.
 *
 * @param errors how the user errs, in words; empty if they never do
 * @param slips the chance of a slip that the inquiry allows for; empty in a study without any
 */
record Setting(
    String measure,
    String mode,
    String engine,
    String prior,
    String user,
    String errors,
    String slips) {
  /** One part of a setting. */
  enum Factor {
    MEASURE,
    MODE,
    ENGINE,
    PRIOR,
    USER,
    ERRORS,
    SLIPS
  }

  static final List<Factor> ALL = List.of(Factor.values());

  /** What the user of the tool can choose. Priors and ways to answer are circumstances. */
  static final List<Factor> CHOICES =
      List.of(Factor.MEASURE, Factor.MODE, Factor.ENGINE, Factor.SLIPS);

  boolean baseline() {
    return mode.equals("baseline");
  }

  String get(Factor factor) {
    return switch (factor) {
      case MEASURE -> measure;
      case MODE -> mode;
      case ENGINE -> engine;
      case PRIOR -> prior;
      case USER -> user;
      case ERRORS -> errors;
      case SLIPS -> slips;
    };
  }

  List<String> get(List<Factor> factors) {
    return factors.stream().map(this::get).toList();
  }
}
