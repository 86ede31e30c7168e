package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Shrinks a set to a minimal one that passes a monotonic test, such as a core to a conflict. It is
 * QuickXplain (Junker, AAAI 2004), and takes about 2k·log₂(n/k) + 2k tests at worst to find k among
 * n sentences. It takes fewer if the test returns small cores, since it drops what they leave out.
 */
public final class Minimiser {
  private final Function<IndexSet, Verdict> test;
  private IndexSet core;

  private Minimiser(IndexSet core, Function<IndexSet, Verdict> test) {
    this.core = core;
    this.test = test;
  }

  /** Returns a minimal subset that passes a monotonic test. The whole passes; the empty set not. */
  public static IndexSet byCores(IndexSet sentences, Function<IndexSet, Verdict> test) {
    return new Minimiser(sentences, test).needed(IndexSet.EMPTY, sentences);
  }

  /** Returns a minimal subset, perhaps the empty one, with a monotonic property of the whole. */
  public static IndexSet minimal(IndexSet sentences, Predicate<IndexSet> property) {
    return sentences.isEmpty() || property.test(IndexSet.EMPTY)
        ? IndexSet.EMPTY
        : preferred(sentences.toArray(), property);
  }

  /**
   * Returns the minimal sublist with a monotonic property whose last member comes earliest, and so
   * on back. It depends on the order alone. The whole list has the property, the empty one has not.
   */
  public static IndexSet preferred(int[] order, Predicate<IndexSet> property) {
    return at(
        order,
        byCores(
            IndexSet.range(0, order.length),
            positions -> Verdict.of(property.test(at(order, positions)), positions)));
  }

  private static IndexSet at(int[] order, IndexSet positions) {
    return IndexSet.of(positions.stream().map(i -> order[i]));
  }

  /** Returns what {@code base}, which fails the test, needs of the candidates to pass it. */
  private IndexSet needed(IndexSet base, IndexSet candidates) {
    int[] members = candidates.intersection(core).toArray();
    if (members.length <= 1) {
      return IndexSet.of(members);
    }
    IndexSet first = IndexSet.of(Arrays.copyOf(members, members.length / 2));
    IndexSet second = candidates.minus(first);
    if (passes(base.union(first))) {
      return needed(base, first);
    }
    IndexSet ofSecond = needed(base.union(first), second);
    IndexSet withSecond = base.union(ofSecond);
    return !first.intersects(core) || passes(withSecond)
        ? ofSecond
        : ofSecond.union(needed(withSecond, first));
  }

  private boolean passes(IndexSet sentences) {
    if (test.apply(sentences.intersection(core)) instanceof Verdict.Yes yes) {
      core = yes.core();
      return true;
    }
    return false;
  }
}
