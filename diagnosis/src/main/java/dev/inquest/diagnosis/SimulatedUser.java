package dev.inquest.diagnosis;

import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.internal.engine.HittingSetSearch;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** A user who knows the fault, and says yes to exactly what the repaired model entails. */
public final class SimulatedUser<S> {
  private final IndexSet target;
  private final Random random;

  /** The problem with the probe readings so far, so that they all come from one state. */
  private ProblemState<S> world;

  /**
   * Makes a user for whom {@code target} is the fault.
   *
   * @param diagnoser of the problem before any answer; not the inquiry's own, if waits are measured
   * @param seed decides the probes that the target leaves open
   * @throws InputException if the target is no diagnosis
   */
  public SimulatedUser(Diagnoser<S> diagnoser, IndexSet target, long seed) {
    if (!diagnoser.problem.demands.metWithout(diagnoser.problem.requireSuspects(target))) {
      throw new InputException(
          "the target is no diagnosis: the model is still faulty without it",
          "Name the ids of one of the diagnoses, or ask for a random target.");
    }
    this.target = target;
    world = diagnoser.problem;
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /**
   * Makes a user whose target is a minimal diagnosis drawn by keeping the suspects in a random
   * order. Any one can be drawn, though not each as often.
   *
   * @throws InputException if the problem has no diagnosis
   */
  public static <S> SimulatedUser<S> random(Diagnoser<S> diagnoser, long seed) {
    if (!diagnoser.problem.demands.metWithout(diagnoser.problem.demands.suspects())) {
      throw new InputException(
          "no target can be drawn, as the trusted sentences and test cases clash",
          "Correct those first.");
    }
    long[] lots = new SplittableRandom(seed).longs(diagnoser.dpi().knowledge().size()).toArray();
    IndexSet target =
        new HittingSetSearch(diagnoser.problem.space, List.of())
            .greedy(Comparator.<Integer>comparingLong(i -> lots[i]).thenComparing(i -> i));
    return new SimulatedUser<>(diagnoser, target, seed);
  }

  public IndexSet target() {
    return target;
  }

  /** Answers a question as a whole. */
  public Answer<S> answer(Query<S> query) {
    if (query.measurement() == null) {
      return Answer.of(query, query.sentences().stream().allMatch(this::believes));
    }
    boolean high = random.nextBoolean();
    Answer<S> reading = Answer.of(query, high);
    if (!world.with(reading.tests()).demands.metWithout(target)) {
      reading = Answer.of(query, !high);
    }
    world = world.with(reading.tests());
    return reading;
  }

  /** Reads a question's sentences in turn, and stops to point at the first wrong one. */
  public Answer<S> point(Query<S> query) {
    List<Sentence<S>> sentences = query.sentences();
    for (int i = 0; sentences.size() > 1 && i < sentences.size(); i++) {
      if (!believes(sentences.get(i))) {
        return Answer.judging(query, IndexSet.range(0, i), IndexSet.of(i));
      }
    }
    return answer(query);
  }

  /** Tells whether the model without the target entails a sentence. */
  private boolean believes(Sentence<S> sentence) {
    IndexSet repaired = world.demands.repaired(target);
    int goal = world.session.table.number(sentence.formula());
    return world.reasoner.entails(repaired, goal).isYes();
  }
}
