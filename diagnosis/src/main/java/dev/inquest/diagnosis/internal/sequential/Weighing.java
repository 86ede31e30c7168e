package dev.inquest.diagnosis.internal.sequential;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Goal;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.internal.engine.HittingSetSearch;
import dev.inquest.diagnosis.internal.problem.Listings;
import dev.inquest.diagnosis.internal.problem.ProblemState;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One step of an inquiry whose answers may be wrong. They rule nothing out: they shift a posterior
 * over the minimal diagnoses of the input.
 *
 * <p>Where those are too many to list, the posterior is over some that fit the answers. It may then
 * lack the true one, so each blamed sentence must also be confirmed by answers of its own: a wrong
 * minimal diagnosis always blames a right sentence.
 */
final class Weighing<S> {
  private static final int MOST_LISTED = 2000;
  private static final int LISTED_IF_LARGE = 30;
  private static final int DRAWS = 16;

  /** Where faults overlap, one draw can meet conflicts without end. */
  private static final int MOST_CONFLICTS_IN_DRAWS = 500;

  private static final int MOST_SENTENCES = 4;
  private static final int SHOWN = 10;

  /** The last answer overshoots this, to 96% on average. */
  private static final Goal SURE = Goal.probability(0.94);

  /** To contradict the result this often on one question is no slip, but a belief. */
  private static final int CONVICTION = 3;

  private final InquiryContext<S> context;
  private final ProblemState<S> problem;
  private final Listing<Diagnosis> listed;
  private final boolean exhaustive;
  private final Evidence<S> evidence;
  private final List<Diagnosis> posterior;

  /** Takes a faulty problem that holds only the volunteered answers, and its {@link #list}. */
  Weighing(InquiryContext<S> context, Listing<Diagnosis> listed) {
    this.context = context;
    this.listed = listed;
    problem = context.problem();
    exhaustive = listed.complete() || (listed.ranked() && listed.items().size() < limit(problem));
    evidence = new Evidence<>(context);
    Set<IndexSet> pool = new LinkedHashSet<>();
    listed.items().forEach(diagnosis -> pool.add(diagnosis.sentences()));
    if (!exhaustive) {
      pool.addAll(fitting());
    }
    posterior = Listings.ranked(List.copyOf(pool), evidence::logPosterior);
  }

  static Listing<Diagnosis> list(ProblemState<?> problem) {
    return problem.diagnoses.leading(limit(problem));
  }

  private static int limit(ProblemState<?> problem) {
    return problem.dpi.knowledge().size() <= MOST_LISTED ? MOST_LISTED : LISTED_IF_LARGE;
  }

  /**
   * Returns the diagnosis that the answers lean to, a rival for each of its sentences, and draws.
   */
  private List<IndexSet> fitting() {
    HittingSetSearch search = new HittingSetSearch(problem.space, List.of());
    double[] leanings = evidence.leanings();
    IndexSet likeliest = search.greedy(by(leanings));
    List<IndexSet> found = new ArrayList<>(List.of(likeliest));
    int most = search.known() + MOST_CONFLICTS_IN_DRAWS;
    for (int spared : likeliest.stream().limit(DRAWS).toArray()) {
      double[] changed = leanings.clone();
      changed[spared] = Double.NEGATIVE_INFINITY;
      search.greedy(by(changed), most).ifPresent(found::add);
    }
    SplittableRandom random = new SplittableRandom(problem.settings.seed);
    for (int i = 0; i < DRAWS; i++) {
      double[] drawn = Arrays.stream(leanings).map(lean -> lean + random.nextDouble(2)).toArray();
      search.greedy(by(drawn), most).ifPresent(found::add);
    }
    return found;
  }

  private static Comparator<Integer> by(double[] leanings) {
    return Comparator.<Integer>comparingDouble(i -> leanings[i]).thenComparing(i -> i);
  }

  private IndexSet best() {
    return posterior.get(0).sentences();
  }

  double confidence() {
    double share = posterior.get(0).probability();
    return exhaustive
        ? share
        : Math.min(
            share, best().stream().mapToDouble(evidence::confirmed).reduce(1, (a, b) -> a * b));
  }

  /** Returns the answers that are wrong, in whole or part, if the best diagnosis is the fault. */
  IndexSet setAside() {
    return IndexSet.of(evidence.votes(best(), false).stream().mapToInt(Votes.Vote::answer));
  }

  /** Returns the problem with the answers that stand, of which the best diagnosis is one. */
  ProblemState<S> believed(ProblemState<S> stage) {
    List<TestCase<S>> tests = new ArrayList<>();
    boolean plain = evidence.tallies.stream().noneMatch(tally -> tally.suspects.isEmpty());
    for (TestCase<S> test :
        evidence.votes(best(), true).stream().map(Votes.Vote::test).distinct().toList()) {
      tests.add(test);
      // Consequences and readings that fit one by one may still clash together.
      if (!plain && !problem.with(tests).demands.metWithout(best())) {
        tests.remove(tests.size() - 1);
      }
    }
    return stage.with(tests);
  }

