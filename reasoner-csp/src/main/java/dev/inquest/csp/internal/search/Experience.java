package dev.inquest.csp.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What the search keeps of each variable from call to call: its failures and its last value. */
final class Experience {
  private static final double WEIGHT_KEPT = 0.95;

  private final SearchNumbering variables;
  private double[] weights = new double[0];
  private int[] degrees = new int[0];
  int[] values = new int[0];

  Experience(SearchNumbering variables) {
    this.variables = variables;
  }

  /** Starts a search among these parts, and returns their variables. */
  int[] begin(List<? extends Part> parts) {
    int known = values.length;
    degrees = new int[variables.size()];
    if (known < degrees.length) {
      weights = Arrays.copyOf(weights, degrees.length);
      values = Arrays.copyOf(values, degrees.length);
      for (int v = known; v < values.length; v++) {
        values[v] = variables.get(v).getLB();
      }
    }
    for (Part part : parts) {
      for (int v : part.scope) {
        degrees[v]++;
      }
    }
    for (int v = 0; v < known; v++) {
      weights[v] *= WEIGHT_KEPT;
    }
    return IntStream.range(0, degrees.length).filter(v -> degrees[v] > 0).toArray();
  }

  /** Weighs the variables of what has failed. */
  void failed(BitSet scope) {
    double share = 2.0 / scope.cardinality();
    for (int v = scope.nextSetBit(0); v >= 0; v = scope.nextSetBit(v + 1)) {
      weights[v] += share;
    }
  }

  /** Domain over weighted degree. The least comes first. */
  double score(int variable) {
    return variables.get(variable).getDomainSize() / (1 + degrees[variable] + weights[variable]);
  }
}
