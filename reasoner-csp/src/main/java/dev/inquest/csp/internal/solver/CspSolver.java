package dev.inquest.csp.internal.solver;

import dev.inquest.core.IndexSet;
import dev.inquest.csp.internal.model.Constraint;
import java.util.List;
import java.util.Optional;

/** What a {@link CspReasoner} asks of a solver. */
public interface CspSolver {
  /** Solves the sentences with the assumed constraints. A stop throws, and leaves it usable. */
  Outcome solve(IndexSet sentences, List<Constraint> assumed);

  /** Names the solvers that are used, where it chooses among several. */
  default Optional<String> decidedBy() {
    return Optional.empty();
  }
}
