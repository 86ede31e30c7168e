package dev.inquest.experiments;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Option;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.Stats;
import dev.inquest.diagnosis.Step;
import dev.inquest.experiments.internal.results.Column;
import dev.inquest.experiments.internal.results.Row;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs the inquiries of one block, on one thread. */
final class BlockRunner<S> implements AutoCloseable {
  private final StudyProblem<S> subject;
  private final Dpi<S> dpi;
  private final Arm arm;
  private final StudyDesign design;
  private final Cancellation stop;
  private final InquiryDeadline clock;
  private final Settings common;
  private @Nullable Diagnoser<S> asking;

  /** The simulated user has its own, so that its work is not counted and warms no cache. */
  private @Nullable Diagnoser<S> usersDiagnoser;

  private @Nullable Listing<IndexSet> conflicts;

  BlockRunner(StudyProblem<S> subject, Arm arm, StudyDesign design, Cancellation stop) {
    this.subject = subject;
    this.arm = arm;
    this.design = design;
    this.stop = stop;
    dpi = subject.dpi;
    clock = new InquiryDeadline(stop, design.timeout);
    common = design.settings().withCancellation(clock);
  }

  /** Returns the run's row, whatever becomes of its inquiry. */
  Row run(int run) {
    long seed = design.seed + run;
    Row row = arm.row(subject.name, run).with(Column.SEED, seed).with(Column.AT_TARGET, false);
    try {
      clock.restart();
      if (usersDiagnoser == null) {
        usersDiagnoser = Diagnoser.open(dpi, common);
      }
      SimulatedUser<S> user = SimulatedUser.random(usersDiagnoser, seed);
      row =
          row.with(Column.TARGET, ids(user.target()))
              .with(Column.TARGET_SIZE, user.target().size());
      clock.restart();
      row =
          inquire(
              row,
              Objects.requireNonNullElse(arm.fallibility(), Fallibility.NONE).apply(user),
              seed);
    } catch (UndecidedException e) {
      row = undecided(row, String.valueOf(e.getMessage()));
    } catch (RuntimeException
        | StackOverflowError
        | OutOfMemoryError
        | LinkageError
        | AssertionError e) {
      // An exception may have left the caches half changed.
      close();
      String cause =
          e instanceof OutOfMemoryError
              ? "out of memory, with a limit of "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB. Allow more, as with INQUEST_JAVA_OPTS, or lower "
                  + Option.mention("threads")
                  + "."
              : e.toString();
      row = ended(row, "failed", "The run of '" + arm.measure() + "' failed: " + cause);
    }
    return (arm.fallibility() == null ? row : row.with(Column.VERDICT, verdict(row)))
        .with(Column.DIAGNOSES, subject.diagnoses(stop));
  }

  private static String verdict(Row row) {
    Simulation.Outcome reached =
        row.get(Column.AT_TARGET).equals("true")
            ? Simulation.Outcome.RIGHT
            : Simulation.Outcome.WRONG;
    return EnumWords.of(
        row.get(Column.OUTCOME).equals(Row.DONE) ? reached : Simulation.Outcome.NOT_SURE);
  }

  private String ids(IndexSet target) {
    return dpi.suspects(target).stream().map(Sentence::id).collect(Collectors.joining(","));
  }

  private Row inquire(Row row, SimulatedUser<S> user, long seed) {
    if (asking == null) {
      asking = Diagnoser.open(dpi, common.withEngine(arm.engine()));
    }
    Diagnoser<S> shared = asking;
    long before = calls(shared);
    Dpi<S> told = arm.prior().apply(dpi, user.target(), seed);
    Row result =
        arm.isBaseline()
            ? read(row, shared, told, user.target())
            : ask(
                row,
                shared
                    .withProbabilities(i -> told.knowledge().get(i).probability())
                    .inquire(arm.apply(common).withSeed(seed)),
                user);
    return result.with(Column.REASONER_CALLS, calls(shared) - before);
  }

