package dev.inquest.measures.internal;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QuerySelectionMeasure;
import java.util.List;

/**
 * RIO: the best query by {@link Entropy} among those that are just cautious enough. A query is
 * cautious enough if either answer rules out a given share of the diagnoses. That share grows after
 * an answer that ruled out few, and shrinks after one that ruled out many.
 *
 * <p>The value is the entropy value, at most 1, plus 2 for each rank by caution.
 */
public final class RiskOptimization implements QuerySelectionMeasure {
  private static final double FIRST_CAUTIOUSNESS = 0.4;

  private final double cautiousness;

  public RiskOptimization() {
    this(FIRST_CAUTIOUSNESS);
  }

  private RiskOptimization(double cautiousness) {
    this.cautiousness = cautiousness;
  }

  @Override
  public String name() {
    return "rio";
  }

  @Override
  public String description() {
    return "risk optimization: learns from the answers how far to trust the probabilities";
  }

  @Override
  public double value(QPartition partition) {
    return penalty(smallerSide(partition), partition.diagnoses().size()) + Entropy.of(partition);
  }

  @Override
  public double optimum(List<Diagnosis> diagnoses) {
    int n = diagnoses.size();
    int wanted = wanted(n);
    ProbabilityBounds masses = new ProbabilityBounds(diagnoses);
    double ofSmallerSide = Entropy.leastBetween(masses.least(wanted), masses.most(wanted));
    // The side with the likeliest diagnosis holds at least wanted - 1 others.
    double ofLikeliest = Entropy.leastBetween(masses.most(1) + masses.least(wanted - 1), 1);
    return Math.max(ofSmallerSide, ofLikeliest);
  }

  @Override
  public double threshold() {
    return 0.01;
  }

  @Override
  public double heuristic(QPartition partition) {
    return Math.abs(smallerSide(partition) - wanted(partition.diagnoses().size()))
        + Entropy.of(partition);
  }

  @Override
  public double bound(QPartition least, QPartition most) {
    int n = least.diagnoses().size();
    double penalty = Double.POSITIVE_INFINITY;
    // The penalty is least where either side has the wanted size, or else at an end of the range.
    for (int size : new int[] {wanted(n), n - wanted(n)}) {
      int nearest = Math.max(least.positiveCount(), Math.min(most.positiveCount(), size));
      penalty = Math.min(penalty, penalty(Math.min(nearest, n - nearest), n));
    }
    return penalty + Entropy.leastBetween(least.positiveProbability(), most.positiveProbability());
  }

  @Override
  public RiskOptimization after(QPartition asked, boolean yes) {
    double n = asked.diagnoses().size();
    double half = Math.floor(n / 2);
    double removed = (yes ? asked.negativeCount() : asked.positiveCount()) / n;
    double range = (half - 1) / n;
    double adjustment = (Math.floor(n / 2 - 0.25) + 0.5) / n - removed;
    double next = cautiousness + 2 * range * adjustment;
    return new RiskOptimization(Math.max(1 / n, Math.min(half / n, next)));
  }

  double cautiousness() {
    return cautiousness;
  }

  /** Returns how many diagnoses the smaller side should hold. */
  private int wanted(int n) {
    // Without the allowance, (k / n) * n can round to just above k.
    return Math.max(1, Math.min(n / 2, (int) Math.ceil(cautiousness * n - 1e-9)));
  }

  private double penalty(int smallerSide, int n) {
    int wanted = wanted(n);
    return 2.0 * (smallerSide >= wanted ? smallerSide - wanted : n - smallerSide);
  }

  private static int smallerSide(QPartition partition) {
    return Math.min(partition.positiveCount(), partition.negativeCount());
  }
}
