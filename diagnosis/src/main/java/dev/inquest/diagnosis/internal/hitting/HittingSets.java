package dev.inquest.diagnosis.internal.hitting;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToLongFunction;

/**
 * The lightest minimal hitting sets of a family of sets. Groups of sets that share no member are
 * solved apart, and their solutions multiply.
 */
public final class HittingSets {
  private static final long CHEAP_NODES = 3000;
  private static final long CHEAP_NODES_PER_RESULT = 40;

  private final IntToLongFunction weight;
  private final Cancellation cancellation;

  public HittingSets(IntToLongFunction weight, Cancellation cancellation) {
    this.weight = weight;
    this.cancellation = cancellation;
  }

  /** Returns the lightest {@code count}, or all if there are fewer, lightest first. */
  public List<IndexSet> lightest(List<IndexSet> sets, int count) {
    List<Weighted> best = List.of(new Weighted(0, IndexSet.EMPTY));
    for (List<IndexSet> group : groups(sets)) {
      BranchAndBound search =
          new BranchAndBound(new Hypergraph(group, weight), count, cancellation);
      best = product(best, search.solve(CHEAP_NODES + CHEAP_NODES_PER_RESULT * count), count);
    }
    return best.stream().map(Weighted::members).toList();
  }

  /** Tells whether some hitting set weighs no more than {@code limit}. */
  public boolean anyWithin(List<IndexSet> sets, long limit) {
    Hypergraph graph = new Hypergraph(sets, weight);
    return graph.greedyWeight() <= limit
        || new LeastWeight(graph, cancellation).of(graph.allSets(), new BitSet(), limit) <= limit;
  }

  /** Returns the sets in groups that share no member. */
  public static List<List<IndexSet>> groups(List<IndexSet> sets) {
    record Group(IndexSet members, List<IndexSet> sets) {}
    List<Group> groups = new ArrayList<>();
    BitSet seen = new BitSet();
    for (IndexSet set : sets) {
      boolean meets = set.stream().anyMatch(seen::get);
      set.stream().forEach(seen::set);
      IndexSet members = set;
      List<IndexSet> joined = null;
      for (Iterator<Group> each = groups.iterator(); meets && each.hasNext(); ) {
        Group group = each.next();
        if (group.members.intersects(set)) {
          each.remove();
          members = members.union(group.members);
          if (joined == null) {
            joined = group.sets;
          } else {
            joined.addAll(group.sets);
          }
        }
      }
      Group merged = new Group(members, joined != null ? joined : new ArrayList<>());
      merged.sets.add(set);
      groups.add(merged);
    }
    return groups.stream().map(Group::sets).toList();
  }

  /** Returns the lightest unions of one set from each of two sorted lists. */
  private List<Weighted> product(List<Weighted> left, List<Weighted> right, int count) {
    record Pair(Weighted union, int left, int right) {}
    List<Weighted> unions = new ArrayList<>();
    Queue<Pair> frontier = new PriorityQueue<>(Comparator.comparing(Pair::union));
    if (!left.isEmpty() && !right.isEmpty()) {
      frontier.add(new Pair(left.get(0).plus(right.get(0)), 0, 0));
    }
    while (unions.size() < count && !frontier.isEmpty()) {
      cancellation.check();
      Pair pair = frontier.remove();
      unions.add(pair.union);
      int i = pair.left;
      int j = pair.right;
      if (j + 1 < right.size()) {
        frontier.add(new Pair(left.get(i).plus(right.get(j + 1)), i, j + 1));
      }
      if (j == 0 && i + 1 < left.size()) {
        frontier.add(new Pair(left.get(i + 1).plus(right.get(0)), i + 1, 0));
      }
    }
    return unions;
  }
}
