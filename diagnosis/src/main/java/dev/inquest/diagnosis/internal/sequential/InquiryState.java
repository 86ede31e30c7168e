package dev.inquest.diagnosis.internal.sequential;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Query;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Clash;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.internal.problem.Listings;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An inquiry after some answers. What it works out depends on those answers alone. */
public final class InquiryState<S> {
  /** With no question for the leading diagnoses, more are tried, up to this many. */
  private static final int WIDEST = 1024;

  private static final int FEW = 10;

  /** Diagnoses this much less probable than the best hardly change which question is best. */
  private static final double NEGLIGIBLE = 0.05;

  /** The plug-ins that choose questions. */
  public record Strategy(
      QuestionSource source, QuerySelectionMeasure measure, QueryCostMeasure cost) {}

  public final ProblemState<S> problem;
  private final Strategy strategy;
  private final @Nullable InquiryState<S> previous;
  private final List<AnswerLikelihood<S>> evidence;
  private final Map<Answer<S>, InquiryState<S>> foreseen = new HashMap<>();
  private @Nullable QuerySelectionMeasure measure;
  private @Nullable Step<S> step;

  public InquiryState(ProblemState<S> problem, Strategy strategy) {
    this(problem, strategy, null, List.of());
  }

  private InquiryState(
      ProblemState<S> problem,
      Strategy strategy,
      @Nullable InquiryState<S> previous,
      List<AnswerLikelihood<S>> evidence) {
    this.problem = problem;
    this.strategy = strategy;
    this.previous = previous;
    this.evidence = evidence;
  }

  /** Returns the state that an answer would lead to, and keeps it in case that answer comes. */
  public InquiryState<S> foresee(Answer<S> answer) {
    return foreseen.computeIfAbsent(answer, this::successor);
  }

  public InquiryState<S> after(Answer<S> answer) {
    InquiryState<S> next = foresee(answer);
    foreseen.clear();
    return next;
  }

  private InquiryState<S> successor(Answer<S> answer) {
    List<AnswerLikelihood<S>> longer = new ArrayList<>(evidence);
    longer.add(new AnswerLikelihood<>(problem, answer));
    return new InquiryState<>(problem.with(answer.tests()), strategy, this, longer);
  }

  public List<Answer<S>> answers() {
    return evidence.stream().map(AnswerLikelihood::answer).toList();
  }

  public Step<S> step() {
    if (step != null) {
      return step;
    }
    Step<S> found = work(problem.settings.leading.orElse(FEW));
    if (!(found instanceof Step.Undecided)) {
      step = found;
    }
    return found;
  }

  private Step<S> work(int count) {
    Listing<Diagnosis> leading = problem.session.diagnosing(() -> problem.diagnoses.leading(count));
    try {
      if (leading.undecided().isPresent()) {
        return new Step.Undecided<>(leading, leading.undecided().get());
      }
      if (leading.status() == Status.OK) {
        return new Step.NoFault<>(leading);
      }
      if (leading.status() == Status.NO_REPAIR) {
        return noRepair(leading);
      }
      if (count < strategy.source.mostLeading()
          && problem.settings.leading.isEmpty()
          && leavesOutRivals(leading)) {
        return work(Math.min(strategy.source.mostLeading(), count * 3));
      }
      leading = updated(leading);
      if (reached(leading)) {
        return new Step.Done<>(leading);
      }
      InquiryContext<S> situation = situation(leading.items(), measure());
      Optional<Query<S>> query = problem.session.querying(() -> strategy.source.best(situation));
      if (query.isPresent()) {
        return new Step.Ask<>(leading, query.get());
      }
      boolean more = !leading.complete() && (!leading.ranked() || leading.items().size() == count);
      return more && count < WIDEST ? work(count * 4) : new Step.NoQuestion<>(leading);
    } catch (UndecidedException e) {
      String reason = String.valueOf(e.getMessage());
      return new Step.Undecided<>(
          new Listing<>(
              leading.status(),
              leading.items(),
              leading.complete(),
              leading.ranked(),
              Optional.of(reason)),
          reason);
    }
  }

