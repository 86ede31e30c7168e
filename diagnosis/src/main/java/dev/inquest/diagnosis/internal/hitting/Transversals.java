package dev.inquest.diagnosis.internal.hitting;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Walks over the minimal hitting sets of a family that grows on the way, in no useful order. It is
 * MMCS without weights, and goes on below a hitting set that a new set defeats. A new set can also
 * revive a branch that was cut earlier, so only a walk that adds none has met them all.
 */
public final class Transversals {
  private final Function<IndexSet, List<IndexSet>> missedBy;
  private final BooleanSupplier enough;
  private final Cancellation cancellation;
  private final List<long[]> sets = new ArrayList<>();
  private final long[] barred;
  private final int[] chosen;

  /** For each member, the sets that it is in, as bits. */
  private final long[][] hits;

  private int words;

  private Transversals(
      int bound,
      Function<IndexSet, List<IndexSet>> missedBy,
      BooleanSupplier enough,
      Cancellation cancellation) {
    this.enough = enough;
    this.missedBy = missedBy;
    this.cancellation = cancellation;
    barred = new long[bound / Long.SIZE + 1];
    chosen = new int[bound];
    hits = new long[bound][0];
  }

  /**
   * Walks once, and tells whether the family stayed as it was.
   *
   * @param members holds every member of every set
   * @param missedBy is shown each hitting set, and returns new sets that it misses
   * @param enough ends the walk early
   */
  public static boolean walk(
      IndexSet members,
      List<IndexSet> family,
      Function<IndexSet, List<IndexSet>> missedBy,
      BooleanSupplier enough,
      Cancellation cancellation) {
    Transversals walk =
        new Transversals(members.toBitSet().length(), missedBy, enough, cancellation);
    family.stream().sorted(Comparator.comparingInt(IndexSet::size)).forEach(walk::add);
    walk.search(0);
    return walk.sets.size() == family.size();
  }

  private void add(IndexSet set) {
    int position = sets.size();
    if (position == words * Long.SIZE) {
      words++;
      Arrays.setAll(hits, member -> Arrays.copyOf(hits[member], words));
    }
    for (int member : set.toArray()) {
      hits[member][position / Long.SIZE] |= 1L << position;
    }
    sets.add(set.toBitSet().toLongArray());
  }

  private void search(int depth) {
    cancellation.check();
    if (enough.getAsBoolean()) {
      return;
    }
    long[] hit = new long[words];
    long[] twice = new long[words];
    for (int i = 0; i < depth; i++) {
      long[] own = hits[chosen[i]];
      for (int w = 0; w < own.length; w++) {
        twice[w] |= hit[w] & own[w];
        hit[w] |= own[w];
      }
    }
    int narrowest = narrowest(hit);
    if (narrowest < 0) {
      List<IndexSet> missed = missedBy.apply(IndexSet.of(Arrays.copyOf(chosen, depth)));
      if (!missed.isEmpty()) {
        missed.forEach(this::add);
        search(depth);
      }
      return;
    }
    long[] before = barred.clone();
    long[] set = sets.get(narrowest);
    int known = sets.size();
    BitSet members = BitSet.valueOf(set);
    members.andNot(BitSet.valueOf(barred));
    for (int member = members.nextSetBit(0); member >= 0; member = members.nextSetBit(member + 1)) {
      if (allStayNeeded(depth, member, twice, known)) {
        chosen[depth] = member;
        search(depth + 1);
      }
      barred[member / Long.SIZE] |= 1L << member;
    }
    System.arraycopy(before, 0, barred, 0, before.length);
  }

  /** Tells whether each chosen member stays the only one to hit one of the first so many sets. */
  private boolean allStayNeeded(int depth, int member, long[] twice, int known) {
    long[] added = hits[member];
    int last = twice.length - 1;
    long knownOfLast = -1L >>> (twice.length * Long.SIZE - known);
    for (int i = 0; i < depth; i++) {
      long[] own = hits[chosen[i]];
      int w = 0;
      while (w < last && (own[w] & ~twice[w] & ~added[w]) == 0) {
        w++;
      }
      if (w == last && (own[w] & ~twice[w] & ~added[w] & knownOfLast) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the set not yet hit with the fewest members that are not barred, or -1. */
  private int narrowest(long[] hit) {
    int narrowest = -1;
    int fewest = Integer.MAX_VALUE;
    for (int w = 0; w < hit.length && fewest > 1; w++) {
      for (long open = ~hit[w]; open != 0; open &= open - 1) {
        int position = w * Long.SIZE + Long.numberOfTrailingZeros(open);
        if (position >= sets.size()) {
          break;
        }
        long[] set = sets.get(position);
        int free = 0;
        for (int i = 0; i < set.length; i++) {
          free += Long.bitCount(set[i] & ~barred[i]);
        }
        if (free < fewest) {
          fewest = free;
          narrowest = position;
        }
      }
    }
    return narrowest;
  }
}