  private static long calls(Diagnoser<?> diagnoser) {
    Stats stats = diagnoser.stats();
    return stats.diagnosisCalls() + stats.queryCalls();
  }

  private Row ask(Row row, Inquiry<S> inquiry, SimulatedUser<S> user) {
    Simulation<S> simulation;
    OptionalDouble confidence;
    try (inquiry) {
      simulation =
          Simulation.runBounded(inquiry, arm.user() == User.WHOLE ? user::answer : user::point);
      confidence =
          simulation.end() instanceof Step.Undecided
              ? OptionalDouble.empty()
              : inquiry.confidence();
    }
    List<Duration> waits = simulation.rounds().stream().map(Simulation.Round::delay).toList();
    Row counted =
        timed(row, waits)
            .with(Column.QUESTIONS, waits.size())
            .with(Column.SENTENCES_JUDGED, simulation.sentencesJudged())
            .with(Column.AT_TARGET, simulation.found().equals(Optional.of(user.target())));
    if (confidence.isPresent()) {
      counted =
          counted.with(
              Column.CONFIDENCE, Row.decimal(Math.round(confidence.getAsDouble() * 1e4) / 1e4));
    }
    Step<S> end = simulation.end();
    if (end instanceof Step.NoRepair<S>) {
      return ended(counted, "no-repair", "The answers contradict each other.");
    }
    if (end instanceof Step.Undecided<S> open) {
      return undecided(counted, open.reason());
    }
    if (end instanceof Step.NoQuestion<S>) {
      return ended(
          counted,
          "no-question",
          confidence.isPresent()
              ? "The answers leave it not sure."
              : "No question tells the remaining diagnoses apart.");
    }
    return end instanceof Step.Done<S>
        ? ended(counted, Row.DONE, "")
        : ended(counted, "failed", "The inquiry ended without a diagnosis.");
  }

  private Row read(Row row, Diagnoser<S> diagnoser, Dpi<S> told, IndexSet target) {
    long start = System.nanoTime();
    if (conflicts == null || !conflicts.complete()) {
      conflicts = diagnoser.conflicts(Diagnoser.ALL);
    }
    Duration wait = Duration.ofNanos(System.nanoTime() - start);
    if (!conflicts.complete()) {
      return undecided(row, conflicts.undecided().orElse("Not every conflict could be found."));
    }
    List<Integer> read = UnaidedBaseline.read(told, conflicts.items(), target);
    List<Duration> waits = new ArrayList<>(Collections.nCopies(read.size(), Duration.ZERO));
    waits.set(0, wait);
    return ended(timed(row, waits), Row.DONE, "")
        .with(Column.QUESTIONS, read.size())
        .with(Column.SENTENCES_JUDGED, read.size())
        .with(Column.AT_TARGET, target.stream().allMatch(read::contains));
  }

  private static Row timed(Row row, List<Duration> waits) {
    if (waits.isEmpty()) {
      return row;
    }
    LongSummaryStatistics nanos = waits.stream().mapToLong(Duration::toNanos).summaryStatistics();
    return row.with(Column.WAIT_MEAN_MS, millis(nanos.getAverage()))
        .with(Column.WAIT_MAX_MS, millis((double) nanos.getMax()));
  }

  private static String millis(double nanos) {
    return String.format(Locale.ROOT, "%.3f", nanos / 1e6);
  }

  private Row undecided(Row row, String reason) {
    return clock.timeIsUp()
        ? ended(row, "timeout", "The time was up.")
        : ended(row, "undecided", reason);
  }

  private static Row ended(Row row, String outcome, String message) {
    return row.with(Column.OUTCOME, outcome).with(Column.MESSAGE, message);
  }

  @Override
  public void close() {
    if (asking != null) {
      asking.close();
      asking = null;
    }
    if (usersDiagnoser != null) {
      usersDiagnoser.close();
      usersDiagnoser = null;
    }
  }
}
