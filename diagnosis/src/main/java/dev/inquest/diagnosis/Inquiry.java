package dev.inquest.diagnosis;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Query;
import dev.inquest.core.input.Logic;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.diagnosis.internal.problem.Configuration;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import dev.inquest.diagnosis.internal.sequential.InquiryState;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;

/**
 * Asks questions until one diagnosis is left. Call {@link #next}, answer, and repeat.
 *
 * <p>The same problem, settings and answers always lead to the same step. One thread uses an
 * inquiry at a time; another can stop its work through {@link Settings#withCancellation}. Inquiries
 * that were each {@linkplain #start started} can run at once, even on one problem. Those from one
 * {@link Diagnoser#inquire} share a reasoner, and so count as one.
 */
public final class Inquiry<S> implements AutoCloseable {
  private final boolean ownsReasoner;

  /** The start, and one more state for each answer. */
  private final List<InquiryState<S>> states = new ArrayList<>();

  Inquiry(ProblemState<S> problem, boolean ownsReasoner) {
    this.ownsReasoner = ownsReasoner;
    Configuration settings = problem.settings;
    Dpi<S> dpi = problem.dpi;
    QuestionSource source =
        settings.choose(
            QuestionSource.class,
            settings.questions,
            s -> s.suits(dpi) && (s.followsMeasures() || !settings.namesMeasures()));
    if (!source.suits(dpi)) {
      throw new InputException(
          "this problem has no questions of the kind '" + source.name() + "'",
          "Name another kind of question, or none to have one chosen.");
    }
    requireKnown(settings, dpi);
    InquiryState.Strategy strategy =
        new InquiryState.Strategy(
            source,
            settings.choose(QuerySelectionMeasure.class, settings.measure).seeded(settings.seed),
            settings.choose(QueryCostMeasure.class, settings.cost));
    states.add(new InquiryState<>(problem, strategy));
  }

  private static void requireKnown(Configuration settings, Dpi<?> dpi) {
    for (String type : new TreeSet<>(settings.entailments.types())) {
      Logic<?> logic = settings.plugins.named(Logic.class, dpi.logic());
      if (!logic.entailmentTypes().contains(type)) {
        throw InputException.unknown("entailment type", type, logic.entailmentTypes());
      }
    }
    for (String name : new TreeSet<>(settings.entailments.vocabulary())) {
      if (!dpi.syntax().knows(name)) {
        throw InputException.unknown("name", name, dpi.syntax().names());
      }
    }
  }

  /** Starts an inquiry with the default settings. */
  public static <S> Inquiry<S> start(Dpi<S> dpi) {
    return start(dpi, Settings.defaults());
  }

  /**
   * Starts an inquiry with a reasoner of its own, and does no work yet.
   *
   * @throws InputException if the settings name a plug-in that is not there
   */
  public static <S> Inquiry<S> start(Dpi<S> dpi, Settings settings) {
    ProblemState<S> problem = ProblemState.open(dpi, settings.values);
    try {
      return new Inquiry<>(problem, true);
    } catch (RuntimeException e) {
      problem.session.close();
      throw e;
    }
  }

  private InquiryState<S> current() {
    return states.get(states.size() - 1);
  }

  /** Works out where the inquiry stands, and does not move it: only an answer changes the step. */
  public Step<S> next() {
    return current().step();
  }

  /**
   * Returns the diagnosis at which the {@linkplain Diagnoser#firstStage first stage} has ended, if
   * the latest {@link #next} was stopped in the full check after it.
   */
  public Optional<Diagnosis> unconfirmed() {
    return current().unconfirmed();
  }

  /**
   * Returns the conflicts that the question of {@link #next} was chosen for, if it comes with no
   * diagnosis. They share no member and need not be minimal. One of a single member is settled.
   */
  public List<IndexSet> knownConflicts() {
    return current().conflicts();
  }

  /**
   * Returns the chance that the first diagnosis of {@link #next} is the fault, if {@linkplain
   * Settings#withSlips slips} are allowed for and there is one.
   */
  public OptionalDouble confidence() {
    return current().confidence();
  }

  /**
   * Returns the positions in {@link #answers} of those that the others outvote, in whole or part.
   * There are none unless slips are allowed for.
   */
  public IndexSet setAside() {
    return current().setAside();
  }

  /**
   * Works out the step that an answer would lead to, without giving that answer. Call it while the
   * user thinks: if the answer then comes, {@link #next} has nothing left to do.
   */
  public Step<S> foresee(Answer<S> answer) {
    return states.get(0).problem().session.unseen(current().foresee(answer)::step);
  }

  /**
   * Lists the {@code count} diagnoses of highest prior that the answers have left, by their
   * probability after those answers.
   */
  public Listing<Diagnosis> diagnoses(int count) {
    return current().diagnoses(Diagnoser.requirePositive(count));
  }

  /**
   * Answers the question of {@link #next} as a whole.
   *
   * @throws IllegalStateException if there is no question
   */
  public void answer(boolean yes) {
    add(Answer.of(question(), yes));
  }

  /**
   * Passes over the question of {@link #next}, which is not asked again.
   *
   * @throws IllegalStateException if there is no question
   */
  public void skip() {
    add(Answer.skipping(question()));
  }

  private Query<S> question() {
    if (next() instanceof Step.Ask<S> ask) {
      return ask.query();
    }
    throw new IllegalStateException("there is no question to answer");
  }

  /** Takes any answer: one sentence by sentence, a volunteered test case, or a stored one. */
  public void add(Answer<S> answer) {
    states.add(current().after(answer));
  }

  /** Returns the answers so far, oldest first. */
  public List<Answer<S>> answers() {
    return current().answers();
  }

  /** Takes back the last answer, and tells whether there was one. */
  public boolean undo() {
    if (states.size() == 1) {
      return false;
    }
    states.remove(states.size() - 1);
    return true;
  }

  /** Takes back the answer at this position of {@link #answers}, and keeps the later ones. */
  public void withdraw(int position) {
    List<Answer<S>> answers = answers();
    Objects.checkIndex(position, answers.size());
    states.subList(position + 1, states.size()).clear();
    answers.subList(position + 1, answers.size()).forEach(this::add);
  }

  /**
   * Returns the diagnoser of the problem with all answers so far, for its conflicts, warnings and
   * statistics. It is closed with the inquiry. What is {@linkplain #setAside set aside} is left
   * out.
   */
  public Diagnoser<S> diagnoser() {
    return new Diagnoser<>(current().believed(), false);
  }

  /** Returns the diagnoser of the problem before any answer. It is closed with the inquiry. */
  public Diagnoser<S> initialDiagnoser() {
    return new Diagnoser<>(states.get(0).problem(), false);
  }

  @Override
  public void close() {
    if (ownsReasoner) {
      states.get(0).problem().session.close();
    }
  }
}
