package dev.inquest.diagnosis;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.StaleTest;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.internal.engine.HittingSetSearch;
import dev.inquest.diagnosis.internal.problem.ExpectationCheck;
import dev.inquest.diagnosis.internal.problem.FixSearch;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import dev.inquest.diagnosis.internal.problem.ReasonerSession;
import dev.inquest.diagnosis.internal.problem.Stages;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Finds the symptoms, conflicts and diagnoses of one problem. It keeps what it learns, so later
 * calls are quicker. One thread uses it at a time; only {@link #stats} may be called from others.
 *
 * <p>A set of suspects holds their positions in {@link Dpi#knowledge()}. Any other position, or a
 * count below 1, is an {@link IllegalArgumentException}.
 */
public final class Diagnoser<S> implements AutoCloseable {
  /** The count that asks for all. */
  public static final int ALL = Integer.MAX_VALUE;

  final ProblemState<S> problem;
  private final ReasonerSession<S> session;
  private final boolean ownsReasoner;
  private final ExpectationCheck<S> expectations;

  Diagnoser(ProblemState<S> problem, boolean ownsReasoner) {
    this.problem = problem;
    this.ownsReasoner = ownsReasoner;
    session = problem.session;
    expectations = new ExpectationCheck<>(problem);
  }

  /** Opens a reasoner with the default settings. */
  public static <S> Diagnoser<S> open(Dpi<S> dpi) {
    return open(dpi, Settings.defaults());
  }

  /**
   * Opens a reasoner for the problem, and does no work yet.
   *
   * @throws InputException if the settings name a plug-in that is not there
   */
  public static <S> Diagnoser<S> open(Dpi<S> dpi, Settings settings) {
    return new Diagnoser<>(ProblemState.open(dpi, settings.values), true);
  }

  /**
   * Returns the diagnoser for more test cases. It shares this one's reasoner and work, so it
   * belongs to the same thread and ends when this one is closed.
   */
  public Diagnoser<S> with(List<TestCase<S>> tests) {
    return new Diagnoser<>(problem.with(tests), false);
  }

  /**
   * Returns the diagnoser for other fault probabilities, which shares as {@link #with} does.
   *
   * @param probabilities for each suspect, by its position
   */
  public Diagnoser<S> withProbabilities(IntToDoubleFunction probabilities) {
    return new Diagnoser<>(problem.withProbabilities(probabilities), false);
  }

  /**
   * Returns the diagnoser of the part that a quicker reasoner takes first, if the whole is costly.
   * A fault that it finds is real, and none of its results is complete. It is closed with this one.
   *
   * @throws UndecidedException if the work is cancelled
   */
  public Optional<Diagnoser<S>> firstStage() {
    return session.diagnosing(problem::firstStage).map(first -> new Diagnoser<>(first, false));
  }

  public Dpi<S> dpi() {
    return problem.dpi;
  }

  /**
   * Lists how the fault shows, roots first. A failed {@linkplain Dpi#expectations() expectation} is
   * a fault here alone; its explanation is empty, and {@link #whyNot} gives the reasons.
   */
  public Listing<Symptom> symptoms() {
    return session.diagnosing(
        () ->
            expectations.joinedWith(
                () -> Stages.firstFaulty(problem, stage -> stage.symptoms.list(stage.status))));
  }

  /** Does the same, and goes on to the full check where a {@link #firstStage} has found some. */
  public Listing<Symptom> allSymptoms() {
    return session.diagnosing(
        () ->
            expectations.joinedWith(
                () -> Stages.fullest(problem, stage -> stage.symptoms.list(stage.status))));
  }

  /**
   * Explains one of the {@link #symptoms} by the smallest conflict that a short search finds.
   *
   * @throws IllegalArgumentException if it is no symptom of this problem
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public Explanation<S> explain(Symptom symptom) {

    if (symptom.kind().equals(Symptom.MISSING_ENTAILMENT)
        || symptom.kind().equals(Symptom.STALE_TEST)) {
      return new Explanation<>(List.of(), IndexSet.EMPTY);
    }

    return session.diagnosing(() -> Stages.showing(problem, symptom).symptoms.explain(symptom));
  }

  /**
   * Returns the best explanation that {@link #explain} had when it was last cut short, if that was
   * on this symptom. It may not be minimal. This takes no work, so it also answers once the work is
   * cancelled.
   */
  public Optional<Explanation.SoFar<S>> explanationSoFar(Symptom symptom) {
    return problem.ofAnyStage(stage -> stage.explainer.soFar(symptom));
  }

  /**
   * Returns a symptom that is left without these suspects, and its cause; nothing if none is.
   *
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public Optional<Cause<S>> causeWithout(IndexSet removed) {
    IndexSet kept = problem.demands.suspects().minus(problem.requireSuspects(removed));
    return Stages.firstFound(problem, stage -> stage.symptoms.causeAmong(kept));
  }

  /**
   * Returns the symptoms that are left without any suspect, roots first. There are some just if
   * there is a {@link #clash()}.
   *
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public List<Symptom> trustedSymptoms() {
    return Stages.firstFound(
            problem, stage -> Optional.of(stage.symptoms.ofTrusted()).filter(all -> !all.isEmpty()))
        .orElse(List.of());
  }

  /**
   * Returns why no diagnosis exists, or nothing if one does.
   *
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public Optional<Clash<S>> clash() {
    return Stages.firstFound(problem, stage -> stage.explainer.clash(stage.demands));
  }

  /**
   * Lists up to {@code count} minimal conflicts, the smaller of them first. Where there are more,
   * which ones are listed can depend on earlier calls.
   */
  public Listing<IndexSet> conflicts(int count) {
    return session.diagnosing(
        () -> Stages.fullest(problem, stage -> stage.conflicts.list(requirePositive(count))));
  }

  /**
   * Returns the conflict that {@link #conflicts} was making minimal when it was cut short, as small
   * as it had become. This takes no work.
   */
  public Optional<IndexSet> unfinishedConflict() {
    return problem.ofAnyStage(stage -> stage.unfinishedConflict());
  }

  /**
   * Lists the {@code count} most probable minimal diagnoses, best first. A list that was cut short
   * holds minimal diagnoses, but perhaps not the most probable.
   */
  public Listing<Diagnosis> diagnoses(int count) {
    return session.diagnosing(
        () -> Stages.fullest(problem, stage -> stage.diagnoses.best(requirePositive(count))));
  }

  /**
   * Returns all the separate faults, those with the fewest repairs first. Returns none if that is
   * not settled by a short search, which gives up on many or large conflicts.
   */
  public List<Fault> faults() {
    try {
      return session.diagnosing(problem::faults);
    } catch (UndecidedException e) {
      return List.of();
    }
  }

  static int requirePositive(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the count must be 1 or more, not " + count);
    }
    return count;
  }

  /**
   * Tells whether removing these suspects repairs the model.
   *
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell, or only what
   *     the problem omits could still be at fault
   */
  public boolean isDiagnosis(IndexSet removed) {
    return session.diagnosing(() -> Stages.isDiagnosis(problem, problem.requireSuspects(removed)));
  }

  /**
   * Returns the repair that removes these suspects, or nothing if a fault is left without them.
   *
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public Optional<Repair<S>> repair(IndexSet removed) {
    return repair(removed, List.of());
  }

  /**
   * Does the same with sentences that take the place of removed ones. They are not among the
   * repair's additions, and nor is what follows with them.
   */
  public Optional<Repair<S>> repair(IndexSet removed, List<Sentence<S>> replacements) {
    ProblemState<S> changed =
        replacements.isEmpty() ? problem : problem.with(List.of(TestCase.positive(replacements)));
    return session.diagnosing(
        () -> Stages.repair(changed, problem.requireSuspects(removed), replacements));
  }

  /**
   * Returns what a repair {@linkplain Fix#lost loses}, each sentence taken with the other changes
   * made. It gives nothing if a fault is left, or after a fixed amount of work. A first stage does
   * it, if there is one.
   *
   * @param replaced by the id of a removed suspect, what takes its place
   */
  public Optional<List<Sentence<S>>> lostBy(
      IndexSet removed, Map<String, List<Sentence<S>>> replaced) {
    return session.diagnosing(
        () -> FixSearch.lostBy(problem, problem.requireSuspects(removed), replaced));
  }

  /**
   * Starts on the replacements for one of the suspects that are removed.
   *
   * @throws IllegalArgumentException if {@code wrong} is not among them
   */
  public Fixer<S> fixer(IndexSet removed, int wrong) {
    if (!problem.requireSuspects(removed).contains(wrong)) {
      throw new IllegalArgumentException("the suspect at " + wrong + " is not removed");
    }
    return new Fixer<>(problem, removed, wrong);
  }

  /** Tells which of the sentences, such as {@link Dpi#expectations()}, the model entails. */
  public Entailment<S> entailment(List<Sentence<S>> sentences) {
    return session.diagnosing(() -> expectations.decide(sentences));
  }

  /**
   * Says why a sentence does not follow from the model.
   *
   * @throws IllegalArgumentException if it does follow
   * @throws UndecidedException if the work is cancelled or the reasoner cannot tell
   */
  public WhyNot<S> whyNot(Sentence<S> sentence) {
    return session.diagnosing(() -> expectations.whyNot(sentence));
  }

  /**
   * Returns the problem to debug: each expectation that holds has become a positive test case, and
   * each other one, and each stale test, is dropped with a warning. A problem without any is
   * returned with no work.
   */
  public static <S> Dpi<S> settleExpectations(
      Dpi<S> dpi, Settings settings, Consumer<String> warnings) {
    for (StaleTest test : dpi.staleTests()) {
      warnings.accept(
          test.source()
              + ": This test fails, and plays no part here: "
              + test.text()
              + " ("
              + test.reason()
              + ").");
    }
    if (dpi.expectations().isEmpty()) {
      return dpi.staleTests().isEmpty() ? dpi : dpi.toBuilder().staleTests(List.of()).build();
    }
    Entailment<S> found;
    try (Diagnoser<S> diagnoser = open(dpi, settings)) {
      found = diagnoser.entailment(dpi.expectations());
    }
    for (Sentence<S> sentence : found.missing()) {
      warnings.accept(
          "This is expected, but does not follow: "
              + dpi.text(sentence)
              + ". No removal can cure that, so it plays no part here.");
    }
    for (Sentence<S> sentence : found.undecided()) {
      warnings.accept(
          "It is not known whether this expectation is met, so it plays no part here: "
              + dpi.text(sentence)
              + ". "
              + found.reason().orElseThrow());
    }
    Dpi.Builder<S> settled = dpi.toBuilder().expectations(List.of()).staleTests(List.of());
    found.following().forEach(sentence -> settled.test(TestCase.positive(List.of(sentence))));
    return settled.build();
  }

  /** Starts an inquiry that shares this diagnoser's reasoner and work. */
  public Inquiry<S> inquire() {
    return new Inquiry<>(problem, false);
  }

  /**
   * Starts such an inquiry under other settings. The reasoner is open already, so its name, its
   * decorator, the threads and the cancellation stay this diagnoser's.
   */
  public Inquiry<S> inquire(Settings settings) {
    var values = settings.values.copy();
    values.reasoner = problem.settings.reasoner;
    values.profile = problem.settings.profile;
    values.decorator = problem.settings.decorator;
    values.threads = problem.settings.threads;
    values.cancellation = problem.settings.cancellation;
    return new Inquiry<>(problem.with(values), false);
  }

  public Settings settings() {
    return new Settings(problem.settings);
  }

  /** Returns the name of the reasoner, or of those that have decided so far. */
  public String reasonerName() {
    return session.reasonerName();
  }

  /** Returns what was left out of the problem, or could not be checked by the reasoner. */
  public List<String> omissions() {
    return Stream.concat(problem.dpi.omissions().stream(), session.shown().omissions().stream())
        .toList();
  }

  /** Returns what the user should know of the results so far, as whole sentences. */
  public List<String> warnings() {
    return Stream.of(
            omissions().stream(),
            problem.weights.warning().stream(),
            session.pluginWarnings.stream(),
            session.warnings().stream())
        .flatMap(Function.identity())
        .toList();
  }

  /** Returns the work so far of all that share this reasoner. */
  public Stats stats() {
    return session.stats();
  }

  /** Closes the reasoner, unless this diagnoser only shares another's. */
  @Override
  public void close() {
    if (ownsReasoner) {
      session.close();
    }
  }

  /** Returns the instances of a rule that do not follow from the other rules. */
  List<Sentence<S>> deniable(List<Sentence<S>> instances) {
    IndexSet rule = problem.dpi.positions(instances.stream().map(Sentence::id).toList());
    // The rule goes whole: to find how much of it could stay may take countless conflicts.
    List<IndexSet> gone = rule.stream().mapToObj(IndexSet::of).toList();
    IndexSet others =
        problem.demands.repaired(
            new HittingSetSearch(problem.space, gone).greedy(Comparator.naturalOrder()));
    return problem.dpi.suspects(rule.filter(i -> !problem.reasoner.entails(others, i).isYes()));
  }
}
