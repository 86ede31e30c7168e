package dev.inquest.diagnosis.internal.engine;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.internal.hitting.HittingSets;
import dev.inquest.diagnosis.internal.oracle.Scouting;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Lists minimal conflicts. Once the complement of every minimal hitting set of the known ones is
 * sound, there is no other. Taking one symptom at a time keeps those hitting sets few.
 */
public final class ConflictSearch {
  private static final int FIRST_BATCH = 16;

  private final Oracle whole;
  private final ConflictFinder finder;
  private final Scouting scouting;
  private final HittingSets hittingSets;
  private final Set<IndexSet> found = new LinkedHashSet<>();
  private final Queue<IndexSet> inherited = new ArrayDeque<>();

  private int searchedParts;

  /** Starts a search for sets that are minimal for the oracle {@code whole}. */
  public ConflictSearch(Oracle whole, ConflictFinder finder, Cancellation cancellation) {
    this(whole, finder, Scouting.NONE, cancellation);
  }

  public ConflictSearch(
      Oracle whole, ConflictFinder finder, Scouting scouting, Cancellation cancellation) {
    this.scouting = scouting;
    this.whole = whole;
    this.finder = finder;
    hittingSets = new HittingSets(suspect -> (1L << 40) + suspect, cancellation);
  }

  /** Takes the conflicts of a search under fewer test cases, which may no longer be minimal. */
  public void follow(ConflictSearch earlier) {
    inherited.addAll(earlier.found());
    inherited.addAll(earlier.inherited);
  }

  /** Makes those conflicts minimal, and tells whether it did so before there were enough. */
  public boolean inherit(BooleanSupplier enough) {
    while (!inherited.isEmpty() && !enough.getAsBoolean()) {
      IndexSet conflict = inherited.element();
      if (found.stream().noneMatch(conflict::containsAll)) {
        found.addAll(finder.minimize(conflict, whole));
      }
      inherited.remove();
    }
    return inherited.isEmpty();
  }

  /** Returns the conflicts so far, smallest first. */
  public List<IndexSet> found() {
    return found.stream()
        .sorted(Comparator.comparingInt(IndexSet::size).thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /**
   * Finds the conflicts that show one symptom.
   *
   * @param symptom says yes only where the whole oracle does
   * @return false if it stopped early, because there were {@code enough}
   */
  public boolean exhaust(IndexSet scope, Oracle symptom, BooleanSupplier enough) {
    Set<IndexSet> sound = new HashSet<>();
    int batch = FIRST_BATCH;
    while (true) {
      if (found.contains(scope)) {
        // No proper subset of a minimal conflict is one.
        return true;
      }
      List<IndexSet> known = found.stream().filter(scope::containsAll).toList();
      List<IndexSet> candidates = hittingSets.lightest(known, batch);
      List<IndexSet> fresh = new ArrayList<>();
      for (IndexSet candidate : candidates) {
        if (sound.contains(candidate) || !fresh.stream().allMatch(candidate::intersects)) {
          continue;
        }
        if (enough.getAsBoolean()) {
          return false;
        }
        if (!found.isEmpty()) {
          for (IndexSet scouted : scouting.exchange(this::found)) {
            if (found.add(scouted) && scope.containsAll(scouted)) {
              fresh.add(scouted);
            }
          }
          if (!fresh.stream().allMatch(candidate::intersects)) {
            continue;
          }
        }
        if (symptom.conflicts(scope.minus(candidate)) instanceof Verdict.Yes yes) {
          fresh.addAll(finder.minimize(yes.core(), whole));
          if (!found.addAll(fresh)) {
            throw new IllegalStateException("the finder '" + finder.name() + "' lost a conflict");
          }
        } else {
          sound.add(candidate);
        }
      }
      if (fresh.isEmpty()) {
        if (candidates.size() < batch) {
          return true;
        }
        batch = (int) Math.min(Integer.MAX_VALUE, 4L * batch);
      }
    }
  }

  /** Does the same part by part, and clears the sound parts by halves. */
  public boolean exhaust(
      IndexSet shared, List<IndexSet> parts, Oracle symptom, BooleanSupplier enough) {
    IndexSet scope = IndexSet.unionOf(parts).union(shared);
    if (parts.size() == 1) {
      searchedParts++;
      return exhaust(scope, symptom, enough);
    }
    int half = parts.size() / 2;
    return !symptom.conflicts(scope).isYes()
        || (exhaust(shared, parts.subList(0, half), symptom, enough)
            && exhaust(shared, parts.subList(half, parts.size()), symptom, enough));
  }

  public int size() {
    return found.size();
  }

  /** Returns how many separate parts it has searched. */
  public int parts() {
    return searchedParts;
  }

  public int largest() {
    return found.stream().mapToInt(IndexSet::size).max().orElse(0);
  }

  /** Counts the minimal hitting sets of some conflicts, up to a limit. */
  public int countRepairs(List<IndexSet> conflicts, int limit) {
    return hittingSets.lightest(conflicts, limit).size();
  }
}
