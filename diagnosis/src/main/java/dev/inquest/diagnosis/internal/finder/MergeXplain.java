package dev.inquest.diagnosis.internal.finder;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.ArrayList;
import java.util.List;

/**
 * MergeXplain of Shchekotykhin, Jannach and Schmitz (MergeXplain: fast computation of multiple
 * conflicts for diagnosis, 2015). It makes each half sound, and then finds the conflicts that span
 * both. Each conflict costs about what {@link QuickXplain} does.
 */
public final class MergeXplain implements ConflictFinder {
  @Override
  public String name() {
    return "mergexplain";
  }

  @Override
  public String description() {
    return "Several minimal conflicts at once, by splitting and merging";
  }

  @Override
  public List<IndexSet> minimize(IndexSet conflict, Oracle oracle) {
    List<IndexSet> found = new ArrayList<>();
    soundPart(conflict, oracle, found);
    return found;
  }

  /** Returns what is left of the sentences once each conflict found has lost a member. */
  private static IndexSet soundPart(IndexSet sentences, Oracle oracle, List<IndexSet> found) {
    if (!oracle.conflicts(sentences).isYes()) {
      return sentences;
    }
    if (sentences.size() == 1) {
      found.add(sentences);
      return IndexSet.EMPTY;
    }
    IndexSet half = IndexSet.of(sentences.stream().limit(sentences.size() / 2));
    IndexSet first = soundPart(half, oracle, found);
    IndexSet second = soundPart(sentences.minus(half), oracle, found);
    while (oracle.conflicts(first.union(second)) instanceof Verdict.Yes yes) {
      IndexSet inSecond = second.intersection(yes.core());
      IndexSet ofFirst = needed(inSecond, first.intersection(yes.core()), oracle);
      found.add(ofFirst.union(needed(ofFirst, inSecond, oracle)));
      first = first.without(ofFirst.next(0));
    }
    return first.union(second);
  }

  private static IndexSet needed(IndexSet base, IndexSet candidates, Oracle oracle) {
    return Minimiser.byCores(
        candidates,
        kept ->
            oracle.conflicts(base.union(kept)) instanceof Verdict.Yes yes
                ? new Verdict.Yes(yes.core().intersection(kept))
                : new Verdict.No(kept));
  }
}
