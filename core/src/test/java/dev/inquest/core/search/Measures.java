package dev.inquest.core.search;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Measures for tests; the real ones are in a module that depends on this one. */
final class Measures {
  static final QueryCostMeasure SUM = new Cost("sum", costs -> Arrays.stream(costs).sum());
  static final QueryCostMeasure MAX =
      new Cost("max", costs -> Arrays.stream(costs).max().orElse(0));
  static final QueryCostMeasure COUNT = new Cost("count", costs -> costs.length);

  /** Prefers an even split of the probability, and prunes. */
  static final QuerySelectionMeasure HALVING =
      new QuerySelectionMeasure() {
        @Override
        public String name() {
          return "halving";
        }

        @Override
        public double value(QPartition partition) {
          return Math.abs(partition.positiveProbability() - 0.5);
        }

        @Override
        public double optimum(List<Diagnosis> diagnoses) {
          return 0;
        }

        @Override
        public double bound(QPartition least, QPartition most) {
          return Math.max(
              0, Math.max(least.positiveProbability() - 0.5, 0.5 - most.positiveProbability()));
        }
      };

  private Measures() {}

  private record Cost(String name, ToDoubleFunction<double[]> formula) implements QueryCostMeasure {
    @Override
    public double cost(double[] costs) {
      return formula.applyAsDouble(costs);
    }
  }

  /** Returns a measure that gives the search no help, so it is exhaustive. */
  static QuerySelectionMeasure plain(ToDoubleFunction<QPartition> formula) {
    return new QuerySelectionMeasure() {
      @Override
      public String name() {
        return "plain";
      }

      @Override
      public double value(QPartition partition) {
        return formula.applyAsDouble(partition);
      }

      @Override
      public double heuristic(QPartition partition) {
        return partition.hashCode();
      }
    };
  }

  /** Returns a measure that likes just these D+. */
  static QuerySelectionMeasure wanting(IndexSet... positives) {
    return plain(partition -> List.of(positives).contains(partition.positive()) ? 0 : 1);
  }
}
