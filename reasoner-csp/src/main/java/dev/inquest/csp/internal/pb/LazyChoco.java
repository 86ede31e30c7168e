package dev.inquest.csp.internal.pb;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.solver.ChocoNetwork;
import dev.inquest.csp.internal.solver.CspSolver;
import dev.inquest.csp.internal.solver.Outcome;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Choco, started at its first use, and with a limit on its work where one is wanted. */
final class LazyChoco implements CspSolver {
  private final SentenceTable<Constraint> table;
  private final Cancellation cancellation;
  private @Nullable CspSolver network;
  private long pollsLeft;
  private boolean decided;

  LazyChoco(SentenceTable<Constraint> table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
  }

  @Override
  public Outcome solve(IndexSet sentences, List<Constraint> assumed) {
    return solve(sentences, assumed, Long.MAX_VALUE);
  }

  /** Decides, unless that takes more than so many polls. */
  Optional<Outcome> attempt(IndexSet sentences, List<Constraint> assumed, long polls) {
    try {
      return Optional.of(solve(sentences, assumed, polls));
    } catch (CancelledException e) {
      if (pollsLeft >= 0) {
        throw e;
      }
      return Optional.empty();
    } catch (InputException e) {
      // A sentence past Choco's limits is left to the solvers that did take it.
      return Optional.empty();
    }
  }

  private Outcome solve(IndexSet sentences, List<Constraint> assumed, long polls) {
    if (network == null) {
      network = new ChocoNetwork(table, () -> --pollsLeft < 0 || cancellation.requested());
    }
    pollsLeft = polls;
    Outcome outcome = network.solve(sentences, assumed);
    decided = true;
    return outcome;
  }

  boolean hasDecided() {
    return decided;
  }
}
