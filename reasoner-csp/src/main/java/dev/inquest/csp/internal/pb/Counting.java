package dev.inquest.csp.internal.pb;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.pb.encoding.PbEncoding;
import dev.inquest.csp.internal.pb.encoding.Presolve;
import dev.inquest.csp.internal.solver.Outcome;
import java.util.List;
import java.util.Optional;

/** One question for cutting planes. They ignore assumptions, so each try takes a new solver. */
final class Counting {
  private static final int SENTENCES_PER_POLL = 32;

  private final Presolve formula = new Presolve();
  private final PbEncoding encoding = new PbEncoding(formula);
  private final Cancellation cancellation;
  private boolean countsHold;

  Counting(
      SentenceTable<Constraint> table,
      IndexSet sentences,
      List<Constraint> assumed,
      Cancellation cancellation) {
    this.cancellation = cancellation;
    assumed.forEach(constraint -> encoding.post(constraint, PbEncoding.ALWAYS));
    int[] numbers = sentences.toArray();
    for (int i = 0; i < numbers.length; i++) {
      if (i % SENTENCES_PER_POLL == 0) {
        cancellation.check();
      }
      formula.begin(numbers[i]);
      encoding.post(table.get(numbers[i]), PbEncoding.ALWAYS);
    }
    formula.simplify(cancellation);
  }

  /** Decides, unless that takes more than so many conflicts. */
  Optional<Outcome> solve(long conflicts) {
    if (!countsHold) {
      // Clauses lead the search away from a shortage, and would all be in the core.
      PbSolver solver = PbSolver.cuttingPlanes(cancellation);
      IndexSet used = formula.copyTo(solver, false);
      Optional<Boolean> solved = solver.solve(new int[0], conflicts);
      if (solved.equals(Optional.of(false))) {
        return Optional.of(new Outcome.Refuted(used));
      }
      countsHold = solved.isPresent();
    }
    PbSolver solver = PbSolver.cuttingPlanes(cancellation);
    IndexSet used = formula.copyTo(solver, true);
    return solver
        .solve(new int[0], conflicts)
        .map(
            solved ->
                solved
                    ? PbNetwork.solution(encoding, formula.extend(solver::value))
                    : new Outcome.Refuted(used));
  }
}
