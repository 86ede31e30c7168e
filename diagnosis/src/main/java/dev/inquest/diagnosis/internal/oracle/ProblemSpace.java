package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.core.reasoning.Parts;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.Oracle;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** A problem with its test cases, as an engine sees it. */
public record ProblemSpace<S>(
    Demands<S> demands,
    Weights weights,
    ConflictFinder finder,
    Reasoner<S> reasoner,
    Cancellation cancellation)
    implements SearchSpace {
  /** Proving a conflict minimal takes a call for each member, which is too dear past this size. */
  private static final int LARGE = 48;

  private static final int SAMPLES = 4;
  private static final int MOST_TESTS = 100;

  @Override
  public IndexSet suspects() {
    return demands.suspects();
  }

  @Override
  public long weight(int suspect) {
    return weights.weight(suspect);
  }

  @Override
  public Verdict conflicts(IndexSet kept) {
    return demands.conflicts(kept);
  }

  @Override
  public List<IndexSet> conflictsIn(IndexSet kept) {
    return demands.conflicts(kept) instanceof Verdict.Yes yes ? minimized(yes.core()) : List.of();
  }

  private List<IndexSet> minimized(IndexSet core) {
    List<IndexSet> found = finder.minimize(core, demands.lastBroken());
    if (found.isEmpty()) {
      throw new IllegalStateException("the finder '" + finder.name() + "' lost a conflict");
    }
    return found;
  }

  @Override
  public List<IndexSet> roughConflictsIn(IndexSet kept) {
    if (!(demands.conflicts(kept) instanceof Verdict.Yes yes)) {
      return List.of();
    }
    IndexSet core = yes.core();
    if (core.size() <= LARGE) {
      return minimized(core);
    }
    return looksMinimal(core) ? List.of(core) : shrunk(core);
  }

  /** Allows enough tests to minimise a small conflict, and then settles for the latest core. */
  private List<IndexSet> shrunk(IndexSet core) {
    List<IndexSet> cores = new ArrayList<>(List.of(core));
    AtomicInteger tests = new AtomicInteger();
    Oracle rationed =
        kept -> {
          Verdict verdict =
              tests.incrementAndGet() > MOST_TESTS
                  ? new Verdict.No(kept)
                  : demands.lastBroken().conflicts(kept);
          if (verdict instanceof Verdict.Yes yes) {
            cores.add(yes.core());
          }
          return verdict;
        };
    List<IndexSet> minimal = finder.minimize(core, rationed);
    return tests.get() <= MOST_TESTS && !minimal.isEmpty()
        ? minimal
        : List.of(Collections.min(cores, Comparator.comparingInt(IndexSet::size)));
  }

  /** A core from a proof needs most of its members; one that is a whole module needs few. */
  private boolean looksMinimal(IndexSet core) {
    int[] members = core.toArray();
    return IntStream.range(0, SAMPLES)
        .map(i -> members[(2 * i + 1) * members.length / (2 * SAMPLES)])
        .anyMatch(member -> !demands.lastBroken().conflicts(core.without(member)).isYes());
  }

  /** A negative test case of several sentences, or a shared sentence, may join any two parts. */
  @Override
  public List<IndexSet> parts() {
    List<IndexSet> sentences = new ArrayList<>(List.of(suspects()));
    for (Demand<S> demand : demands.all()) {
      if (demand.condition().forbidden().size() > 1) {
        return List.of(suspects());
      }
      sentences.add(demand.condition().given());
      sentences.add(demand.condition().forbidden());
    }
    Parts parts = reasoner.parts(IndexSet.unionOf(sentences));
    return parts.shared().isEmpty()
        ? parts.own().stream().map(suspects()::intersection).toList()
        : List.of(suspects());
  }

  @Override
  public Optional<DirectSearch> directSearch() {
    return reasoner.directSearch(
        suspects(), demands.all().stream().map(Demand::condition).toList());
  }
}
