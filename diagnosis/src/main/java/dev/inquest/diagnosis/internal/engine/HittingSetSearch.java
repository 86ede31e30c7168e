package dev.inquest.diagnosis.internal.engine;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.diagnosis.internal.hitting.HittingSets;
import dev.inquest.diagnosis.internal.hitting.KnownConflicts;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The state of the default engine for one space. */
public final class HittingSetSearch implements DiagnosisEngine.Search {
  /** Past this many open faults, proving which diagnosis is best takes longer than users wait. */
  private static final int MOST_FAULTS = 16;

  private static final int FIRST_BATCH = 16;

  /** So many failed candidates hint that conflicts outnumber diagnoses. */
  private static final int PATIENCE = 32;

  /** Shrinking a conflict takes a call or two for each member, so large ones end it sooner. */
  private static final int PATIENCE_IN_MEMBERS = 64;

  private static final int DIRECT_STEPS_PER_FAILURE = 4;

  private final SearchSpace space;
  private final KnownConflicts conflicts;
  private final HittingSets hittingSets;
  private final Set<IndexSet> confirmed = new LinkedHashSet<>();
  private @Nullable DirectSearch direct;
  private boolean directTried;
  private boolean exhausted;
  private int failures;
  private int lastConflictSize;

  public HittingSetSearch(SearchSpace space, List<IndexSet> known) {
    this.space = space;
    conflicts = new KnownConflicts(known);
    hittingSets = new HittingSets(space::weight, space.cancellation());
  }

  @Override
  public Optional<DiagnosisEngine.Search> narrowed(SearchSpace narrower) {
    return Optional.of(new HittingSetSearch(narrower, conflicts.all()));
  }

  @Override
  public void best(int count, Consumer<IndexSet> found) {
    try {
      int batch = Math.min(count, Math.max(FIRST_BATCH, confirmed.size()));
      while (!exhausted) {
        List<IndexSet> candidates = hittingSets.lightest(conflicts.all(), batch);
        if (confirmAll(candidates)) {
          exhausted = candidates.size() < batch;
          if (batch == count) {
            break;
          }
          batch = (int) Math.min(count, 4L * batch);
        }
      }
    } finally {
      confirmed.forEach(found);
    }
  }

  @Override
  public boolean leading(int count, Consumer<IndexSet> found) {
    Comparator<Integer> trustedFirst =
        Comparator.<Integer>comparingLong(space::weight).reversed().thenComparing(i -> i);
    while (!bestIsInReach()) {
      IndexSet greedy = greedy(trustedFirst);
      IndexSet open = greedy.minus(conflicts.certain()).filter(i -> !learn(IndexSet.of(i)));
      // What has just turned out to be certain may bring the best into reach.
      if (open.size() > 0 && !hittingSets.anyWithin(conflicts.all(), reach())) {
        found.accept(greedy);
        for (int spared : open.stream().limit(count - 1L).toArray()) {
          found.accept(
              greedy(
                  Comparator.<Integer, Boolean>comparing(i -> i != spared)
                      .thenComparing(trustedFirst)));
        }
        return false;
      }
    }
    best(count, found);
    return true;
  }

  /** Returns the minimal diagnosis that is left when each suspect in turn is kept if it can be. */
  public IndexSet greedy(Comparator<Integer> keepFirst) {
    while (true) {
      IndexSet candidate = conflicts.greedyHittingSet(keepFirst);
      if (confirm(candidate)) {
        return candidate;
      }
    }
  }

  private boolean bestIsInReach() {
    while (hittingSets.anyWithin(conflicts.all(), reach())) {
      if (confirmAll(hittingSets.lightest(conflicts.all(), 1)) || exhausted) {
        // An exhausted direct search proves diagnoses, not the conflicts that bound their weight.
        return !exhausted || confirmed.stream().anyMatch(d -> space.weight(d) <= exactReach());
      }
    }
    return false;
  }

  private long reach() {
    return space.weight(conflicts.certain()) + allowance();
  }

  private long exactReach() {
    IndexSet shared = confirmed.stream().reduce(space.suspects(), IndexSet::intersection);
    shared.stream().forEach(i -> conflicts.add(IndexSet.of(i)));
    return reach();
  }

  private long allowance() {
    int[] suspects = space.suspects().toArray();
    long sum = 0;
    for (int suspect : suspects) {
      sum += space.weight(suspect) / suspects.length;
    }
    return MOST_FAULTS * sum;
  }

  /** Tries each candidate that the conflicts found on the way leave standing. */
  private boolean confirmAll(List<IndexSet> candidates) {
    boolean all = true;
    for (IndexSet candidate : candidates) {
      if (exhausted && !all) {
        break;
      }
      if ((all || !conflicts.anyWithin(space.suspects().minus(candidate))) && !confirm(candidate)) {
        all = false;
        if (++failures > PATIENCE || lastConflictSize > PATIENCE_IN_MEMBERS) {
          searchDirectly();
        }
      }
    }
    return all;
  }

  /** A minimal hitting set of conflicts that is a diagnosis at all is a minimal one. */
  private boolean confirm(IndexSet candidate) {
    if (confirmed.contains(candidate)) {
      return true;
    }
    if (learn(space.suspects().minus(candidate))) {
      return false;
    }
    confirmed.add(candidate);
    if (direct != null) {
      direct.exclude(candidate);
    }
    return true;
  }

  private boolean learn(IndexSet kept) {
    List<IndexSet> found = space.conflictsIn(kept);
    for (IndexSet conflict : found) {
 conflicts.add(conflict);
 lastConflictSize = conflict.size();
}
    return !found.isEmpty();
  }

  private void searchDirectly() {
    if (!directTried) {
      direct = space.directSearch().orElse(null);
      directTried = true;
      if (direct != null) {
        confirmed.forEach(direct::exclude);
      }
    }
    // The direct search gets about as many calls as the conflict took.
    int steps = Math.max(DIRECT_STEPS_PER_FAILURE, lastConflictSize);
    for (int i = 0; direct != null && !exhausted && i < steps; i++) {
      Optional<IndexSet> next = direct.next();
      next.ifPresent(confirmed::add);
      exhausted = next.isEmpty();
    }
  }
}
