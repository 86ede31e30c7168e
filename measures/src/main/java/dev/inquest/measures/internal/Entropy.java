package dev.inquest.measures.internal;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.QPartition;
import java.util.List;

/** ENT: 1 less the bits of information that the answer is expected to give. */
public final class Entropy implements FixedMeasure {
  private static final double LN_2 = Math.log(2);

  @Override
  public String name() {
    return "ent";
  }

  @Override
  public String description() {
    return "the most information: both answers about equally likely";
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public double value(QPartition partition) {
    return of(partition);
  }

  @Override
  public double optimum(List<Diagnosis> diagnoses) {
    double largest = 0;
    for (Diagnosis diagnosis : diagnoses) {
      largest = Math.max(largest, diagnosis.probability());
    }
    return leastBetween(largest, 1);
  }

  @Override
  public double threshold() {
    return 0.01;
  }

  @Override
  public double heuristic(QPartition partition) {
    return Math.abs(partition.positiveProbability() - 0.5);
  }

  @Override
  public double bound(QPartition least, QPartition most) {
    return leastBetween(least.positiveProbability(), most.positiveProbability());
  }

  /** Returns the value, from 0 to 1. It is 1 for a query that can rule out nothing. */
  static double of(QPartition partition) {
    double neutral = partition.neutralProbability();
    return ofAnswer(partition.positiveProbability() + neutral / 2) + neutral;
  }

  /** Returns the least value where D0 is empty and one side's probability is in this range. */
  static double leastBetween(double low, double high) {
    return low > 0.5 ? ofAnswer(low) : high < 0.5 ? ofAnswer(high) : 0;
  }

  static double log2(double x) {
    return Math.log(x) / LN_2;
  }

  private static double ofAnswer(double q) {
    return q <= 0 || q >= 1 ? 1 : Math.max(0, 1 + q * log2(q) + (1 - q) * log2(1 - q));
  }
}
