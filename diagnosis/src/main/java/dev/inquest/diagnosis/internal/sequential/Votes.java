package dev.inquest.diagnosis.internal.sequential;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How often one question was answered each way. */
final class Votes<S> {
  /** The suspects that it is about; none if it is about anything else. */
  final IndexSet suspects;

  final List<Sentence<S>> asked;
  final @Nullable String scenario;
  private final ProblemState<S> problem;
  private final List<Vote<S>> votes = new ArrayList<>();
  private @Nullable ProblemState<S> afterFirst;

  /** One test case of the answer at this position. */
  record Vote<S>(int answer, TestCase<S> test, boolean yes) {}

  Votes(
      ProblemState<S> problem,
      IndexSet numbers,
      List<Sentence<S>> asked,
      @Nullable String scenario) {
    this.problem = problem;
    this.asked = asked;
    this.scenario = scenario;
    suspects =
        scenario == null && problem.demands.suspects().containsAll(numbers)
            ? numbers
            : IndexSet.EMPTY;
  }

  List<Vote<S>> votes() {
    return votes;
  }

  int count(boolean yes) {
    return (int) votes.stream().filter(vote -> vote.yes() == yes).count();
  }

  /** Tells whether this can be the true answer if the minimal diagnosis is the fault. */
  boolean allows(IndexSet diagnosis, boolean yes) {
    if (!suspects.isEmpty()) {
      return suspects.intersects(diagnosis) != yes;
    }
    Vote<S> first = votes.get(0);
    if (first.yes() != yes) {
      return !AnswerLikelihood.predicts(problem, diagnosis, first.test());
    }
    if (afterFirst == null) {
      afterFirst = problem.with(List.of(first.test()));
    }
    return afterFirst.demands.metWithout(diagnosis);
  }

  /** Returns the log likelihood of the votes, given that of one slip over one right answer. */
  ToDoubleFunction<IndexSet> likelihood(double slip) {
    double ifYes = count(false) * slip;
    double ifNo = count(true) * slip;
    double ifEither = StrictMath.log((StrictMath.exp(ifYes) + StrictMath.exp(ifNo)) / 2);
    return diagnosis ->
        !allows(diagnosis, true) ? ifNo : allows(diagnosis, false) ? ifEither : ifYes;
  }

  /** Returns the side that stands if the diagnosis is the fault. */
  boolean truth(IndexSet diagnosis) {
    boolean majority = count(true) >= count(false);
    return allows(diagnosis, majority) ? majority : !majority;
  }

  /** Returns by how many votes the user contradicts the diagnosis. */
  int dissent(IndexSet diagnosis) {
    boolean truth = truth(diagnosis);
    return count(!truth) - count(truth);
  }
}
