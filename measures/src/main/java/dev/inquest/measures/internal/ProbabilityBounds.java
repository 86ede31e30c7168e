package dev.inquest.measures.internal;

import dev.inquest.core.Diagnosis;
import java.util.List;

/** The least and the most probability that a number of diagnoses can hold together. */
final class ProbabilityBounds {
  private final double[] ascendingSums;

  ProbabilityBounds(List<Diagnosis> diagnoses) {
    double[] sorted = diagnoses.stream().mapToDouble(Diagnosis::probability).sorted().toArray();
    ascendingSums = new double[sorted.length + 1];
    for (int i = 0; i < sorted.length; i++) {
      ascendingSums[i + 1] = ascendingSums[i] + sorted[i];
    }
  }

  double least(int count) {
    return ascendingSums[count];
  }

  double most(int count) {
    int n = ascendingSums.length - 1;
    return ascendingSums[n] - ascendingSums[n - count];
  }
}
