package dev.inquest.diagnosis.internal.hitting;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All minimal hitting sets of a growing family, after Berge. A new set costs work only for the
 * hitting sets that miss it, where a search would start anew.
 */
public final class Transversals {
  private final int most;
  private final Cancellation cancellation;
  private final List<IndexSet> sets = new ArrayList<>();

  /** For each member, the sets that it is in. */
  private final Map<Integer, BitSet> hits = new HashMap<>();

  private Deque<int[]> open = new ArrayDeque<>();
  private boolean overflowed;

  /** Starts with no sets, and gives up once there are more than {@code most} open hitting sets. */
  public Transversals(int most, Cancellation cancellation) {
    this.most = most;
    this.cancellation = cancellation;
    open.add(new int[0]);
  }

  public boolean overflowed() {
    return overflowed;
  }

  /** Returns a minimal hitting set that is not settled; none after an overflow. */
  public Optional<IndexSet> peek() {
    return Optional.ofNullable(open.peek()).map(IndexSet::of);
  }

  /** Drops the hitting set last seen, which must hit every set that is still to come. */
  public void settle() {
    open.remove();
  }

  public void add(IndexSet set) {
    Deque<int[]> next = new ArrayDeque<>(open.size());
    List<int[]> missing = new ArrayList<>();
    for (int[] hitting : open) {
      (meets(hitting, set) ? next : missing).add(hitting);
    }
    for (int[] hitting : missing) {
      cancellation.check();
      for (int member : extensions(hitting, set).toArray()) {
        int[] longer = Arrays.copyOf(hitting, hitting.length + 1);
        longer[hitting.length] = member;
        next.add(longer);
      }
      if (next.size() > most) {
        overflowed = true;
        next.clear();
        break;
      }
    }
    open = next;
    for (int member : set.toArray()) {
      hits(member).set(sets.size());
    }
    sets.add(set);
  }

  private static boolean meets(int[] members, IndexSet set) {
    for (int member : members) {
      if (set.contains(member)) {
        return true;
      }
    }
    return false;
  }

  /** Returns those of the set that leave each member the only one to hit some earlier set. */
  private IndexSet extensions(int[] hitting, IndexSet set) {
    BitSet once = new BitSet();
    BitSet twice = new BitSet();
    BitSet scratch = new BitSet();
    for (int member : hitting) {
      scratch.clear();
      scratch.or(hits(member));
      scratch.and(once);
      twice.or(scratch);
      once.or(hits(member));
    }
    IndexSet allowed = set;
    for (int member : hitting) {
      scratch.clear();
      scratch.or(hits(member));
      scratch.andNot(twice);
      IndexSet rivals = allowed;
      for (int s = scratch.nextSetBit(0); s >= 0 && !rivals.isEmpty(); s = scratch.nextSetBit(s + 1)) {
        rivals = rivals.intersection(sets.get(s));
      }
      allowed = allowed.minus(rivals);
    }
    return allowed;
  }

  private BitSet hits(int member) {
    return hits.computeIfAbsent(member, unused -> new BitSet());
  }
}
