package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.owl.internal.reasoning.locality.Occurrences;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/** Finds one node in each strongly connected component that no edge leaves, in linear time. */
final class SinkComponents {
  private SinkComponents() {}

  /** Searches backward from each node not yet reached, then again from those, latest first. */
  static IndexSet of(IndexSet nodes, IntFunction<int[]> successors) {
    Occurrences predecessors = new Occurrences();
    for (int node : nodes.toArray()) {
      for (int next : successors.apply(node)) {
        predecessors.add(next, node);
      }
    }
    BitSet reached = new BitSet();
    Deque<Integer> starts = new ArrayDeque<>();
    for (int node : nodes.toArray()) {
      if (flood(node, predecessors, reached)) {
        starts.push(node);
      }
    }
    reached.clear();
    BitSet sinks = new BitSet();
    for (int node : starts) {
      if (flood(node, predecessors, reached)) {
        sinks.set(node);
      }
    }
    return IndexSet.of(sinks);
  }

  private static boolean flood(int start, Occurrences edges, BitSet reached) {
    if (reached.get(start)) {
      return false;
    }
    reached.set(start);
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int node = open.pop();
      for (int i = edges.count(node) - 1; i >= 0; i--) {
        int next = edges.of(node)[i];
        if (!reached.get(next)) {
          reached.set(next);
          open.push(next);
        }
      }
    }
    return true;
  }
}
