package dev.inquest.measures.internal;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.QPartition;
import java.util.List;

/**
 * KL: the sum, over both sides X, of |X|/n · log₂(1/p(X)), negated so that lower is better. A
 * partition with an empty side gets its {@link Entropy} value, which is behind every true query.
 */
public final class KullbackLeibler implements FixedMeasure {
  /** A side's probability is a difference of sums, so below this it is mostly rounding error. */
  private static final double LEAST_PROBABILITY = 1e-12;

  @Override
  public String name() {
    return "kl";
  }

  @Override
  public String description() {
    return "the most disagreement between the diagnoses and the expected answer";
  }

  @Override
  public double value(QPartition partition) {
    return partition.discriminates()
        ? of(partition.positiveCount(), partition.negativeCount(), partition)
        : Entropy.of(partition);
  }

  @Override
  public double optimum(List<Diagnosis> diagnoses) {
    int n = diagnoses.size();
    ProbabilityBounds masses = new ProbabilityBounds(diagnoses);
    double optimum = 0;
    // For given sizes the value is concave in the probability, so it is least at an extreme.
    for (int k = 1; k < n; k++) {
      optimum = Math.min(optimum, (term(k, masses.least(k)) + term(n - k, masses.most(n - k))) / n);
    }
    return optimum;
  }

  @Override
  public double threshold() {
    return 0.01;
  }

  @Override
  public double bound(QPartition least, QPartition most) {
    // Linear in the sizes and concave in the probability, the value is least at a corner.
    double bound = 0;
    for (QPartition sizes : List.of(least, most)) {
      for (QPartition probabilities : List.of(least, most)) {
        bound = Math.min(bound, of(sizes.positiveCount(), sizes.negativeCount(), probabilities));
      }
    }
    return bound;
  }

  private static double of(int positive, int negative, QPartition probabilities) {
    return (term(positive, probabilities.positiveProbability())
            + term(negative, probabilities.negativeProbability()))
        / probabilities.diagnoses().size();
  }

  private static double term(int count, double probability) {
    return count * Entropy.log2(Math.max(LEAST_PROBABILITY, probability));
  }
}
