package dev.inquest.diagnosis.internal.hitting;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToLongFunction;

/**
 * A depth-first search for the lightest minimal hitting sets. As in Murakami and Uno's MMCS, each
 * chosen member must stay the only one to hit some set, so only minimal ones are met, each once.
 */
final class BranchAndBound {
  /** The members by their local numbers, lightest first. */
  private final int[] members;

  private final long[] weights;
  private final int[][] sets;

  /** For each member, the sets that it is in. */
  private final BitSet[] hits;

  private final int count;
  private final Cancellation cancellation;
  private final Queue<Weighted> best = new PriorityQueue<>(Comparator.reverseOrder());
  private final int[] chosen;
  private final boolean[] barred;
  private final long[] slack;
  private long limit;
  private int nodes;

  BranchAndBound(
      List<IndexSet> family,
      IntToLongFunction weight,
      int count,
      long limit,
      Cancellation cancellation) {
    this.count = count;
    this.limit = limit;
    this.cancellation = cancellation;
    members =
        IndexSet.unionOf(family).stream()
            .boxed()
            .sorted(Comparator.comparingLong(weight::applyAsLong))
            .mapToInt(Integer::intValue)
            .toArray();
    weights = Arrays.stream(members).mapToLong(weight).toArray();
    int[] local = new int[Arrays.stream(members).max().orElse(0) + 1];
    hits = new BitSet[members.length];
    for (int i = 0; i < members.length; i++) {
      local[members[i]] = i;
      hits[i] = new BitSet(family.size());
    }
    sets = family.stream().map(IndexSet::toArray).toArray(int[][]::new);
    // Small sets first make the lower bound tighter.
    Arrays.sort(sets, Comparator.comparingInt(set -> set.length));
    for (int s = 0; s < sets.length; s++) {
      for (int i = 0; i < sets[s].length; i++) {
        sets[s][i] = local[sets[s][i]];
        hits[sets[s][i]].set(s);
      }
      Arrays.sort(sets[s]);
    }
    chosen = new int[members.length];
    barred = new boolean[members.length];
    slack = new long[members.length];
  }

  List<Weighted> solve() {
    BitSet open = new BitSet();
    open.set(0, sets.length);
    search(0, 0, open, new BitSet());
    return best.stream().sorted().toList();
  }

  private void search(int depth, long weight, BitSet open, BitSet hitOnce) {
    if ((nodes++ & 0xFF) == 0) {
      cancellation.check();
    }
    if (open.isEmpty()) {
      offer(depth, weight);
      return;
    }
    int[] branches = branches(open, limit - weight);
    for (int member : branches) {
      if (weight + weights[member] <= limit) {
        BitSet stillOpen = (BitSet) open.clone();
        stillOpen.andNot(hits[member]);
        BitSet once = (BitSet) hitOnce.clone();
        once.andNot(hits[member]);
        if (allStayNeeded(depth, once)) {
          once.or(open);
          once.andNot(stillOpen);
          chosen[depth] = member;
          search(depth + 1, weight + weights[member], stillOpen, once);
        }
      }
      barred[member] = true;
    }
    for (int member : branches) {
      barred[member] = false;
    }
  }

  private boolean allStayNeeded(int depth, BitSet hitOnce) {
    for (int i = 0; i < depth; i++) {
      if (!hits[chosen[i]].intersects(hitOnce)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the free members of the open set that has fewest, those that hit most for their weight
   * first; none if hitting all open sets must cost more than the budget. For that bound, each set
   * takes the same share out of the weight of all its members.
   */
  private int[] branches(BitSet open, long budget) {
    System.arraycopy(weights, 0, slack, 0, slack.length);
    long bound = 0;
    int narrowest = -1;
    int fewest = Integer.MAX_VALUE;
    for (int s = open.nextSetBit(0); s >= 0; s = open.nextSetBit(s + 1)) {
      long share = Long.MAX_VALUE;
      int free = 0;
      for (int member : sets[s]) {
        if (!barred[member]) {
          free++;
          share = Math.min(share, slack[member]);
        }
      }
      if (free == 0 || share > budget - bound) {
        return new int[0];
      }
      bound += share;
      for (int i = 0; share > 0 && i < sets[s].length; i++) {
        slack[sets[s][i]] -= share;
      }
      if (free < fewest) {
        fewest = free;
        narrowest = s;
      }
    }
    return byYield(sets[narrowest], open, budget - bound);
  }

  /** A member's slack is what choosing it adds to the bound, so it must fit in what is spare. */
  private int[] byYield(int[] set, BitSet open, long spare) {
    long[] keys = new long[set.length];
    int length = 0;
    for (int member : set) {
      if (!barred[member] && slack[member] <= spare) {
        BitSet gained = (BitSet) hits[member].clone();
        gained.and(open);
        float price = (float) weights[member] / gained.cardinality();
        keys[length++] = (long) Float.floatToIntBits(price) << 32 | member;
      }
    }
    Arrays.sort(keys, 0, length);
    int[] ordered = new int[length];
    Arrays.setAll(ordered, i -> (int) keys[i]);
    return ordered;
  }

  private void offer(int depth, long weight) {
    int[] found = new int[depth];
    Arrays.setAll(found, i -> members[chosen[i]]);
    best.add(new Weighted(weight, IndexSet.of(found)));
    if (best.size() > count) {
      best.remove();
    }
    if (best.size() == count) {
      limit = best.element().weight();
    }
  }
}
