package dev.inquest.core.search;

import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QuerySelectionMeasure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * P1: searches the canonical q-partitions depth first, and among siblings best first.
 *
 * <p>A step moves one class with a minimal trait to D+. Once a step has been explored, its class is
 * closed: it stays in D− under all later siblings. So no partition is met twice, and only the
 * current path is stored: at most n nodes of size n.
 */
final class PartitionSearch {
  private final QuerySelectionMeasure measure;
  private final QuerySpace space;
  private final Traits traits;
  private final BestPartitions leaders;
  private final SearchBudget budget;
  private long expanded;

  /** A partition on the current path, with the steps from it that are still to explore. */
  private static final class Node {
    final QPartition partition;
    final BitSet closed;
    final int[][] steps;
    final double[] heuristics;
    int open;

    Node(QPartition partition, BitSet closed, int capacity) {
      this.partition = partition;
      this.closed = closed;
      steps = new int[capacity][];
      heuristics = new double[capacity];
    }

    void add(int[] step, double heuristic) {
      steps[open] = step;
      heuristics[open++] = heuristic;
    }

    /** Scans, since most nodes are left after one step and sorting would be wasted. */
    int[] takeBest() {
      int best = 0;
      for (int i = 1; i < open; i++) {
        if (heuristics[i] < heuristics[best]) {
          best = i;
        }
      }
      int[] step = steps[best];
      open--;
      steps[best] = steps[open];
      heuristics[best] = heuristics[open];
      return step;
    }

    void close(int[] step) {
      for (int diagnosis : step) {
        closed.set(diagnosis);
      }
    }
  }

  PartitionSearch(
      QuerySelectionMeasure measure,
      QuerySpace space,
      Traits traits,
      BestPartitions leaders,
      SearchBudget budget) {
    this.measure = measure;
    this.space = space;
    this.traits = traits;
    this.leaders = leaders;
    this.budget = budget;
  }

  /** Offers partitions to the leaders until they reach the goal, or none or no budget is left. */
  void run(double goal) {
    QPartition start = space.start();
    if (start.discriminates()) {
      leaders.offer(start);
    }
    Deque<Node> path = new ArrayDeque<>();
    path.push(expand(start, new BitSet()));
    budget.spend(space.size());
    while (!path.isEmpty() && !leaders.reach(goal)) {
      Node node = path.element();
      if (node.open == 0) {
        path.pop();
        continue;
      }
      QPartition most = most(node.closed);
      if (!promising(node.partition, most)) {
        path.pop();
        continue;
      }
      if (!budget.allowsMore()) {
        return;
      }
      budget.spend(space.size());
      int[] step = node.takeBest();
      QPartition child = node.partition.moving(step);
      if (promising(child, most)) {
        // Made anew, so that rounding errors do not add up along the path.
        QPartition exact = QPartition.canonical(space.diagnoses(), child.positive());
        path.push(expand(exact, (BitSet) node.closed.clone()));
      }
      node.close(step);
    }
  }

  private Node expand(QPartition partition, BitSet closed) {
    expanded++;
    List<TraitClass> classes = traits.minimalClasses(partition, closed);
    QPartition most = most(closed);
    Node node = new Node(partition, closed, classes.size());
    for (TraitClass next : classes) {
      int[] step = next.members();
      if (next.closed || step.length == partition.negativeCount()) {
        continue;
      }
      QPartition child = partition.moving(step);
      leaders.offer(child);
      if (child.negativeCount() > 1 && promising(child, most)) {
        node.add(step, measure.heuristic(child));
      } else {
        node.close(step);
      }
    }
    return node;
  }

  /** Returns the partition in which all has moved that still can. */
  private QPartition most(BitSet closed) {
    IndexSet negative = IndexSet.of(closed);
    return new QPartition(
        space.diagnoses(), IndexSet.range(0, space.size()).minus(negative), negative);
  }

  private boolean promising(QPartition least, QPartition most) {
    double bound = measure.bound(least, most);
    return Double.isNaN(bound) || leaders.openTo(bound);
  }

  /**
   * Offers one chain of partitions from the least D+ to the greatest, by taking in the diagnoses in
   * their order. Where thousands of diagnoses share few sentences, each step moves so little that
   * the budget ends long before an even split; this passes one at the cost of a few steps.
   */
  void sweep() {
    int[] coveredAt = new int[space.sentenceLimit()];
    Arrays.fill(coveredAt, Integer.MAX_VALUE);
    SortedMap<Integer, List<Integer>> movingAt = new TreeMap<>();
    for (int d = 0; d < space.size(); d++) {
      int time = -1;
      for (int sentence : space.askable(d)) {
        coveredAt[sentence] = Math.min(coveredAt[sentence], d);
        time = Math.max(time, coveredAt[sentence]);
      }
      movingAt.computeIfAbsent(time, unused -> new ArrayList<>()).add(d);
    }
    QPartition partition = QPartition.canonical(space.diagnoses(), IndexSet.EMPTY);
    for (List<Integer> step : movingAt.values()) {
      partition = partition.moving(step.stream().mapToInt(Integer::intValue).toArray());
      if (partition.discriminates()) {
        leaders.offer(partition);
      }
    }
  }

  long expanded() {
    return expanded;
  }
}
