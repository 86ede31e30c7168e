package dev.inquest.testkit;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The promises of a {@link DiagnosisEngine}, tried on random conflicts with no reasoner. */
public abstract class EngineContract {
  private static final int ROUNDS = 100;
  private static final String BEST =
      "best(n) reports the best n minimal diagnoses, and no set that is none.";

  private final DiagnosisEngine engine;

  protected EngineContract(DiagnosisEngine engine) {
    this.engine = engine;
  }

  @Test
  final void describesItself() {
    Round.requireName(engine);
  }

  @Test
  final void findsTheBestDiagnosesOfBruteForce() {
    Round.play(
        engine,
        ROUNDS,
        round -> {
          Run run = open(round, RandomStops.never());
          for (int count : new int[] {1, 3, 2, Integer.MAX_VALUE}) {
            run.best(count, BEST);
          }
        });
  }

  @Test
  final void findsLeadingDiagnoses() {
    Round.play(
        engine,
        ROUNDS,
        round -> {
          Run run = open(round, RandomStops.never());
          int count = 2 + round.random.nextInt(4);
          run.leading(count);
          Run again = new Run(round, RandomStops.never(), run.space, engine.open(run.space));
          again.leading(count);
          round.require(
              again.found.equals(run.found),
              "The leading diagnoses depend on nothing but the space.",
              "leading(%d) reported %s, and in a second search %s.",
              count,
              run.found,
              again.found);
          run.best(count, BEST);
        });
  }

  @Test
  final void narrowsASearchAndLeavesTheOldOne() {
    Round.play(engine, ROUNDS, round -> inquire(round, RandomStops.never()));
  }

  @Test
  final void canBeStoppedAnywhereAndGoOn() {
    Round.play(engine, ROUNDS, round -> RandomStops.during(round, this::inquire));
  }

  private void inquire(Round round, RandomStops stops) {
    Run run = open(round, stops);
    run.leading(2);
    run.best(1 + round.random.nextInt(4), BEST);
    for (int answer = 0; answer < 3; answer++) {
      Run old = run;
      RandomSpace space = old.space.narrowed(1);
      Optional<DiagnosisEngine.Search> narrowed = stops.around(() -> old.search.narrowed(space));
      run = new Run(round, stops, space, narrowed.orElseGet(() -> engine.open(space)));
      run.best(
          1 + round.random.nextInt(6),
          narrowed.isEmpty() ? BEST : "A narrowed search reports the best of its own space.");
      old.best(
          Integer.MAX_VALUE,
          narrowed.isEmpty() ? BEST : "A search that was narrowed stays as it is, for undo.");
    }
  }

  private Run open(Round round, RandomStops stops) {
    RandomSpace space = RandomSpace.draw(round, stops);
    round.showing(space::toString);
    return new Run(round, stops, space, engine.open(space));
  }

  /** One search, with all that it has reported. */
  private static final class Run {
    final Round round;
    final RandomStops stops;
    final RandomSpace space;
    final DiagnosisEngine.Search search;
    final Set<IndexSet> found = new TreeSet<>();

    Run(Round round, RandomStops stops, RandomSpace space, DiagnosisEngine.Search search) {
      this.round = round;
      this.stops = stops;
      this.space = space;
      this.search = search;
    }

    void best(int count, String promise) {
      round.showing(space::toString);
      stops.around(
          () -> {
            search.best(count, diagnosis -> take(diagnosis, promise));
            return true;
          });
      round.require(hasBest(count), promise, "best(%d) reported %s.", count, found);
    }

    void leading(int count) {
      boolean best = stops.around(() -> search.leading(count, d -> take(d, BEST)));
      round.require(
          best ? hasBest(count) : found.size() >= 2,
          "leading(n) reports the best n diagnoses, or two others if it returns false.",
          "leading(%d) reported %s, and returned %s.",
          count,
          found,
          best);
    }

    private boolean hasBest(int count) {
      List<IndexSet> best = space.diagnoses.stream().limit(count).toList();
      return found.containsAll(best);
    }

    private void take(IndexSet diagnosis, String promise) {
      round.require(
          space.diagnoses.contains(diagnosis),
          promise,
          "It reported %s, which is no minimal diagnosis.",
          diagnosis);
      found.add(diagnosis);
    }
  }
}
