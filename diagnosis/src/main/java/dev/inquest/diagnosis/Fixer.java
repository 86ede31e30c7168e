package dev.inquest.diagnosis;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.internal.problem.FixSearch;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds and checks replacements for one sentence of a diagnosis, with the others removed. It uses
 * the reasoner of its {@link Diagnoser}.
 */
public final class Fixer<S> {
  private final ProblemState<S> problem;
  private final FixSearch<S> search;

  Fixer(ProblemState<S> problem, IndexSet removed, int wrong) {
    this.problem = problem;
    search = new FixSearch<>(problem, removed, wrong);
  }

  /**
   * Lists the best of the logic's proposals that pass the check. Least loss comes first, then the
   * smaller edit, and a redundant one last. It is complete if it holds all proposals that pass, and
   * nothing was left unchecked.
   */
  public Listing<Fix<S>> fixes(int count) {
    Supplier<Listing<Fix<S>>> work = () -> search.best(Diagnoser.requirePositive(count));
    // Under a profile, a warning is all that tells of a proposal which lies outside it.
    return problem.settings.profile == null
        ? problem.session.proposing(work)
        : problem.session.diagnosing(work);
  }

  /**
   * Checks one replacement, or with no formulas the removal. Returns nothing if a fault is left.
   *
   * @throws dev.inquest.core.UndecidedException if the work is cancelled or the reasoner cannot
   *     tell
   */
  public Optional<Fix<S>> check(List<S> replacement) {
    return problem.session.diagnosing(() -> search.check(replacement));
  }
}
