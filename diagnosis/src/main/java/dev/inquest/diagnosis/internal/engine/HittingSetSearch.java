package dev.inquest.diagnosis.internal.engine;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.diagnosis.internal.hitting.HittingSets;
import dev.inquest.diagnosis.internal.hitting.KnownConflicts;
import dev.inquest.diagnosis.internal.hitting.Transversals;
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

  /** So many diagnoses near a greedy one tell whether its faults are separate. */
  private static final int VARIANTS = 10;

  private static final int FIRST_BATCH = 16;

  /** After this many failed candidates the direct search starts: conflicts seem to abound. */
  private static final int PATIENCE = 32;

  /** A conflict with this many members also starts the direct search. */
  private static final int PATIENCE_IN_MEMBERS = 64;

  private static final int MOST_NEIGHBOURS = 32;

  private static final int DIRECT_STEPS_PER_FAILURE = 4;

  /** The direct search slows down with each diagnosis, so past these it needs failures to go on. */
  private static final int DIRECT_HEAD_START = 512;

  /** With more conflicts, it is too dear to search anew for each batch, where all are wanted. */
  private static final int MOST_CONFLICTS_IN_ORDER = 128;

  private final SearchSpace space;
  private final KnownConflicts conflicts;
  private final HittingSets hittingSets;
  private final Set<IndexSet> confirmed = new LinkedHashSet<>();
  private @Nullable DirectSearch direct;
  private boolean directTried;
  private boolean exhausted;
  private int failures;
  private boolean allWanted;

  /** The conflicts of the last test. */
  private List<IndexSet> latest = List.of();

  public HittingSetSearch(SearchSpace space, List<IndexSet> known) {
    this.space = space;
    conflicts = new KnownConflicts(known);
    hittingSets = new HittingSets(space::weight, space.cancellation());
  }

  @Override
  public Optional<DiagnosisEngine.Search> narrowed(SearchSpace narrower) {
    return Optional.of(new HittingSetSearch(narrower, conflicts.all()));
  }

  public boolean knowsConflict() {
    return !conflicts.all().isEmpty();
  }

  public void assume(List<IndexSet> known) {
    known.forEach(conflicts::add);
  }

  /** Takes over what a search of the same space has found. */
  public void adopt(HittingSetSearch other) {
    assume(other.conflicts.all());
    confirmed.addAll(other.confirmed);
    exhausted |= other.exhausted;
    if (direct != null) {
      other.confirmed.forEach(direct::exclude);
    }
  }

  @Override
  public void best(int count, Consumer<IndexSet> found) {
    allWanted = count == Integer.MAX_VALUE;
    try {
      int batch = Math.min(count, Math.max(FIRST_BATCH, confirmed.size()));
      while (!exhausted) {
        List<IndexSet> candidates = hittingSets.lightest(conflicts.all(), batch);
        if (confirmAll(candidates)) {
          exhausted = candidates.size() < batch;
          if (batch == count) {
            break;
          }
          if (allWanted && conflicts.all().size() > MOST_CONFLICTS_IN_ORDER) {
            confirmInAnyOrder();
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
      // Suspects just proved to be in every diagnosis may make an exact ranking affordable.
      if (open.size() > 0 && !hittingSets.anyWithin(conflicts.all(), reach())) {
        if (areSeparate(greedy, open, trustedFirst)) {
          break;
        }
        found.accept(greedy);
        open.stream().limit(count - 1L).forEach(i -> found.accept(sparing(i, trustedFirst)));
        return false;
      }
    }
    best(count, found);
    return true;
  }

  /**
   * Tells whether the faults are easy to rank: each part has few, or a sample of its choices leaves
   * the other choices alone.
   */
  private boolean areSeparate(IndexSet greedy, IndexSet open, Comparator<Integer> order) {
    for (IndexSet part : space.parts()) {
      int[] faults = part.intersection(open).toArray();
      for (int i = 0; faults.length > MOST_FAULTS && i < VARIANTS; i++) {
        IndexSet other = sparing(faults[i * faults.length / VARIANTS], order);
        if (greedy.minus(other).size() != 1 || other.minus(greedy).size() != 1) {
          return false;
        }
      }
    }
    return true;
  }

  private IndexSet sparing(int suspect, Comparator<Integer> order) {
    return greedy(Comparator.<Integer, Boolean>comparing(i -> i != suspect).thenComparing(order));
  }

  /** Returns the minimal diagnosis that is left when each suspect in turn is kept if it can be. */
  public IndexSet greedy(Comparator<Integer> keepFirst) {
    return greedy(keepFirst, Integer.MAX_VALUE).orElseThrow();
  }

  /** Does the same, but gives up once this many conflicts are {@linkplain #known known}. */
  public Optional<IndexSet> greedy(Comparator<Integer> keepFirst, int mostConflicts) {
    while (known() < mostConflicts) {
      IndexSet candidate = conflicts.greedyHittingSet(keepFirst);
      if (confirm(candidate)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** Returns the number of conflicts found so far. */
  public int known() {
    return conflicts.all().size();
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
        failed();
        if (!allWanted && latest.get(0).size() > PATIENCE_IN_MEMBERS) {
          refuteNeighbours(candidate);
        }
      }
    }
    return all;
  }

  /**
   * Tries what else could take the place of a failed candidate's last member. These would mostly be
   * the next candidates, and among large conflicts a test costs far less than the search for one.
   */
  private void refuteNeighbours(IndexSet failed) {
    IndexSet rest = failed.without(failed.stream().max().orElse(0));
    IndexSet options = space.suspects();
    for (IndexSet conflict : conflicts.all()) {
      options = conflict.intersects(rest) ? options : options.intersection(conflict);
    }
    for (IndexSet diagnosis : confirmed) {
      IndexSet lacking = diagnosis.minus(rest);
      options = lacking.size() == 1 ? options.minus(lacking) : options;
    }
    IndexSet kept = space.suspects().minus(rest);
    for (int i = 0; i < MOST_NEIGHBOURS && !options.isEmpty() && !exhausted; i++) {
      int next =
          options.stream()
              .reduce((a, b) -> space.weight(b) < space.weight(a) ? b : a)
              .orElseThrow();
      if (!learn(kept.without(next))) {
        return;
      }
      options = latest.stream().reduce(options, IndexSet::intersection);
    }
  }

  private void confirmInAnyOrder() {
    Cancellation stop = space.cancellation();
    while (!exhausted) {
      if (Transversals.walk(
          space.suspects(), conflicts.all(), this::refute, () -> exhausted, stop)) {
        exhausted = true;
      }
    }
  }

  /** Returns conflicts that the candidate misses; none if it is a diagnosis. */
  private List<IndexSet> refute(IndexSet candidate) {
    if (confirm(candidate)) {
      return List.of();
    }
    failed();
    return latest;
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
    latest = space.roughConflictsIn(kept);
    latest.forEach(conflicts::add);
    // With many faults, a new candidate for each conflict would make the search quadratic.
    if (space.suspects().size() - kept.size() > MOST_FAULTS) {
      IndexSet rest = kept;
      for (List<IndexSet> more = latest; !more.isEmpty(); more.forEach(conflicts::add)) {
        rest = rest.minus(IndexSet.unionOf(more));
        more = space.roughConflictsIn(rest);
      }
    }
    return !latest.isEmpty();
  }

  private void failed() {
    // Where only the best few are wanted, the direct search seldom ends first.
    int members = allWanted ? latest.get(0).size() : 0;
    if ((++failures > PATIENCE || members > PATIENCE_IN_MEMBERS)
        && confirmed.size() < DIRECT_HEAD_START + (long) DIRECT_STEPS_PER_FAILURE * failures) {

      searchDirectly(Math.max(DIRECT_STEPS_PER_FAILURE, members));
    }
  }

  private void searchDirectly(int steps) {
    if (!directTried) {
      direct = space.directSearch().orElse(null);
      directTried = true;
      if (direct != null) {
        confirmed.forEach(direct::exclude);
      }
    }
    for (int i = 0; direct != null && !exhausted && i < steps; i++) {
      Optional<IndexSet> next = direct.next();
      next.ifPresent(confirmed::add);
      exhausted = next.isEmpty();
    }
  }
}