  public Listing<Diagnosis> diagnoses(int count) {
    Listing<Diagnosis> byPrior = problem.session.diagnosing(() -> problem.diagnoses.best(count));
    try {
      return updated(byPrior);
    } catch (UndecidedException e) {
      // List nothing, or the priors would be taken for posteriors.
      return Listings.cutShort(byPrior.status(), List.of(), e);
    }
  }

  private static boolean leavesOutRivals(Listing<Diagnosis> leading) {
    List<Diagnosis> items = leading.items();
    return leading.ranked()
        && !leading.complete()
        && items.get(items.size() - 1).probability() > NEGLIGIBLE * items.get(0).probability();
  }

  private InquiryContext<S> situation(List<Diagnosis> diagnoses, QuerySelectionMeasure by) {
    return new InquiryContext<>(problem, diagnoses, by, strategy.cost, answers());
  }

  private Step<S> noRepair(Listing<Diagnosis> leading) {
    Clash<S> clash =
        problem.session.diagnosing(() -> problem.explainer.clash(problem.demands)).orElseThrow();
    IndexSet blamed =
        IndexSet.range(0, evidence.size())
            .filter(i -> !Collections.disjoint(evidence.get(i).answer().tests(), clash.tests()));
    return new Step.NoRepair<>(leading, clash, blamed);
  }

  /** Applies Bayes' rule for every answer, also to diagnoses that were not leading at the time. */
  private Listing<Diagnosis> updated(Listing<Diagnosis> leading) {
    if (leading.items().size() == 1) {
      return leading;
    }
    List<IndexSet> sets = leading.items().stream().map(Diagnosis::sentences).toList();
    return Listings.withItems(
        leading, problem.session.diagnosing(() -> Listings.ranked(sets, this::logPosterior)));
  }

  private double logPosterior(IndexSet diagnosis) {
    return problem.weights.logPrior(diagnosis)
        + evidence.stream().mapToDouble(each -> each.logLikelihood(diagnosis)).sum();
  }

  private boolean reached(Listing<Diagnosis> leading) {
    List<Diagnosis> items = leading.items();
    if (!leading.ranked() || items.size() == 1) {
      return leading.ranked();
    }
    Diagnosis best = items.get(0);
    double rival = items.get(1).probability();
    if (!leading.complete()) {
      // Answers only lower a probability, so the least prior listed bounds all that are not.
      double unlisted =
          items.stream()
              .mapToDouble(d -> problem.weights.logPrior(d.sentences()))
              .min()
              .orElseThrow();
      rival =
          Math.max(
              rival,
              best.probability() * StrictMath.exp(unlisted - logPosterior(best.sentences())));
    }
    return problem.settings.goal.isReached(best.probability(), rival);
  }

  private QuerySelectionMeasure measure() {
    if (measure == null) {
      measure =
          previous == null || !strategy.measure.learns()
              ? strategy.measure
              : previous.measureAfter(evidence.get(evidence.size() - 1));
    }
    return measure;
  }

  /** Tells the measure which of the leading diagnoses an answer at this state confirmed. */
  private QuerySelectionMeasure measureAfter(AnswerLikelihood<S> given) {
    Answer<S> answer = given.answer();
    boolean yes = answer.kind() == Answer.Kind.YES;
    boolean no =
        answer.kind() == Answer.Kind.NO
            || (answer.kind() == Answer.Kind.JUDGED
                && answer.tests().stream().anyMatch(test -> test.kind() == TestCase.Kind.NEGATIVE));
    if (!yes && !no) {
      return measure();
    }
    if (step() instanceof Step.Undecided<S> undecided) {
      throw new UndecidedException(undecided.reason());
    }
    if (!(step() instanceof Step.Ask<S> ask)) {
      return measure();
    }
    Answer<S> expected = Answer.skipping(ask.query());
    if (expected.asked().equals(answer.asked())
        && Objects.equals(expected.scenario(), answer.scenario())) {
      return measure().after(ask.query().partition(), yes);
    }
    // An answer from before a withdrawal may be to another question than this state would ask.
    InquiryContext<S> situation = situation(ask.leading().items(), measure());
    return answer.scenario() != null
        ? measure()
        : measure().after(situation.partition(situation.numbers(answer.asked())), yes);
  }
}
