package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.internal.engine.HittingSetSearch;
import dev.inquest.diagnosis.internal.oracle.Weights;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Ranks the diagnoses of one problem, by a search that builds on an earlier problem's. */
public final class DiagnosisLister {
  private final DiagnosisEngine engine;
  private final SearchSpace space;
  private final Weights weights;
  private final StatusCheck status;
  private final @Nullable DiagnosisLister earlier;
  private DiagnosisEngine.@Nullable Search search;

  /** Builds on {@code earlier}, which has the same suspects and a subset of the test cases. */
  DiagnosisLister(
      DiagnosisEngine engine,
      SearchSpace space,
      Weights weights,
      StatusCheck status,
      @Nullable DiagnosisLister earlier) {
    this.engine = engine;
    this.space = space;
    this.weights = weights;
    this.status = status;
    this.earlier = earlier;
  }

  public Listing<Diagnosis> best(int count) {
    return list(
        count,
        (wanted, found) -> {
          search().best(wanted, found);
          return true;
        });
  }

  /** Lists those to choose a question for, which the engine need not prove the best. */
  public Listing<Diagnosis> leading(int count) {
    return list(count, (wanted, found) -> search().leading(wanted, found));
  }

  private Listing<Diagnosis> list(int count, BiPredicate<Integer, Consumer<IndexSet>> findsBest) {
    Set<IndexSet> found = new HashSet<>();
    AtomicBoolean ranked = new AtomicBoolean(true);
    // Looking for one more than is wanted tells whether the list is complete.
    int wanted = count == Integer.MAX_VALUE ? count : count + 1;
    Listing<Diagnosis> listing =
        status.ifRepairable(
            () -> {
              ranked.set(findsBest.test(wanted, found::add));
              return ranked.get() && found.size() <= count;
            },
            () -> Listings.ranked(lightest(found, count), weights::logPrior));
    boolean proved = ranked.get() && listing.undecided().isEmpty();
    return new Listing<>(
        listing.status(), listing.items(), listing.complete(), proved, listing.undecided());
  }

  private List<IndexSet> lightest(Set<IndexSet> found, int count) {
    return found.stream()
        .map(diagnosis -> Map.entry(diagnosis, space.weight(diagnosis)))
        .sorted(Map.Entry.<IndexSet, Long>comparingByValue().thenComparing(Map.Entry::getKey))
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  private DiagnosisEngine.Search search() {
    if (search == null) {
      search = inherited().flatMap(old -> old.narrowed(space)).orElseGet(() -> engine.open(space));
    }
    return search;
  }

  /** An earlier search can be reused only if it had the same weights and engine. */
  private Optional<DiagnosisEngine.Search> inherited() {
    for (DiagnosisLister other = earlier; other != null; other = other.earlier) {
      if (other.search != null && other.weights.equals(weights) && other.engine.equals(engine)) {
        return Optional.of(other.search);
      }
    }
    return Optional.empty();
  }

  /** Does the work of {@link #leading}, and lets a stop or a failure of the reasoner through. */
  void prepare(int count) {
    if (space.conflicts(space.suspects()).isYes() && !space.conflicts(IndexSet.EMPTY).isYes()) {
      search().leading(count + 1, unused -> {});
    }
  }

  /** Takes conflicts that were found elsewhere, which saves calls and changes no result. */
  public void assume(List<IndexSet> conflicts) {
    if (search() instanceof HittingSetSearch own) {
      own.assume(conflicts);
    }
  }

  /** Takes over what a search of the same problem has found. */
  void adopt(DiagnosisLister other) {
    if (other.search instanceof HittingSetSearch found
        && search() instanceof HittingSetSearch own) {
      own.adopt(found);
    }
  }

  public boolean knowsConflict() {
    return search instanceof HittingSetSearch own && own.knowsConflict();
  }
}
