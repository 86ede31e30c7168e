package dev.inquest.measures.internal;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.QPartition;
import java.util.List;

/**
 * MPS: one side is a single diagnosis, as probable as can be. The value is then minus that
 * probability, and otherwise the number of diagnoses too many on the smaller side. Each diagnosis
 * in D0 adds 1, and a partition with an empty side comes last.
 */
public final class MostProbableSingleton implements FixedMeasure {
  @Override
  public String name() {
    return "mps";
  }

  @Override
  public String description() {
    return "most probable singleton: tests the likeliest diagnosis against all others";
  }

  @Override
  public double value(QPartition partition) {
    if (!partition.discriminates()) {
      return partition.diagnoses().size() + Entropy.of(partition);
    }
    double single =
        Math.max(
            partition.positiveCount() == 1 ? partition.positiveProbability() : 0,
            partition.negativeCount() == 1 ? partition.negativeProbability() : 0);
    int surplus = Math.min(partition.positiveCount(), partition.negativeCount()) - 1;
    return surplus + partition.neutralCount() - single;
  }

  @Override
  public double optimum(List<Diagnosis> diagnoses) {
    return -diagnoses.stream().mapToDouble(Diagnosis::probability).max().orElse(1);
  }

  @Override
  public double bound(QPartition least, QPartition most) {
    return Math.min(
        sideBound(least.positiveCount(), least.positiveProbability(), most.positiveProbability()),
        sideBound(most.negativeCount(), most.negativeProbability(), least.negativeProbability()));
  }

  /** Bounds the value where the smaller side is one that is sure to hold {@code count}. */
  private static double sideBound(int count, double sure, double possible) {
    return count > 1 ? count - 1 : count == 1 ? -sure : -possible;
  }
}
