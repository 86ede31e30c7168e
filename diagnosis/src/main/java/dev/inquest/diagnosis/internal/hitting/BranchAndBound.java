package dev.inquest.diagnosis.internal.hitting;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search for the lightest minimal hitting sets. As in Murakami and Uno's MMCS, each
 * chosen member must stay the only one to hit some set, so only minimal ones are met, each once.
 */
final class BranchAndBound {
  private static final int SMALL = 4;
  private static final int MANY_MEMBERS = 8;

  private final Hypergraph graph;
  private final int count;
  private final Cancellation cancellation;
  private final Queue<Weighted> best = new PriorityQueue<>(Comparator.reverseOrder());
  private final int[] chosen;
  private final BitSet barred = new BitSet();
  private final long[] slack;
  private @Nullable LeastWeight exact;
  private long limit;
  private long nodesLeft;

  BranchAndBound(Hypergraph graph, int count, Cancellation cancellation) {
    this.graph = graph;
    this.count = count;
    this.cancellation = cancellation;
    chosen = new int[graph.members.length];
    slack = new long[graph.members.length];
  }

  /** Searches with a cheap bound for so many nodes, and then again with the exact one. */
  List<Weighted> solve(long cheapNodes) {
    // Large sets have small hitting sets, which a search with no limit would dive far past.
    for (int size = 1;
        size <= SMALL && cheapNodes > 0 && graph.weights.length > MANY_MEMBERS;
        size++) {
      limit = graph.weights[0] * size + graph.weights[0] / 2;
      nodesLeft = Long.MAX_VALUE;
      search(0, 0, graph.allSets(), new BitSet());
      if (best.size() == count) {
        return best.stream().sorted().toList();
      }
      best.clear();
    }
    limit = Hypergraph.IMPOSSIBLE - 1;
    nodesLeft = cheapNodes;
    search(0, 0, graph.allSets(), new BitSet());
    if (nodesLeft < 0) {
      best.clear();
      exact = new LeastWeight(graph, cancellation);
      nodesLeft = Long.MAX_VALUE;
      search(0, 0, graph.allSets(), new BitSet());
    }
    return best.stream().sorted().toList();
  }

  private void search(int depth, long weight, BitSet open, BitSet hitOnce) {
    if ((--nodesLeft & 0xFF) == 0) {
      cancellation.check();
    }
    if (open.isEmpty()) {
      offer(depth, weight);
      return;
    }
    List<Branch> branches = nodesLeft < 0 ? List.of() : branches(open, limit - weight);
    for (Branch branch : branches) {
      int member = branch.member;
      if (weight + branch.bound <= limit) {
        BitSet once = graph.missedBy(member, hitOnce);
        if (allStayNeeded(depth, once)) {
          BitSet stillOpen = graph.missedBy(member, open);
          once.or(open);
          once.andNot(stillOpen);
          chosen[depth] = member;
          search(depth + 1, weight + graph.weights[member], stillOpen, once);
        }
      }
      barred.set(member);
    }
    branches.forEach(branch -> barred.clear(branch.member));
  }

  private boolean allStayNeeded(int depth, BitSet hitOnce) {
    for (int i = 0; i < depth; i++) {
      if (!graph.hits[chosen[i]].intersects(hitOnce)) {
        return false;
      }
    }
    return true;
  }

  /** A member to choose, with the least that hitting the open sets then weighs. */
  private record Branch(int member, long bound, double rank) {}

  /** Returns the ways to hit the narrowest open set within the budget, the most promising first. */
  private List<Branch> branches(BitSet open, long budget) {
    List<Branch> branches = new ArrayList<>();
    if (budget < 2 * graph.weights[0]) {
      // There is room for one more member, which must hit all that is open.
      for (int member : graph.sets[open.nextSetBit(0)]) {
        if (graph.weights[member] <= budget && !barred.get(member) && graph.hitsAll(member, open)) {
          branches.add(new Branch(member, graph.weights[member], 0));
        }
      }
      return branches;
    }
    long bound = graph.bound(open, barred, budget, slack);
    if (bound > budget) {
      return branches;
    }
    for (int member : graph.narrowest(open, barred)) {
      long weight = graph.weights[member];
      long least = bound + slack[member];
      if (exact != null && least <= budget) {
        least = weight + exact.of(graph.missedBy(member, open), barred, budget - weight);
      }
      if (least <= budget) {
        branches.add(
            new Branch(member, least, exact != null ? (double) least : graph.price(member, open)));
      }
    }
    branches.sort(Comparator.comparingDouble(Branch::rank));
    return branches;
  }

  private void offer(int depth, long weight) {
    int[] found = new int[depth];
    Arrays.setAll(found, i -> graph.members[chosen[i]]);
    best.add(new Weighted(weight, IndexSet.of(found)));
    if (best.size() > count) {
      best.remove();
    }
    if (best.size() == count) {
      limit = best.element().weight();
    }
  }
}
