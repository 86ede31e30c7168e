package dev.inquest.experiments.internal.report;

import java.util.List;

/** What an inquiry ran with, apart from its problem and target. */
record Setting(String measure, String mode, String engine, String prior, String user) {
  /** One part of a setting. */
  enum Factor {
    MEASURE,
    MODE,
    ENGINE,
    PRIOR,
    USER
  }

  static final List<Factor> ALL = List.of(Factor.values());

  /** What the user of the tool can choose. Priors and ways to answer are circumstances. */
  static final List<Factor> CHOICES = List.of(Factor.MEASURE, Factor.MODE, Factor.ENGINE);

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
    };
  }

  List<String> get(List<Factor> factors) {
    return factors.stream().map(this::get).toList();
  }
}
