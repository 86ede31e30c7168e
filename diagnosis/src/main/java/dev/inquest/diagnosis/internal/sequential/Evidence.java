package dev.inquest.diagnosis.internal.sequential;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The answers as votes, each of which is wrong by a known chance. */
final class Evidence<S> {
  /**
   * The odds of one more fault. The usual ones, near 0.01, would let a small diagnosis outweigh two
   * answers for each sentence that the true one has more.
   */
  private static final double FAULT_ODDS = 0.45;

  final List<Votes<S>> tallies;
  private final ProblemState<S> problem;
  private final double slip;
  private final double[] logPriors;
  private final List<ToDoubleFunction<IndexSet>> likelihoods;

  Evidence(InquiryContext<S> context) {
    problem = context.problem();
    slip = StrictMath.log(problem.settings.slips / (1 - problem.settings.slips));
    Map<List<Object>, Votes<S>> byQuestion = new LinkedHashMap<>();
    for (int i = 0; i < context.answers().size(); i++) {
      Answer<S> answer = context.answers().get(i);
      boolean probe = answer.scenario() != null;
      for (TestCase<S> test :
          answer.kind() == Answer.Kind.VOLUNTEERED ? List.<TestCase<S>>of() : answer.tests()) {
        List<Sentence<S>> asked = probe ? answer.asked() : test.sentences();
        IndexSet numbers = context.numbers(asked);
        boolean yes =
            probe ? answer.kind() == Answer.Kind.YES : test.kind() == TestCase.Kind.POSITIVE;
        byQuestion
            .computeIfAbsent(
                List.of(numbers, Optional.ofNullable(answer.scenario())),
                unused -> new Votes<>(problem, numbers, asked, answer.scenario()))
            .votes()
            .add(new Votes.Vote<>(i, test, yes));
      }
    }
    tallies = List.copyOf(byQuestion.values());
    likelihoods = tallies.stream().map(tally -> tally.likelihood(slip)).toList();
    double[] given =
        problem.demands.suspects().stream()
            .mapToDouble(i -> problem.weights.logPrior(IndexSet.of(i)))
            .toArray();
    double median = Arrays.stream(given).sorted().skip(given.length / 2).findFirst().orElse(0);
    logPriors =
        Arrays.stream(given).map(odds -> odds - median + StrictMath.log(FAULT_ODDS)).toArray();
  }

  double logPosterior(IndexSet diagnosis) {
    double sum = diagnosis.stream().mapToDouble(i -> logPriors[i]).sum();
    for (ToDoubleFunction<IndexSet> likelihood : likelihoods) {
      sum += likelihood.applyAsDouble(diagnosis);
    }
    return sum;
  }

  /** Returns roughly the log odds that each suspect is wrong, taken by itself. */
  double[] leanings() {
    double[] leanings = logPriors.clone();
    for (Votes<S> tally : tallies) {
      double votes = tally.count(true) - (double) tally.count(false) / tally.suspects.size();
      tally.suspects.stream().forEach(i -> leanings[i] += votes * slip);
    }
    return leanings;
  }

  /** Returns the chance that a suspect is wrong, from even odds and the answers about it alone. */
  double confirmed(int suspect) {
    int against =
        tallies.stream()
            .filter(tally -> tally.suspects.equals(IndexSet.of(suspect)))
            .mapToInt(tally -> tally.count(false) - tally.count(true))
            .sum();
    return 1 / (1 + StrictMath.exp(against * slip));
  }

  int timesAsked(int suspect) {
    return tallies.stream()
        .filter(tally -> tally.suspects.contains(suspect))
        .mapToInt(tally -> tally.votes().size())
        .sum();
  }

  /** Returns the votes that stand if the diagnosis is the fault, or else those that fall. */
  List<Votes.Vote<S>> votes(IndexSet diagnosis, boolean standing) {
    List<Votes.Vote<S>> votes = new ArrayList<>();
    for (Votes<S> tally : tallies) {
      boolean side = tally.truth(diagnosis) == standing;
      tally.votes().stream().filter(vote -> vote.yes() == side).forEach(votes::add);
    }
    votes.sort(Comparator.comparingInt(Votes.Vote::answer));
    return votes;
  }
}
