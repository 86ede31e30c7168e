package dev.inquest.owl.internal.reasoning.proving;

import dev.inquest.core.IndexSet;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the unsatisfiable ones among many probes. Most are satisfiable, so it tries several in one
 * model, and skips what earlier models have shown.
 */
public final class ProbeBatches {
  /** Backtracking in one part of a model redoes the work on the others, so batches stay small. */
  private static final int LARGEST = 32;

  private final Prover prover;
  private final List<ElementProbe> probes;
  private int position;
  private int size;
  private final int largest;

  public ProbeBatches(Prover prover, List<ElementProbe> probes) {
    this(prover, probes, 1);
  }

  /** A larger {@code first} batch pays where each model must first satisfy many assertions. */
  public ProbeBatches(Prover prover, List<ElementProbe> probes, int first) {
    size = first;
    largest = Math.max(LARGEST, first);
    this.prover = prover;
    this.probes = probes;
  }

  /** Returns the position of the next unsatisfiable probe, or -1 if none is left. */
  public int nextUnsatisfiable() {
    while (position < probes.size()) {
      List<ElementProbe> batch = new ArrayList<>();
      int end = position;
      for (; end < probes.size() && batch.size() < size; end++) {
        if (!seen(probes.get(end))) {
          batch.add(probes.get(end));
        }
      }
      if (batch.isEmpty() || prover.satisfiable(batch)) {
        position = end;
        size = Math.min(largest, size * 2);
      } else if (size == 1) {
        position = end;
        return end - 1;
      } else {
        size = Math.max(1, batch.size() / 4);
      }
    }
    return -1;
  }

  public IndexSet unsatisfiable() {
    return IndexSet.of(
        IntStream.iterate(nextUnsatisfiable(), i -> i >= 0, i -> nextUnsatisfiable()));
  }

  private boolean seen(ElementProbe probe) {
    return probe.at() == null
        && probe.out().isEmpty()
        && probe.in().size() == 1
        && prover.hasSeen(probe.in().get(0));
  }
}
