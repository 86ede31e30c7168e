package dev.inquest.owl.internal.proving;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verdicts so far on one monotone question. It forgets those of least recent use. */
public final class Memo {
  private static final int CAPACITY = 512;

  private final List<IndexSet> cores = new ArrayList<>();
  private final List<IndexSet> sound = new ArrayList<>();

  public @Nullable Verdict recall(IndexSet axioms) {
    for (int i = sound.size() - 1; i >= 0; i--) {
      if (sound.get(i).containsAll(axioms)) {
        return new Verdict.No(touch(sound, i));
      }
    }
    for (int i = cores.size() - 1; i >= 0; i--) {
      if (axioms.containsAll(cores.get(i))) {
        return new Verdict.Yes(touch(cores, i));
      }
    }
    return null;
  }

  public Verdict yes(IndexSet core) {
    cores.removeIf(known -> known.containsAll(core));
    add(cores, core);
    return new Verdict.Yes(core);
  }

  public Verdict.No no(IndexSet grown) {
    sound.removeIf(grown::containsAll);
    add(sound, grown);
    return new Verdict.No(grown);
  }

  private static IndexSet touch(List<IndexSet> sets, int position) {
    IndexSet set = sets.remove(position);
    sets.add(set);
    return set;
  }

  private static void add(List<IndexSet> sets, IndexSet set) {
    if (sets.size() == CAPACITY) {
      sets.remove(0);
    }
    sets.add(set);
  }
}
