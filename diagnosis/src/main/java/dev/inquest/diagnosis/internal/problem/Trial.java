package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.Stats;
import dev.inquest.diagnosis.internal.oracle.PollMeter;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.util.ArrayList;
import java.util.List;

/**
 * Work on a new reasoner, which is counted by its polls of the cancellation. So neither the outcome
 * nor the count depends on earlier calls, or on the time.
 */
public final class Trial implements AutoCloseable {
  /** About a second of search, for the reasoners of formulas and constraints. */
  private static final int PATIENCE = 6_000;

  /** Reading a sentence takes a poll or two, and says nothing of how hard the problem is. */
  private static final int POLLS_PER_SENTENCE = 4;

  private static final int SHARE_OF_A_TEST = 8;

  private final ReasonerSession<?> account;
  private final ProblemState<?> problem;
  private final PollMeter meter;
  private final long allowed;

  private Trial(ProblemState<?> original) {
    account = original.session;
    allowed =
        PATIENCE + (long) POLLS_PER_SENTENCE * original.demands.repaired(IndexSet.EMPTY).size();
    problem = ProblemState.open(original.dpi, original.settings);
    meter = problem.session.meter;
  }

  /**
   * Tells whether the leading diagnoses take more work than a user should wait for. The problem
   * keeps what the trial finds, so that it is not looked for twice.
   */
  public static boolean isDear(ProblemState<?> original, int leading) {
    if (!original.session.isMetered()) {
      return false;
    }
    try (Trial trial = new Trial(original)) {
      DiagnosisLister diagnoses = trial.problem.diagnoses;
      try {
        trial.meter.attempt(trial.allowed, () -> diagnoses.prepare(leading));
      } finally {
        original.diagnoses.adopt(diagnoses);
      }
      return trial.meter.polls() > trial.allowed;
    }
  }

  /**
   * Returns conflicts that share no member with each other or with the given suspects. There is one
   * if any exists and the problem has a repair; and more if {@code all} are wanted, or are cheap.
   */
  public static List<IndexSet> conflictsOutside(
      ProblemState<?> original, IndexSet taken, boolean all) {
    try (Trial trial = new Trial(original)) {
      SearchSpace space = trial.problem.space;
      if (space.conflicts(IndexSet.EMPTY).isYes()) {
        return List.of();
      }
      List<IndexSet> found = new ArrayList<>();
      if (trial.addFirstConflict(taken, found)) {
        trial.meter.attempt(
            all ? Integer.MAX_VALUE : trial.allowed,
            () -> {
              IndexSet known = taken;
              do {
                known = known.union(found.get(found.size() - 1));
              } while (addConflict(space, known, found));
            });
      }
      return found;
    }
  }

  /**
   * One nearly sound subset can be harder than all else, and a question needs no minimal conflict.
   */
  private boolean addFirstConflict(IndexSet taken, List<IndexSet> found) {
    SearchSpace space = problem.space;
    if (!account.isMetered()) {
      return addConflict(space, taken, found);
    }
    if (!(space.conflicts(space.suspects().minus(taken)) instanceof Verdict.Yes yes)) {
      return false;
    }
    meter.attempt(allowed, () -> addConflict(space, taken, found));
    return !found.isEmpty() || found.add(Minimiser.byCores(yes.core(), this::conflictsIfQuick));
  }

  private Verdict conflictsIfQuick(IndexSet kept) {
    Verdict[] verdict = {new Verdict.No(kept)};
    meter.attempt(allowed / SHARE_OF_A_TEST, () -> verdict[0] = problem.space.conflicts(kept));
    return verdict[0];
  }

  private static boolean addConflict(SearchSpace space, IndexSet taken, List<IndexSet> found) {
    List<IndexSet> more = space.roughConflictsIn(space.suspects().minus(taken));
    return !more.isEmpty() && found.add(more.get(0));
  }

  @Override
  public void close() {
    Stats work = problem.session.stats();
    account.trialCalls.addAndGet(work.diagnosisCalls());
    problem.session.close();
  }
}
