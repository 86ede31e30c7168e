package dev.inquest.diagnosis.internal.hitting;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The weight of the lightest hitting set. It splits what is left into independent parts at every
 * step and remembers each part, so long chains and rings of conflicts cost little.
 */
final class LeastWeight {
  private static final int MOST_REMEMBERED = 200_000;

  /** Sets that hang together, and the members that may hit them. */
  private record Part(IndexSet sets, IndexSet free) {}

  private record Known(long weight, boolean exact) {}

  private final Hypergraph graph;
  private final Cancellation cancellation;
  private final Map<Part, Known> known = new HashMap<>();
  private final long[] slack;

  LeastWeight(Hypergraph graph, Cancellation cancellation) {
    this.graph = graph;
    this.cancellation = cancellation;
    slack = new long[graph.weights.length];
  }

  /** Returns the least weight if it is within {@code limit}, and else a lower bound above that. */
  long of(BitSet open, BitSet barred, long limit) {
    cancellation.check();
    List<Part> parts = parts(open, barred);
    long[] bounds = new long[parts.size()];
    long total = 0;
    for (int i = 0; i < bounds.length && total <= limit; i++) {
      Known earlier = known.get(parts.get(i));
      bounds[i] =
          earlier != null
              ? earlier.weight
              : graph.bound(parts.get(i).sets.toBitSet(), barred, limit - total, slack);
      total += bounds[i];
    }
    for (int i = 0; i < bounds.length && total <= limit; i++) {
      total -= bounds[i];
      total += solve(parts.get(i), barred, limit - total);
    }
    return Math.min(total, Hypergraph.IMPOSSIBLE);
  }

  private long solve(Part part, BitSet barred, long limit) {
    Known earlier = known.get(part);
    if (earlier != null && (earlier.exact || earlier.weight > limit)) {
      return earlier.weight;
    }
    BitSet open = part.sets.toBitSet();
    int[] narrowest = graph.narrowest(open, barred);
    int member = graph.cheapest(narrowest.length == 1 ? narrowest : part.free.toArray(), open);
    long weight = graph.weights[member];
    BitSet missed = graph.missedBy(member, open);
    long least = weight + of(missed, barred, limit - weight);
    if (narrowest.length > 1) {
      // Once this member is barred, so are those it dominates: no lighter, and in no other set.
      BitSet without = (BitSet) barred.clone();
      part.free.stream()
          .filter(other -> graph.weights[other] >= weight && !graph.hits[other].intersects(missed))
          .forEach(without::set);
      least = Math.min(least, of(open, without, Math.min(limit, least - 1)));
    }
    if (known.size() >= MOST_REMEMBERED) {
      known.clear();
    }
    known.put(part, new Known(least, least <= limit));
    return least;
  }

  private List<Part> parts(BitSet open, BitSet barred) {
    List<Part> parts = new ArrayList<>();
    BitSet left = (BitSet) open.clone();
    while (!left.isEmpty()) {
      BitSet sets = new BitSet();
      BitSet free = new BitSet();
      BitSet reached = new BitSet();
      for (int s = left.nextSetBit(0); s >= 0; s = reached.nextSetBit(0)) {
        left.clear(s);
        sets.set(s);
        for (int member : graph.sets[s]) {
          if (!barred.get(member) && !free.get(member)) {
            free.set(member);
            reached.or(graph.hits[member]);
          }
        }
        reached.and(left);
      }
      parts.add(new Part(IndexSet.of(sets), IndexSet.of(free)));
    }
    return parts;
  }
}
