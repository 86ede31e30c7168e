package dev.inquest.measures.internal;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.QPartition;
import java.util.List;

/**
 * BME: the number of diagnoses that the more probable answer leaves. If both answers are as
 * probable, the better one counts. A partition with an empty side comes last.
 */
public final class BiasedMaximalElimination implements FixedMeasure {
  private static final double TOLERANCE = 1e-9;

  @Override
  public String name() {
    return "bme";
  }

  @Override
  public String description() {
    return "biased maximal elimination: the likelier answer rules out the most diagnoses";
  }

  @Override
  public double value(QPartition partition) {
    int n = partition.diagnoses().size();
    return partition.discriminates()
        ? bound(partition, partition) + partition.neutralCount()
        : n + Entropy.of(partition);
  }

  @Override
  public double optimum(List<Diagnosis> diagnoses) {
    ProbabilityBounds masses = new ProbabilityBounds(diagnoses);
    int count = 1;
    while (count < diagnoses.size() && masses.most(count) < 0.5 - TOLERANCE) {
      count++;
    }
    return count;
  }

  @Override
  public double bound(QPartition least, QPartition most) {
    int n = least.diagnoses().size();
    boolean yesCanLead = most.positiveProbability() >= most.negativeProbability() - TOLERANCE;
    boolean noCanLead = least.negativeProbability() >= least.positiveProbability() - TOLERANCE;
    return Math.min(yesCanLead ? least.positiveCount() : n, noCanLead ? most.negativeCount() : n);
  }
}