  /** Lists the likeliest diagnoses, each with its chance among all and not among these. */
  Listing<Diagnosis> leading(int count) {
    double scale = confidence() / posterior.get(0).probability();
    return new Listing<>(
        listed.status(),
        posterior.stream()
            .limit(count)
            .map(d -> new Diagnosis(d.sentences(), d.probability() * scale))
            .toList(),
        listed.complete() && posterior.size() <= count,
        exhaustive,
        Optional.empty());
  }

  /** Asks by the named kind of question or, with none, about suspects. */
  Step<S> step(@Nullable QuestionSource source) {
    Listing<Diagnosis> leading = leading(problem.settings.leading.orElse(SHOWN));
    Goal goal = problem.settings.goal.equals(Goal.SINGLE) ? SURE : problem.settings.goal;
    Votes<S> disputed =
        evidence.tallies.stream().max(Comparator.comparingInt(this::dissent)).orElse(null);
    int dissent = disputed == null ? 0 : dissent(disputed);
    double rival =
        exhaustive && posterior.size() > 1 ? posterior.get(1).probability() : 1 - confidence();
    Optional<Query<S>> query;
    if (!goal.isReached(confidence(), rival) && confidence() < 1) {
      query = source == null ? Optional.empty() : fromSource(source, leading);
      query = query.or(() -> crossCheck(goal).map(suspects -> query(suspects, leading)));
    } else if (disputed == null || dissent < CONVICTION - 1) {
      return new Step.Done<>(leading);
    } else {
      query =
          Optional.of(disputed.suspects)
              .filter(
                  suspects ->
                      !suspects.isEmpty()
                          && dissent < CONVICTION
                          && !context.skipped(null).contains(suspects))
              .map(suspects -> query(suspects, leading));
    }
    return query
        .<Step<S>>map(found -> new Step.Ask<>(leading, found))
        .orElse(new Step.NoQuestion<>(leading));
  }

  /**
   * Returns by how many votes the user contradicts the best diagnosis. An outvoted question that is
   * asked once more may be judged sentence by sentence. That is no vote on the whole, but it must
   * end the dispute one way or the other.
   */
  private int dissent(Votes<S> tally) {
    int dissent = tally.dissent(best());
    if (dissent != CONVICTION - 1) {
      return dissent;
    }
    List<Answer<S>> answers = context.answers();
    int lastVote = tally.votes().get(tally.votes().size() - 1).answer();
    IndexSet judged =
        IndexSet.range(lastVote + 1, answers.size())
            .filter(i -> answers.get(i).kind() == Answer.Kind.JUDGED)
            .filter(i -> context.numbers(answers.get(i).asked()).equals(tally.suspects));
    return judged.isEmpty() ? dissent : judged.intersects(setAside()) ? dissent + 1 : dissent - 1;
  }

  private Optional<Query<S>> fromSource(QuestionSource source, Listing<Diagnosis> leading) {
    if (leading.items().size() < 2) {
      return Optional.empty();
    }
    List<Diagnosis> shares =
        Listings.ranked(
            leading.items().stream().map(Diagnosis::sentences).toList(), evidence::logPosterior);
    return source
        .best(
            new InquiryContext<>(
                problem, shares, context.measure(), context.costMeasure(), context.answers()))
        .filter(
            query ->
                context.answers().stream()
                        .filter(answer -> answer.asked().equals(query.sentences()))
                        .count()
                    < CrossChecks.MOST_TIMES);
  }

  private Optional<IndexSet> crossCheck(Goal goal) {
    CrossChecks checks =
        new CrossChecks(posterior, evidence, problem.settings.slips, context.skipped(null));
    if (exhaustive) {
      return checks.best("single".equals(problem.settings.questions) ? 1 : MOST_SENTENCES);
    }
    Optional<IndexSet> confirming =
        best().stream()
            .boxed()
            .filter(suspect -> checks.mayAsk(suspect) && holdsBack(suspect, goal))
            .min(Comparator.comparingDouble(evidence::confirmed))
            .map(IndexSet::of);
    double share = posterior.get(0).probability();
    return goal.isReached(share, 1 - share) ? confirming : checks.best(1).or(() -> confirming);
  }

  /** Tells whether the goal would be missed if each blamed sentence were as sure as this one. */
  private boolean holdsBack(int suspect, Goal goal) {
    double all = StrictMath.pow(evidence.confirmed(suspect), best().size());
    return !goal.isReached(all, 1 - all);
  }

  private Query<S> query(IndexSet suspects, Listing<Diagnosis> leading) {
    List<Diagnosis> diagnoses = leading.items();
    QPartition partition =
        QPartition.canonical(
            diagnoses,
            IndexSet.range(0, diagnoses.size())
                .filter(i -> !diagnoses.get(i).sentences().intersects(suspects)));
    return new Query<>(
        suspects.stream().mapToObj(problem.dpi.knowledge()::get).toList(),
        null,
        partition,
        Math.abs(partition.positiveProbability() - partition.negativeProbability()),
        context.cost(suspects),
        false);
  }
}
