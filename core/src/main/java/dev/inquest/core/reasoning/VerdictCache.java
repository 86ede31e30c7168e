package dev.inquest.core.reasoning;

import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts so far on one monotonic question. A core decides its supersets and a sound set its
 * subsets, as in the map of MARCO (Liffiton et al., Constraints 2016). A look-up costs one subset
 * test for each set kept; those least recently used are dropped. One thread uses it.
 */
public final class VerdictCache {
  private static final int USUAL = 512;

  private final int mostCores;
  private final int mostSound;
  private final List<IndexSet> cores = new ArrayList<>();
  private final List<IndexSet> sound = new ArrayList<>();

  /** Keeps 512 cores and 512 sound sets. */
  public VerdictCache() {
    this(USUAL, USUAL);
  }

  /** Keeps so many cores and sound sets, at least one of each. */
  public VerdictCache(int mostCores, int mostSound) {
    if (mostCores < 1 || mostSound < 1) {
      throw new IllegalArgumentException("a cache must keep at least one set of each kind");
    }
    this.mostCores = mostCores;
    this.mostSound = mostSound;
  }

  /** Recalls the verdict, or else takes and remembers the reasoner's. */
  public Verdict decide(IndexSet sentences, Supplier<Verdict> reasoner) {
    Verdict known = recall(sentences);
    if (known != null) {
      return known;
    }
    Verdict verdict = reasoner.get();
    if (verdict instanceof Verdict.Yes yes) {
      require(sentences.containsAll(yes.core()), "a core that is no subset");
      return yes(yes.core());
    }
    IndexSet grown = ((Verdict.No) verdict).grown();
    require(grown.containsAll(sentences), "a grown set that is no superset");
    return no(grown);
  }

  private static void require(boolean kept, String what) {
    if (!kept) {
      throw new IllegalStateException("the reasoner returned " + what + " of its sentences");
    }
  }

  /** Returns what an earlier verdict says of these sentences; null if none decides them. */
  public @Nullable Verdict recall(IndexSet sentences) {
    for (int i = sound.size() - 1; i >= 0; i--) {
      if (sound.get(i).containsAll(sentences)) {
        return new Verdict.No(touch(sound, i));
      }
    }
    for (int i = cores.size() - 1; i >= 0; i--) {
      if (sentences.containsAll(cores.get(i))) {
        return new Verdict.Yes(touch(cores, i));
      }
    }
    return null;
  }

  /** Remembers and returns a yes. */
  public Verdict yes(IndexSet core) {
    cores.removeIf(known -> known.containsAll(core));
    add(cores, core, mostCores);
    return new Verdict.Yes(core);
  }

  /** Remembers and returns a no. */
  public Verdict.No no(IndexSet grown) {
    sound.removeIf(grown::containsAll);
    add(sound, grown, mostSound);
    return new Verdict.No(grown);
  }

  private static IndexSet touch(List<IndexSet> sets, int position) {
    IndexSet set = sets.remove(position);
    sets.add(set);
    return set;
  }

  private static void add(List<IndexSet> sets, IndexSet set, int most) {
    if (sets.size() == most) {
      sets.remove(0);
    }
    sets.add(set);
  }
}
