package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.Sentence;
import java.util.List;

/**
 * Turns weights into fault probabilities. The log-odds of being right are in proportion to the
 * weight, so that the most probable diagnosis is the MaxSAT optimum. Weights too far apart for that
 * keep only their order.
 */
final class WeightPriors {
  private static final double USUAL = Math.log(1 / Sentence.DEFAULT_PROBABILITY - 1);

  /**
   * Log-odds that keep weights well apart when rounded, and a probability above the least double.
   */
  private static final double LEAST = 0.05;

  private static final double MOST = 600;

  /** A clause of weight 0 is all but free to give up. A probability must stay below one half. */
  private static final double WEIGHTLESS = 1e-5;

  private boolean anyWeightless;
  private double lightest = Double.POSITIVE_INFINITY;
  private double heaviest;

  WeightPriors(List<Cnf.Clause> clauses) {
    for (Cnf.Clause clause : clauses) {
      if (clause.weight != null && clause.weight.signum() == 0) {
        anyWeightless = true;
      } else if (clause.weight != null) {
        lightest = Math.min(lightest, clause.weight.doubleValue());
        heaviest = Math.max(heaviest, clause.weight.doubleValue());
      }
    }
  }

  boolean differ() {
    return lightest < heaviest || (anyWeightless && heaviest > 0);
  }

  /** Tells whether the most probable diagnosis is sure to be a MaxSAT optimum. */
  boolean areProportional() {
    return !differ() || scale() * lightest >= LEAST;
  }

  private double scale() {
    return Math.min(USUAL / lightest, MOST / heaviest);
  }

  double probability(double weight) {
    if (!differ()) {
      return Sentence.DEFAULT_PROBABILITY;
    }
    double logOdds =
        areProportional() || weight == 0
            ? Math.max(scale() * weight, WEIGHTLESS)
            : LEAST
                + (MOST - LEAST) * Math.log1p(weight - lightest) / Math.log1p(heaviest - lightest);
    return 1 / (1 + Math.exp(logOdds));
  }
}
