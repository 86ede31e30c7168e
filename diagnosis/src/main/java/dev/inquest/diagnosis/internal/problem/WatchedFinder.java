package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the smallest core that a finder has come to, in case it is stopped on the way. */
final class WatchedFinder implements ConflictFinder {
  private final ConflictFinder finder;
  private @Nullable IndexSet smallest;

  WatchedFinder(ConflictFinder finder) {
    this.finder = finder;
  }

  /** Returns nothing unless the latest call was cut short. */
  Optional<IndexSet> unfinished() {
    return Optional.ofNullable(smallest);
  }

  @Override
  public String name() {
    return finder.name();
  }

  @Override
  public List<IndexSet> minimize(IndexSet conflict, Oracle oracle) {
    note(conflict);
    List<IndexSet> minimal =
        finder.minimize(
            conflict,
            new Oracle() {
              @Override
              public Verdict conflicts(IndexSet kept) {
                Verdict verdict = oracle.conflicts(kept);
                if (verdict instanceof Verdict.Yes yes) {
                  note(yes.core());
                }
                return verdict;
              }

              @Override
              public Optional<IndexSet> minimalCore(IndexSet core) {
                return oracle.minimalCore(core);
              }
            });
    smallest = null;
    return minimal;
  }

  private void note(IndexSet core) {
    if (smallest == null || core.size() < smallest.size()) {
      smallest = core;
    }
  }
}
