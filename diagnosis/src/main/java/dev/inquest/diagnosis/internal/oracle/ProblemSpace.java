package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.DirectSearch;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.List;
import java.util.Optional;

/** A problem with its test cases, as an engine sees it. */
public record ProblemSpace<S>(
    Demands<S> demands,
    Weights weights,
    ConflictFinder finder,
    Reasoner<S> reasoner,
    Cancellation cancellation)
    implements SearchSpace {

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
    if (!(demands.conflicts(kept) instanceof Verdict.Yes yes)) {
      return List.of();
    }
    List<IndexSet> found = finder.minimize(yes.core(), demands.lastBroken());
    if (found.isEmpty()) {
      throw new IllegalStateException("the finder '" + finder.name() + "' lost a conflict");
    }
    return found;
  }

  @Override
  public Optional<DirectSearch> directSearch() {
    return reasoner.directSearch(
        suspects(), demands.all().stream().map(Demand::condition).toList());
  }
}
