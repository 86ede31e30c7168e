package dev.inquest.diagnosis.internal.hitting;

import dev.inquest.core.IndexSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;

/** A family of sets with its members renumbered from 0, lightest first, and small sets first. */
final class Hypergraph {
  /** Above any real weight, and small enough to be added to one. */
  static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

  /** For each member, its number outside. */
  final int[] members;

  final long[] weights;
  final int[][] sets;

  /** For each member, the sets that it is in. */
  final BitSet[] hits;

  Hypergraph(List<IndexSet> family, IntToLongFunction weight) {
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
    Arrays.sort(sets, Comparator.comparingInt(set -> set.length));
    for (int s = 0; s < sets.length; s++) {
      for (int i = 0; i < sets[s].length; i++) {
        sets[s][i] = local[sets[s][i]];
        hits[sets[s][i]].set(s);
      }
      Arrays.sort(sets[s]);
    }
  }

  BitSet allSets() {
    BitSet all = new BitSet();
    all.set(0, sets.length);
    return all;
  }

  boolean hitsAll(int member, BitSet open) {
    int s = open.nextSetBit(0);
    while (s >= 0 && hits[member].get(s)) {
      s = open.nextSetBit(s + 1);
    }
    return s < 0;
  }

  /** Returns the open sets that a member does not hit. */
  BitSet missedBy(int member, BitSet open) {
    BitSet missed = (BitSet) open.clone();
    missed.andNot(hits[member]);
    return missed;
  }

  /**
   * Returns a weight that hitting the open sets without barred members must reach: each set takes
   * the same share out of the weight of all its members. It stops once past {@code limit}.
   *
   * @param slack receives what is left of each weight, which choosing that member adds to the bound
   */
  long bound(BitSet open, BitSet barred, long limit, long[] slack) {
    System.arraycopy(weights, 0, slack, 0, slack.length);
    for (int member = barred.nextSetBit(0); member >= 0; member = barred.nextSetBit(member + 1)) {
      slack[member] = Long.MAX_VALUE;
    }
    long bound = 0;
    for (int s = open.nextSetBit(0); s >= 0 && bound <= limit; s = open.nextSetBit(s + 1)) {
      long share = IMPOSSIBLE;
      for (int member : sets[s]) {
        share = Math.min(share, slack[member]);
      }
      bound += share;
      for (int i = 0; share > 0 && i < sets[s].length; i++) {
        slack[sets[s][i]] -= share;
      }
    }
    return Math.min(bound, IMPOSSIBLE);
  }

  /** Returns the open set with the fewest members that are not barred. */
  int[] narrowest(BitSet open, BitSet barred) {
    int narrowest = -1;
    int fewest = Integer.MAX_VALUE;
    for (int s = open.nextSetBit(0); s >= 0 && fewest > 1; s = open.nextSetBit(s + 1)) {
      int free = 0;
      for (int i = 0; i < sets[s].length && free < fewest; i++) {
        free += barred.get(sets[s][i]) ? 0 : 1;
      }
      if (free < fewest) {
        fewest = free;
        narrowest = s;
      }
    }
    return Arrays.stream(sets[narrowest]).filter(member -> !barred.get(member)).toArray();
  }

  /** Returns a greedy upper bound: the smallest open set takes its lightest member per hit. */
  long greedyWeight() {
    long weight = 0;
    for (BitSet open = allSets(); !open.isEmpty(); ) {
      int member = cheapest(sets[open.nextSetBit(0)], open);
      weight += weights[member];
      open = missedBy(member, open);
    }
    return weight;
  }

  int cheapest(int[] members, BitSet open) {
    int cheapest = members[0];
    double lowest = Double.MAX_VALUE;
    for (int member : members) {
      double price = price(member, open);
      if (price < lowest) {
        lowest = price;
        cheapest = member;
      }
    }
    return cheapest;
  }

  /** Returns a member's weight for each open set that it hits. */
  double price(int member, BitSet open) {
    BitSet gained = (BitSet) hits[member].clone();
    gained.and(open);
    return (double) weights[member] / gained.cardinality();
  }
}
