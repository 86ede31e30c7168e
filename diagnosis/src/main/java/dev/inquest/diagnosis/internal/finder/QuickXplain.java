package dev.inquest.diagnosis.internal.finder;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Junker's divide and conquer: about 2k·log(n/k) tests for a conflict of k among n sentences. It
 * also drops whatever a core shows to be needless.
 */
public final class QuickXplain implements ConflictFinder {
  @Override
  public String name() {
    return "quickxplain";
  }

  @Override
  public String description() {
    return "One minimal conflict by divide and conquer";
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public List<IndexSet> minimize(IndexSet conflict, Oracle oracle) {
    return List.of(minimal(conflict, oracle));
  }

  /** Returns a minimal subset to which the oracle says yes. It says no to the empty set. */
  public static IndexSet minimal(IndexSet conflict, Oracle oracle) {
    return new Run(conflict, oracle).needed(IndexSet.EMPTY, conflict);
  }

  /**
   * Returns the minimal sublist with a monotonic property whose last member comes earliest, and so
   * on back. It depends on the order alone. The whole list has the property, the empty one has not.
   */
  public static IndexSet preferred(int[] order, Predicate<IndexSet> property) {
    Oracle byPosition = positions -> Verdict.of(property.test(at(order, positions)), positions);
    return at(order, minimal(IndexSet.range(0, order.length), byPosition));
  }

  private static IndexSet at(int[] order, IndexSet positions) {
    return IndexSet.of(positions.stream().map(i -> order[i]));
  }

  private static final class Run {
    private final Oracle oracle;
    private IndexSet core;

    Run(IndexSet core, Oracle oracle) {
      this.core = core;
      this.oracle = oracle;
    }

    /** Returns what {@code base}, which is sound, needs of the candidates to be a conflict. */
    IndexSet needed(IndexSet base, IndexSet candidates) {
      int[] members = candidates.intersection(core).toArray();
      if (members.length <= 1) {
        return IndexSet.of(members);
      }
      IndexSet first = IndexSet.of(Arrays.copyOf(members, members.length / 2));
      IndexSet second = candidates.minus(first);
      if (conflicts(base.union(first))) {
        return needed(base, first);
      }
      IndexSet ofSecond = needed(base.union(first), second);
      IndexSet withSecond = base.union(ofSecond);
      return !first.intersects(core) || conflicts(withSecond)
          ? ofSecond
          : ofSecond.union(needed(withSecond, first));
    }

    private boolean conflicts(IndexSet sentences) {
      if (oracle.conflicts(sentences.intersection(core)) instanceof Verdict.Yes yes) {
        core = yes.core();
        return true;
      }
      return false;
    }
  }
}
