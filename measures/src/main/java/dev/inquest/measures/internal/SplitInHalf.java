package dev.inquest.measures.internal;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.QPartition;
import java.util.List;

/**
 * SPL: the difference in size between D+ and D−, plus the size of D0.
 *
 * <p>That is n for every partition with an empty side. To prefer those that may still rule out
 * something, they get n − 1 plus their {@link Entropy} value, which is behind every true query.
 */
public final class SplitInHalf implements FixedMeasure {
  @Override
  public String name() {
    return "spl";
  }

  @Override
  public String description() {
    return "split in half: either answer rules out half of the diagnoses";
  }

  @Override
  public double value(QPartition partition) {
    return partition.discriminates()
        ? Math.abs(partition.positiveCount() - partition.negativeCount()) + partition.neutralCount()
        : partition.diagnoses().size() - 1 + Entropy.of(partition);
  }

  @Override
  public double optimum(List<Diagnosis> diagnoses) {
    return diagnoses.size() % 2;
  }

  @Override
  public double bound(QPartition least, QPartition most) {
    int n = least.diagnoses().size();
    return Math.max(n % 2, Math.max(2 * least.positiveCount() - n, n - 2 * most.positiveCount()));
  }
}
