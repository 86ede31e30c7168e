package dev.inquest.diagnosis;

import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.internal.engine.HittingSetSearch;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A user who knows the fault, and says yes to exactly what the repaired model entails, unless made
 * to {@linkplain #slipping slip}, {@linkplain #misbelieving misbelieve} or be {@linkplain #unsure
 * unsure}. Those three combine, and each returns a new user who has answered nothing yet.
 */
public final class SimulatedUser<S> {
  /** One way to err, with draws of its own, so that it changes no other. */
  private record Flaw(double chance, long seed) {
    Flaw {
      requireChance(chance);
    }

    boolean strikes(int occasion) {
      return new SplittableRandom(seed + occasion).nextDouble() < chance;
    }
  }

  private final ProblemState<S> start;
  private final IndexSet target;
  private final long seed;
  private final Flaw slip;
  private final Flaw misbelief;
  private final Flaw ignorance;
  private final Random random;
  private int verdicts;

  /** The problem with the probe readings so far, so that they all come from one state. */
  private ProblemState<S> world;

  /**
   * Makes a user for whom {@code target} is the fault.
   *
   * @param diagnoser of the problem before any answer; not the inquiry's own, if waits are measured
   * @param seed decides the probes that the target leaves open, and the user's errors
   * @throws InputException if the target is no diagnosis
   */
  public SimulatedUser(Diagnoser<S> diagnoser, IndexSet target, long seed) {
    this(diagnoser.problem, target, seed, 0, 0, 0);
    if (!diagnoser.problem.demands.metWithout(diagnoser.problem.requireSuspects(target))) {
      throw new InputException(
          "the target is no diagnosis: the model is still faulty without it",
          "Name the ids of one of the diagnoses, or ask for a random target.");
    }
  }

  private SimulatedUser(
      ProblemState<S> start,
      IndexSet target,
      long seed,
      double slips,
      double misbeliefs,
      double unsure) {
    this.start = start;
    this.target = target;
    this.seed = seed;
    world = start;
    SplittableRandom seeds = new SplittableRandom(seed);
    random = new Random(seeds.nextLong());
    slip = new Flaw(slips, seeds.nextLong());
    misbelief = new Flaw(misbeliefs, seeds.nextLong());
    ignorance = new Flaw(unsure, seeds.nextLong());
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

  /**
   * Checks a chance of erring, which needs no problem, so that a typo costs no long load.
   *
   * @throws InputException if it is not from 0 to 1
   */
  public static void requireChance(double chance) {
    if (!(chance >= 0 && chance <= 1)) {
      throw new InputException(
          "a simulated user cannot err with the chance " + chance,
          "Give a number from 0 to 1, such as 0.1 for one in ten.");
    }
  }

  public IndexSet target() {
    return target;
  }

  /**
   * Returns a user whose every yes or no is turned round with this chance, independently. One who
   * {@linkplain #point points} says yes or no to each sentence read.
   *
   * @throws InputException if the chance is not from 0 to 1
   */
  public SimulatedUser<S> slipping(double chance) {
    return new SimulatedUser<>(start, target, seed, chance, misbelief.chance, ignorance.chance);
  }

  /**
   * Returns a user who misjudges each sentence or probe with this chance, and then always does.
   *
   * @throws InputException if the chance is not from 0 to 1
   */
  public SimulatedUser<S> misbelieving(double chance) {
    return new SimulatedUser<>(start, target, seed, slip.chance, chance, ignorance.chance);
  }

  /**
   * Returns a user who cannot judge each sentence or probe with this chance, and then never can.
   *
   * @throws InputException if the chance is not from 0 to 1
   */
  public SimulatedUser<S> unsure(double chance) {
    return new SimulatedUser<>(start, target, seed, slip.chance, misbelief.chance, chance);
  }

  /**
   * Tells whether an answer that this user gave is at odds with the target. It changes none of
   * their later answers.
   */
  public boolean erredIn(Answer<S> answer) {
    if (answer.scenario() != null) {
      return !world.with(answer.tests()).demands.metWithout(target);
    }
    return answer.tests().stream()
        .anyMatch(
            test ->
                test.sentences().stream().allMatch(this::follows)
                    != (test.kind() == TestCase.Kind.POSITIVE));
  }

  /** Answers a question as a whole, or skips it if that hangs on a sentence they cannot judge. */
  public Answer<S> answer(Query<S> query) {
    List<Sentence<S>> known = query.sentences().stream().filter(s -> knows(query, s)).toList();
    boolean yes = known.stream().allMatch(s -> believes(query, s));
    return yes && known.size() < query.sentences().size()
        ? Answer.skipping(query)
        : Answer.of(query, says(yes));
  }

  /**
   * Reads a question's sentences in turn, and stops to point at the first wrong one. Those that the
   * user cannot judge are left open.
   */
  public Answer<S> point(Query<S> query) {
    List<Sentence<S>> sentences = query.sentences();
    IndexSet right = IndexSet.EMPTY;
    for (int i = 0; i < sentences.size(); i++) {
      if (knows(query, sentences.get(i))) {
        if (!says(believes(query, sentences.get(i)))) {
          return Answer.judging(query, right, IndexSet.of(i));
        }
        right = right.with(i);
      }
    }
    return Answer.judging(query, right, IndexSet.EMPTY);
  }

  private boolean says(boolean meant) {
    return meant != slip.strikes(verdicts++);
  }

  private boolean knows(Query<S> query, Sentence<S> sentence) {
    return !ignorance.strikes(subject(query, sentence));
  }

  private boolean believes(Query<S> query, Sentence<S> sentence) {
    boolean truth = query.measurement() == null ? follows(sentence) : readsHigh(query);
    return truth != misbelief.strikes(subject(query, sentence));
  }

  /** Is the same whenever a sentence comes up, or a probe in one scenario. */
  private int subject(Query<S> query, Sentence<S> sentence) {
    Query.Measurement<S> measurement = query.measurement();
    String scenario = measurement == null ? "" : measurement.scenario();
    return (start.dpi.syntax().id(sentence.formula()) + "\n" + scenario).hashCode();
  }

  private boolean readsHigh(Query<S> probe) {
    boolean high = random.nextBoolean();
    if (!world.with(Answer.of(probe, high).tests()).demands.metWithout(target)) {
      high = !high;
    }
    world = world.with(Answer.of(probe, high).tests());
    return high;
  }

  /** Tells whether the model without the target entails a sentence. */
  private boolean follows(Sentence<S> sentence) {
    IndexSet repaired = world.demands.repaired(target);
    int goal = world.session.table.number(sentence.formula());
    return world.reasoner.entails(repaired, goal).isYes();
  }
}
