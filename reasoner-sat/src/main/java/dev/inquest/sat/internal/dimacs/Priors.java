package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.Sentence;
import java.util.List;

/**
 * Turns weights into fault probabilities. The log-odds of being right are in proportion to the
 * weight, so that the most probable diagnosis is the MaxSAT optimum. Weights too far apart for that
 * keep only their order.
 */
final class Priors {
  private static final double USUAL = Math.log(1 / Sentence.DEFAULT_PROBABILITY - 1);

  /** Log-odds that keep a probability below 0.49, and above the least double. */
  private static final double LEAST = 0.05;

  private static final double MOST = 600;

  private double lightest = Double.POSITIVE_INFINITY;
  private double heaviest;

  Priors(List<Cnf.Clause> clauses) {
    for (Cnf.Clause clause : clauses) {
      if (clause.weight != null) {
        lightest = Math.min(lightest, clause.weight.doubleValue());
        heaviest = Math.max(heaviest, clause.weight.doubleValue());
      }
    }
  }

  double probability(double weight) {
    if (lightest == heaviest) {
      return Sentence.DEFAULT_PROBABILITY;
    }
    double scale = Math.min(USUAL / lightest, MOST / heaviest);
    double logOdds =
        scale * lightest >= LEAST
            ? scale * weight
            : LEAST
                + (MOST - LEAST) * Math.log1p(weight - lightest) / Math.log1p(heaviest - lightest);
    return 1 / (1 + Math.exp(logOdds));
  }
}
