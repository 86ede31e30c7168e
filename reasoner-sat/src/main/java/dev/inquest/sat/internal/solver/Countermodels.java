package dev.inquest.sat.internal.solver;

import dev.inquest.core.IndexSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * Recent models, each with the sentences that it satisfies. Where the same many goals are asked of
 * nearly the same sentences, as of every feature whether it is dead, these refute most of them.
 */
final class Countermodels {
  private static final int MOST = 1024;
  private static final long MOST_VALUES = 1 << 25;

  private final NormalFormulas gates;

  /** Those that were useful last come first. */
  private final Deque<Known> known = new ArrayDeque<>();

  private static final class Known {
    final boolean[] model;
    IndexSet satisfied = IndexSet.EMPTY;
    int evaluated;

    Known(boolean[] model) {
      this.model = model;
    }
  }

  Countermodels(NormalFormulas gates) {
    this.gates = gates;
  }

  void add(boolean[] model) {
    known.addFirst(new Known(model));
    while (known.size() > MOST || (long) known.size() * model.length > MOST_VALUES) {
      known.removeLast();
    }
  }

  /** Returns the goals that hold in every known model of the sentences. */
  IndexSet unrefuted(IndexSet sentences, IndexSet goals) {
    IndexSet open = goals;
    List<Known> useful = new ArrayList<>();
    for (Iterator<Known> all = known.iterator(); all.hasNext() && !open.isEmpty(); ) {
      Known one = all.next();
      IndexSet satisfied = satisfied(one);
      if (!satisfied.containsAll(open) && satisfied.containsAll(sentences)) {
        open = open.intersection(satisfied);
        useful.add(one);
        all.remove();
      }
    }
    Collections.reverse(useful);
    useful.forEach(known::addFirst);
    return open;
  }

  private IndexSet satisfied(Known one) {
    int size = gates.size();
    if (one.evaluated < size) {
      BitSet satisfied = one.satisfied.toBitSet();
      for (int i = one.evaluated; i < size; i++) {
        if (gates.get(i).holds(one.model)) {
          satisfied.set(i);
        }
      }
      one.satisfied = IndexSet.of(satisfied);
      one.evaluated = size;
    }
    return one.satisfied;
  }
}
