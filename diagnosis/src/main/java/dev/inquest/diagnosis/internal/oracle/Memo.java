package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The latest verdicts of one monotonic test, which also decide their supersets or subsets. */
final class Memo {
  private static final int MOST_CORES = 1024;
  private static final int MOST_SOUND = 128;

  private final List<IndexSet> cores = new ArrayList<>();
  private final List<IndexSet> sound = new ArrayList<>();

  Verdict decide(IndexSet sentences, Supplier<Verdict> reasoner) {
    for (int i = cores.size() - 1; i >= 0; i--) {
      if (sentences.containsAll(cores.get(i))) {
        return new Verdict.Yes(refresh(cores, i));
      }
    }
    for (int i = sound.size() - 1; i >= 0; i--) {
      if (sound.get(i).containsAll(sentences)) {
        return new Verdict.No(refresh(sound, i));
      }
    }
    Verdict verdict = reasoner.get();
    if (verdict instanceof Verdict.Yes yes) {
      require(sentences.containsAll(yes.core()), "a core that is no subset");
      cores.removeIf(core -> core.containsAll(yes.core()));
      remember(cores, yes.core(), MOST_CORES);
    } else if (verdict instanceof Verdict.No no) {
      require(no.grown().containsAll(sentences), "a grown set that is no superset");
      sound.removeIf(no.grown()::containsAll);
      remember(sound, no.grown(), MOST_SOUND);
    }
    return verdict;
  }

  private static void require(boolean kept, String what) {
    if (!kept) {
      throw new IllegalStateException("the reasoner returned " + what + " of its sentences");
    }
  }

  private static IndexSet refresh(List<IndexSet> sets, int position) {
    IndexSet set = sets.remove(position);
    sets.add(set);
    return set;
  }

  private static void remember(List<IndexSet> sets, IndexSet set, int most) {
    if (sets.size() == most) {
      sets.remove(0);
    }
    sets.add(set);
  }
}
