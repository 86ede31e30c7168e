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
    List<Round<S>> rounds = new ArrayList<>();
    while (true) {
      long start = System.nanoTime();
      Step<S> step = inquiry.next();
      Duration delay = Duration.ofNanos(System.nanoTime() - start);
      if (!(step instanceof Step.Ask<S> ask)) {
        return new Simulation<>(rounds, step);
      }
      try {
        Answer<S> answer = user.apply(ask.query());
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

  public int sentencesJudged() {
    return rounds.stream().mapToInt(Round::sentencesJudged).sum();
  }
}
