package dev.inquest.diagnosis.internal.sequential;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import dev.inquest.diagnosis.internal.problem.Trial;
import dev.inquest.diagnosis.internal.question.FamilyChoice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Questions about known conflicts, for a problem whose diagnoses are dear. An answer changes the
 * conflicts without any reasoning. They are found by a new reasoner, so that they do not depend on
 * earlier calls.
 *
 * @param conflicts none shares a member with another; one of a single member is settled
 * @param skipped the suspects that the user cannot judge
 * @param dear whether even the first list of diagnoses is too much work
 */
record ConflictPlan(List<IndexSet> conflicts, IndexSet skipped, boolean dear) {
  static final ConflictPlan OVER = new ConflictPlan(List.of(), IndexSet.EMPTY, false);

  /** With more faults, listing diagnoses for each question makes the inquiry cubic. */
  private static final int MANY_FAULTS = 64;

  /** Returns the plan for a problem before any answer. */
  static ConflictPlan start(ProblemState<?> problem, int leading) {
    if (problem.firstStage().isPresent()) {
      return OVER;
    }
    boolean dear = Trial.isDear(problem, leading);
    return dear || isCrowded(problem)
        ? new ConflictPlan(List.of(), IndexSet.EMPTY, dear).extended(() -> problem)
        : OVER;
  }

  private static boolean isCrowded(ProblemState<?> problem) {
    if (problem.demands.suspects().size() <= MANY_FAULTS) {
      return false;
    }
    Listing<Diagnosis> first = problem.diagnoses.leading(1);
    if (first.undecided().isPresent()) {
      problem.session.cancellation.check();
    }
    return first.items().stream().anyMatch(d -> d.sentences().size() > MANY_FAULTS);
  }

  /** Tells whether nothing more is to be had from conflicts, now or after further answers. */
  boolean isOver() {
    return atHand().isEmpty();
  }

  /** A check for a clash costs a pass for each "no", which among many faults is left to the end. */
  boolean affordsChecks() {
    return conflicts.size() < 2 * MANY_FAULTS;
  }

  /** Returns the plan after an answer, which may look for more conflicts in the problem. */
  <S> ConflictPlan after(Answer<S> answer, ProblemState<S> start, Supplier<ProblemState<S>> now) {
    IndexSet passed =
        answer.kind() == Answer.Kind.SKIPPED
            ? skipped.union(positions(answer.asked(), start))
            : skipped;
    List<IndexSet> left = new ArrayList<>(conflicts);
    for (TestCase<S> test : answer.tests()) {
      IndexSet said = positions(test.sentences(), start);
      if (answer.kind() == Answer.Kind.JUDGED
          && test.kind() == TestCase.Kind.NEGATIVE
          && said.size() == 1
          && left.stream().noneMatch(conflict -> conflict.intersects(said))) {
        // One answer can deny many suspects, and each is then a conflict by itself.
        left.add(said);
      }
      boolean plain =
          answer.kind() != Answer.Kind.VOLUNTEERED
              && test.scenario() == null
              && (test.sentences().size() == 1 || !start.dpi.families().isEmpty())
              && left.stream().anyMatch(conflict -> conflict.intersects(said));
      if (!plain) {
        return new ConflictPlan(List.of(), passed, dear).extended(now::get);
      }
      left.replaceAll(old -> old.intersects(said) ? narrowed(old, test, said) : old);
    }
    if (left.contains(IndexSet.EMPTY)) {
      return OVER;
    }
    return new ConflictPlan(left, passed, dear).extended(now::get);
  }

  private static IndexSet narrowed(IndexSet conflict, TestCase<?> test, IndexSet said) {
    if (test.kind() == TestCase.Kind.POSITIVE) {
      return conflict.minus(said);
    }
    if (test.sentences().size() == 1) {
      return IndexSet.of(conflict.intersection(said).next(0));
    }
    return conflict.containsAll(said) ? said : conflict;
  }

  /** A repeated sentence stands at several positions, and an answer is about them all. */
  private static <S> IndexSet positions(List<Sentence<S>> sentences, ProblemState<S> problem) {
    return IndexSet.unionOf(
        sentences.stream().map(s -> problem.session.copies(s.formula())).toList());
  }

  /** Looks for more conflicts until one is open to questions, or there is no other. */
  private ConflictPlan extended(Supplier<ProblemState<?>> problem) {
    ConflictPlan plan = this;
    while (plan.isOver()) {
      List<IndexSet> more =
          Trial.conflictsOutside(problem.get(), IndexSet.unionOf(plan.conflicts), !dear);
      if (more.isEmpty()) {
        break;
      }
      plan =
          new ConflictPlan(
              Stream.concat(plan.conflicts.stream(), more.stream()).toList(), skipped, dear);
    }
    return plan;
  }

  /** Returns the first conflict that is open to questions, so that faults are settled in turn. */
  private Optional<IndexSet> atHand() {
    return conflicts.stream().filter(c -> c.size() > 1 && !skipped.containsAll(c)).findFirst();
  }

  /** Asks about the member of the conflict at hand that is most probably wrong, for its cost. */
  <S> Step<S> step(Dpi<S> dpi, QueryCostMeasure costs) {
    ToDoubleFunction<Sentence<S>> cost = suspect -> costs.cost(new double[] {suspect.cost()});
    Sentence<S> likeliest =
        Collections.max(
            dpi.suspects(atHand().orElseThrow().minus(skipped)),
            Comparator.comparingDouble(
                suspect -> suspect.probability() / Math.max(cost.applyAsDouble(suspect), 1e-9)));
    List<Sentence<S>> asked =
        dpi.families().isEmpty()
            ? List.of(likeliest)
            : FamilyChoice.within(atHand().orElseThrow(), IndexSet.unionOf(conflicts), dpi, skipped)
                .map(dpi::suspects)
                .orElse(List.of(likeliest));
    double total = costs.cost(asked.stream().mapToDouble(Sentence::cost).toArray());
    QPartition none = new QPartition(List.of(), IndexSet.EMPTY, IndexSet.EMPTY);
    return new Step.Ask<>(
        new Listing<>(Status.FAULTY, List.of(), false, false, Optional.empty()),
        new Query<>(asked, null, none, 0, total, false));
  }
}
