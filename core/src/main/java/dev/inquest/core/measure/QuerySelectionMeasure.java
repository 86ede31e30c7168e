package dev.inquest.core.measure;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Plugin;
import dev.inquest.core.QPartition;
import dev.inquest.core.internal.PluginKind;
import java.util.List;

/**
 * A query selection measure (QSM): how much an answer is expected to help. Immutable.
 *
 * <p>Only {@link #value} is needed. The other methods let the search stop early. With up to 12
 * diagnoses they do not change its result: equal formulas give equal queries.
 */
@PluginKind("measure")
public interface QuerySelectionMeasure extends Plugin {
  /** Rates a partition. Lower is better. */
  double value(QPartition partition);

  /** Returns a value that no partition of these diagnoses with an empty D0 can go below. */
  default double optimum(List<Diagnosis> diagnoses) {
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns how near the optimum is near enough where there are more than 12 diagnoses, unless the
   * user says otherwise.
   */
  default double threshold() {
    return 0;
  }

  /** Orders the search: of two partitions, the successors of the lower one are tried first. */
  default double heuristic(QPartition partition) {
    return value(partition);
  }

  /**
   * Returns a value that no partition can go below whose D+ holds that of {@code least}, lies
   * within that of {@code most}, and whose D0 is empty. The search prunes by it.
   */
  default double bound(QPartition least, QPartition most) {
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * Tells whether {@link #after} can give another measure. If so, resuming an inquiry works out its
   * earlier questions again, so return false to resume faster.
   */
  default boolean learns() {
    return true;
  }

  /** Returns the measure for the next query, for one that {@link #learns} from answers. */
  default QuerySelectionMeasure after(QPartition asked, boolean yes) {
    return this;
  }

  /** Returns the measure for a run with this seed, for one that uses chance. */
  default QuerySelectionMeasure seeded(long seed) {
    return this;
  }
}
