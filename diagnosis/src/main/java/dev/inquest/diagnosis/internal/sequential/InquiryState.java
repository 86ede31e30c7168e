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
import dev.inquest.diagnosis.internal.problem.Configuration;
import dev.inquest.diagnosis.internal.problem.Listings;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import dev.inquest.diagnosis.internal.problem.Stages;
import dev.inquest.diagnosis.internal.question.AxiomQuestions;
import dev.inquest.diagnosis.internal.question.FamilyQuestions;
import dev.inquest.diagnosis.internal.question.LikeliestQuestions;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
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

  private final ProblemState<S> start;
  private final Strategy strategy;

  private final @Nullable InquiryState<S> previous;
  private final @Nullable AnswerLikelihood<S> last;
  private final Map<Answer<S>, InquiryState<S>> foreseen = new HashMap<>();
  private @Nullable QuerySelectionMeasure measure;
  private @Nullable Step<S> step;
  private @Nullable ProblemState<S> part;
  private @Nullable Diagnosis unconfirmed;
  private @Nullable Weighing<S> weighing;
  private @Nullable ProblemState<S> believed;
  private @Nullable ProblemState<S> problem;
  private @Nullable ConflictPlan plan;
  private boolean tried;

  public InquiryState(ProblemState<S> problem, Strategy strategy) {
    start = problem;
    this.problem = problem;
    this.strategy = strategy;

    previous = null;
    last = null;
  }

  private InquiryState(InquiryState<S> previous, Answer<S> answer) {
    start = previous.start;
    strategy = previous.strategy;

    this.previous = previous;
    last = new AnswerLikelihood<>(previous::problem, answer);
  }

  /** Returns the states after the latest that passes a test, up to this one. The start passes. */
  private Deque<InquiryState<S>> since(Predicate<InquiryState<S>> known) {
    Deque<InquiryState<S>> states = new ArrayDeque<>();
    for (InquiryState<S> at = this; at.previous != null && !known.test(at); at = at.previous) {
      states.addFirst(at);
    }
    return states;
  }

  private InquiryState<S> before() {
    return Objects.requireNonNull(previous);
  }

  private AnswerLikelihood<S> last() {
    return Objects.requireNonNull(last);
  }

  /** Returns the problem with the answers that are certain. It is built only if it is needed. */
  public ProblemState<S> problem() {
    if (problem == null) {
      Deque<InquiryState<S>> unbuilt = since(state -> state.problem != null);
      List<TestCase<S>> tests =
          unbuilt.stream()
              .map(state -> state.last().answer())
              .filter(answer -> !allowsSlips() || answer.kind() == Answer.Kind.VOLUNTEERED)
              .flatMap(answer -> answer.tests().stream())
              .toList();
      problem = unbuilt.getFirst().before().problem().with(tests);
    }
    return problem;
  }

  /** Follows the answers from the start. A user who names a method gets that method throughout. */
  private ConflictPlan plan() {
    if (plan == null && previous == null) {
      Configuration settings = start.settings;
      boolean free =
          (strategy.source instanceof LikeliestQuestions
                  || strategy.source instanceof FamilyQuestions)
              && settings.questions == null
              && !allowsSlips()
              && settings.engine == null
              && settings.leading.isEmpty();
      plan = free ? ConflictPlan.start(start, FEW) : ConflictPlan.OVER;
    }
    for (InquiryState<S> state : since(known -> known.plan != null)) {
      ConflictPlan earlier = state.before().plan();
      state.plan =
          earlier.isOver() ? earlier : earlier.after(state.last().answer(), start, state::problem);
    }
    return Objects.requireNonNull(plan);
  }

  /** Returns the conflicts that the question was chosen for, if it was not for diagnoses. */
  public List<IndexSet> conflicts() {
    return step() instanceof Step.Ask<S> ask && ask.leading().items().isEmpty()
        ? plan().conflicts()
        : List.of();
  }

  /** Returns the state that an answer would lead to, and keeps it in case that answer comes. */
  public InquiryState<S> foresee(Answer<S> answer) {
    return foreseen.computeIfAbsent(answer, given -> new InquiryState<>(this, given));
  }

  public InquiryState<S> after(Answer<S> answer) {
    InquiryState<S> next = foresee(answer);
    foreseen.clear();
    return next;
  }

  private boolean allowsSlips() {
    return start.settings.slips > 0;
  }

  private Optional<Weighing<S>> weighing() {
    if (allowsSlips() && !tried) {
      step();
    }
    return step instanceof Step.NoRepair ? Optional.empty() : Optional.ofNullable(weighing);
  }

  public OptionalDouble confidence() {
    return weighing().stream().mapToDouble(Weighing::confidence).findAny();
  }

  public IndexSet setAside() {
    return weighing().map(Weighing::setAside).orElse(IndexSet.EMPTY);
  }

  /** Returns the problem as {@link #shown}, with the answers that stand. */
  public ProblemState<S> believed() {
    if (believed == null) {
      believed = weighing().map(weighed -> weighed.believed(shown())).orElse(null);
    }
    return believed == null ? shown() : believed;
  }

  public List<Answer<S>> answers() {
    return since(state -> false).stream().map(state -> state.last().answer()).toList();
  }

  public Step<S> step() {
    if (step == null) {
      unconfirmed = null;
      weighing = null;
      believed = null;
      tried = true;
      Step<S> found = planned().orElseGet(() -> staged(start.settings.leading.orElse(FEW)));
      if (found instanceof Step.Undecided) {
        return found;
      }
      step = found;
    }
    return (part == null ? start : part).show(step);
  }

  public Optional<Diagnosis> unconfirmed() {
    return Optional.ofNullable(unconfirmed);
  }

  /** Returns the problem as the stage sees it that the step has come from. */
  public ProblemState<S> shown() {
    return part == null ? problem() : part;
  }

  /** Returns the question about a known conflict, if diagnoses are to wait. */
  private Optional<Step<S>> planned() {
    try {
      ConflictPlan now = start.session.diagnosing(this::plan);
      // Where the faults are only many, one list is affordable, and the first shows their extent.
      if (!now.isOver() && (previous != null || now.dear()) && !answersClash(now)) {
        return Optional.of(
            now.step(start.dpi.families().isEmpty() ? start.dpi : problem().dpi, strategy.cost));
      }
      if (previous != null && !previous.plan().isOver()) {
        problem().diagnoses.assume(now.conflicts());
      }
      return Optional.empty();
    } catch (UndecidedException e) {
      return Optional.of(undecided(e));
    }
  }

  private boolean answersClash(ConflictPlan now) {
    return previous != null
        && now.affordsChecks()
        && start.session.diagnosing(() -> problem().demands.conflicts(IndexSet.EMPTY).isYes());
  }

  private Step<S> undecided(UndecidedException cause) {
    Status known = start.diagnoses.knowsConflict() ? Status.FAULTY : Status.UNDECIDED;
    return new Step.Undecided<>(
        Listings.cutShort(known, List.of(), cause), String.valueOf(cause.getMessage()));
  }

  /**
   * Lets the first stage ask for as long as it has questions, and then has the whole reasoner
   * confirm the end or go on. If that gives up, what the first stage has found stands, with its
   * omissions.
   */
  private Step<S> staged(int count) {
    ProblemState<S> first;
    try {
      first = start.session.diagnosing(problem()::firstStage).orElse(null);
    } catch (UndecidedException e) {
      return undecided(e);
    }
    if (first == null) {
      return work(problem(), count);
    }
    Step<S> quick = work(first, count);
    part = first;
    boolean stopped = quick instanceof Step.Undecided && start.session.cancellation.requested();
    if (stopped || quick instanceof Step.Ask || quick instanceof Step.NoRepair) {
      return first.show(quick);
    }
    Step<S> full = allowsSlips() ? confirmed(quick, count) : work(problem(), count);
    if (full instanceof Step.Undecided<S> undecided) {
      boolean gaveUp =
          !start.session.cancellation.requested() && !(quick instanceof Step.Undecided);
      unconfirmed = !gaveUp && quick instanceof Step.Done<S> done ? done.diagnosis() : null;
      Listing<Diagnosis> known = Stages.unconfirmed(quick.leading(), full.leading());
      return first.show(
          gaveUp
              ? quick
              : new Step.Undecided<>(known, known.undecided().orElse(undecided.reason())));
    }
    part = null;
    return full;
  }

  /** Spares the whole reasoner from listing the diagnoses again, if the one weighed best is one. */
  private Step<S> confirmed(Step<S> quick, int count) {
    List<Diagnosis> found = quick.leading().items();
    try {
      boolean holds =
          !found.isEmpty()
              && !(quick instanceof Step.Undecided)
              && start.session.diagnosing(
                  () -> problem().demands.metWithout(found.get(0).sentences()));
      return holds ? quick : work(problem(), count);
    } catch (UndecidedException e) {
      return undecided(e);
    }
  }

  /** Under slips a list knows nothing of the answers until it is weighed, so none is shown. */
  private Listing<Diagnosis> unweighed(Listing<Diagnosis> listed) {
    return allowsSlips() ? Listings.withItems(listed, List.of()) : listed;
  }

  private Step<S> weigh(ProblemState<S> stage, Listing<Diagnosis> listed) {
    InquiryContext<S> situation = situation(stage, listed.items(), strategy.measure);
    Weighing<S> weighed = stage.session.diagnosing(() -> new Weighing<>(situation, listed));
    boolean named =
        stage.settings.namesMeasures()
            || (stage.settings.questions != null && !(strategy.source instanceof AxiomQuestions));
    Step<S> next = stage.session.querying(() -> weighed.step(named ? strategy.source : null));
    weighing = weighed;
    return next;
  }

  private Step<S> work(ProblemState<S> stage, int count) {
    Listing<Diagnosis> leading =
        stage.session.diagnosing(
            () -> allowsSlips() ? Weighing.list(stage) : stage.diagnoses.leading(count));
    try {
      if (leading.undecided().isPresent()) {
        return new Step.Undecided<>(unweighed(leading), leading.undecided().get());
      }
      if (leading.status() == Status.OK) {
        return new Step.NoFault<>(leading);
      }
      if (leading.status() == Status.NO_REPAIR) {
        return noRepair(stage, leading);
      }
      if (allowsSlips()) {
        return weigh(stage, leading);
      }
      if (count < strategy.source.mostLeading()
          && stage.settings.leading.isEmpty()
          && leavesOutRivals(leading)) {
        return work(stage, Math.min(strategy.source.mostLeading(), count + FEW));
      }
      leading = updated(stage, leading);
      if (reached(stage, leading)) {
        return new Step.Done<>(leading);
      }
      InquiryContext<S> situation = situation(stage, leading.items(), measure());
      Optional<Query<S>> query = stage.session.querying(() -> strategy.source.best(situation));
      if (query.isPresent()) {
        return new Step.Ask<>(leading, query.get());
      }
      boolean more = !leading.complete() && (!leading.ranked() || leading.items().size() == count);
      return more && count < WIDEST ? work(stage, count * 4) : new Step.NoQuestion<>(leading);
    } catch (UndecidedException e) {
      String reason = String.valueOf(e.getMessage());
      return new Step.Undecided<>(
          new Listing<>(
              leading.status(),
              unweighed(leading).items(),
              leading.complete() && !allowsSlips(),
              leading.ranked(),
              Optional.of(reason)),
          reason);
    }
  }

  public Listing<Diagnosis> diagnoses(int count) {
    if (allowsSlips()) {
      return weighing().map(weighed -> weighed.leading(count)).orElseGet(() -> step().leading());
    }
    ProblemState<S> stage = shown();
    Listing<Diagnosis> byPrior = stage.session.diagnosing(() -> stage.diagnoses.best(count));
    try {
      return updated(stage, byPrior);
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

  private InquiryContext<S> situation(
      ProblemState<S> stage, List<Diagnosis> diagnoses, QuerySelectionMeasure by) {
    return new InquiryContext<>(stage, diagnoses, by, strategy.cost, answers());
  }

  private Step<S> noRepair(ProblemState<S> stage, Listing<Diagnosis> leading) {
    Clash<S> clash =
        stage.session.diagnosing(() -> stage.explainer.clash(stage.demands)).orElseThrow();
    List<Answer<S>> answers = answers();
    IndexSet blamed =
        IndexSet.range(0, answers.size())
            .filter(i -> !Collections.disjoint(answers.get(i).tests(), clash.tests()));
    return new Step.NoRepair<>(leading, clash, blamed);
  }

  /** Applies Bayes' rule for every answer, also to diagnoses that were not leading at the time. */
  private Listing<Diagnosis> updated(ProblemState<S> stage, Listing<Diagnosis> leading) {
    if (leading.items().size() == 1) {
      return leading;
    }
    List<IndexSet> sets = leading.items().stream().map(Diagnosis::sentences).toList();
    return Listings.withItems(
        leading,
        stage.session.diagnosing(() -> Listings.ranked(sets, set -> logPosterior(stage, set))));
  }

  private double logPosterior(ProblemState<S> stage, IndexSet diagnosis) {
    return stage.weights.logPrior(diagnosis)
        // An answer about a conflict was put to no diagnosis, and weighs alike for all.
        + since(state -> !state.before().plan().isOver()).stream()
            .mapToDouble(state -> state.last().logLikelihood(diagnosis, !stage.equals(problem())))
            .sum();
  }

  private boolean reached(ProblemState<S> stage, Listing<Diagnosis> leading) {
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
              .mapToDouble(d -> stage.weights.logPrior(d.sentences()))
              .min()
              .orElseThrow();
      rival =
          Math.max(
              rival,
              best.probability()
                  * StrictMath.exp(unlisted - logPosterior(stage, best.sentences())));
    }
    return stage.settings.goal.isReached(best.probability(), rival);
  }

  private QuerySelectionMeasure measure() {
    if (measure == null) {
      measure =
          previous == null || !strategy.measure.learns()
              ? strategy.measure
              : previous.measureAfter(last());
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
    InquiryContext<S> situation = situation(shown(), ask.leading().items(), measure());
    return answer.scenario() != null
        ? measure()
        : measure().after(situation.partition(situation.numbers(answer.asked())), yes);
  }
}
