package dev.inquest.csp.internal.pb;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.solver.Backend;
import dev.inquest.csp.internal.solver.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lets two solvers take turns, each twice as long as its last. Resolution keeps what it learns and
 * gives cores, but cannot count. Cutting planes can, but ignore assumptions, so start anew.
 */
final class PbBackend implements Backend {
  /** The conflicts of the first turn of resolution. */
  private static final long FIRST_TURN = 1000;

  /** A conflict of cutting planes takes about as long as this many of resolution. */
  private static final long DEARER = 10;

  /** A background this large is worth a solver in which it needs no selectors. */
  private static final int LARGE_BACKGROUND = 100;

  private final SentenceTable<Constraint> table;
  private final Cancellation cancellation;
  private final Map<IndexSet, PbNetwork> byFixed = new HashMap<>();

  PbBackend(SentenceTable<Constraint> table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
  }

  @Override
  public Outcome solve(IndexSet sentences, List<Constraint> assumed) {
    IndexSet background = table.background();
    boolean fix = background.size() >= LARGE_BACKGROUND && sentences.containsAll(background);
    PbNetwork resolution =
        byFixed.computeIfAbsent(
            fix ? background : IndexSet.EMPTY,
            fixed -> new PbNetwork(PbSolver.resolution(cancellation), table, fixed));
    for (long turn = FIRST_TURN; ; turn *= 2) {
      Optional<Outcome> outcome = resolution.solve(sentences, assumed, turn);
      if (outcome.isEmpty()) {
        outcome = count(sentences, assumed, turn / DEARER);
      }
      if (outcome.isPresent()) {
        return outcome.get();
      }
    }
  }

  /** Decides by cutting planes, unless that takes more than so many conflicts. */
  Optional<Outcome> count(IndexSet sentences, List<Constraint> assumed, long conflicts) {
    PbNetwork network = new PbNetwork(PbSolver.cuttingPlanes(cancellation), table, sentences);
    assumed.forEach(network::fix);
    return network.solve(sentences, List.of(), conflicts);
  }
}
