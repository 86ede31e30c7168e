package dev.inquest.diagnosis;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Query;
import dev.inquest.core.UndecidedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An inquiry that a program answered to its end.
 *
 * @param end any step but a question
 */
public record Simulation<S>(List<Round<S>> rounds, Step<S> end) {
  private static final int MOST_SKIPS_IN_A_ROW = 100;
  private static final int MOST_QUESTIONS = 1000;
  private static final int MORE_PER_SUSPECT = 10;

  /** How an inquiry ended, to someone who knows its target. */
  public enum Outcome {
    RIGHT,
    /** It reached its goal at another diagnosis. */
    WRONG,
    /** It named no diagnosis. */
    NOT_SURE
  }

  /**
   * One question with its answer.
   *
   * @param delay how long the user waited for the question
   */
  public record Round<S>(Query<S> query, Answer<S> answer, Duration delay) {
    /** Returns how many sentences the user had to judge. */
    public int sentencesJudged() {
      return answer.kind() == Answer.Kind.JUDGED
          ? answer.tests().stream().mapToInt(test -> test.sentences().size()).sum()
          : query.sentences().size();
    }
  }

  public Simulation {
    rounds = List.copyOf(rounds);
  }

  /** Runs an inquiry to its end, with a user such as {@link SimulatedUser#answer}. */
  public static <S> Simulation<S> run(Inquiry<S> inquiry, Function<Query<S>, Answer<S>> user) {
    return run(inquiry, user, Integer.MAX_VALUE, Long.MAX_VALUE);
  }

  /**
   * Runs an inquiry with a user who may err or skip, and so might be asked almost for ever. They
   * give up, with {@link Step.Undecided}, after 100 skips in a row, or after 1,000 questions and 10
   * more for each suspect.
   */
  public static <S> Simulation<S> runBounded(
      Inquiry<S> inquiry, Function<Query<S>, Answer<S>> user) {
    long suspects = inquiry.initialDiagnoser().dpi().knowledge().size();
    return run(inquiry, user, MOST_SKIPS_IN_A_ROW, MOST_QUESTIONS + MORE_PER_SUSPECT * suspects);
  }

  private static <S> Simulation<S> run(
      Inquiry<S> inquiry, Function<Query<S>, Answer<S>> user, int mostSkips, long mostQuestions) {
    List<Round<S>> rounds = new ArrayList<>();
    int skips = 0;
    while (true) {
      long start = System.nanoTime();
      Step<S> step = inquiry.next();
      Duration delay = Duration.ofNanos(System.nanoTime() - start);
      if (!(step instanceof Step.Ask<S> ask)) {
        return new Simulation<>(rounds, step);
      }
      if (skips >= mostSkips || rounds.size() >= mostQuestions) {
        String after =
            skips >= mostSkips ? skips + " skips in a row." : rounds.size() + " questions.";
        return new Simulation<>(
            rounds,
            new Step.Undecided<>(step.leading(), "The simulated user gave up after " + after));
      }
      try {
        Answer<S> answer = user.apply(ask.query());
        skips = answer.kind() == Answer.Kind.SKIPPED ? skips + 1 : 0;
        rounds.add(new Round<>(ask.query(), answer, delay));
        inquiry.add(answer);
      } catch (UndecidedException e) {
        return new Simulation<>(
            rounds, new Step.Undecided<>(step.leading(), String.valueOf(e.getMessage())));
      }
    }
  }

  /** Returns the diagnosis at which the goal was reached. */
  public Optional<IndexSet> found() {
    return end instanceof Step.Done<S> done
        ? Optional.of(done.diagnosis().sentences())
        : Optional.empty();
  }

  public Outcome outcome(IndexSet target) {
    return found()
        .map(d -> d.equals(target) ? Outcome.RIGHT : Outcome.WRONG)
        .orElse(Outcome.NOT_SURE);
  }

  public int sentencesJudged() {
    return rounds.stream().mapToInt(Round::sentencesJudged).sum();
  }
}
