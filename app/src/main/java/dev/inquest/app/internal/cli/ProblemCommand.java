package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.render.Renderer;
import dev.inquest.app.internal.repair.Origin;
import dev.inquest.app.internal.repair.Repairer;
import dev.inquest.app.internal.result.Content;
import dev.inquest.app.internal.result.Result;
import dev.inquest.app.internal.result.Results;
import dev.inquest.app.internal.waiting.Abandonable;
import dev.inquest.app.internal.waiting.Deadline;
import dev.inquest.app.internal.waiting.Progress;
import dev.inquest.app.internal.waiting.StoppableReasoner;
import dev.inquest.app.internal.waiting.Watchdog;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.input.Document;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Stats;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.input.Loader;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command that loads a problem, works on it, and writes one result. All of them accept the same
 * options, so that a script can keep one list; the help shows only those that matter.
 */
abstract class ProblemCommand implements Action {
  private static final String TIME_IS_UP = " The time was up; --timeout allows more.";

  /** A loaded problem, with what is needed to work on it. */
  record Job<S>(
      Diagnoser<S> diagnoser,
      Results<S> results,
      Repairer<S> repairer,
      Settings settings,
      Deadline deadline,
      Output output,
      Environment environment) {}

  @Mixin InputOptions input = new InputOptions();

  @Mixin(name = "count")
  CountOptions count = new CountOptions();

  @Mixin(name = "questions")
  QuestionOptions questions = new QuestionOptions();

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin CommonOptions common = new CommonOptions();

  private final FormatOptions formats = new FormatOptions();

  abstract <S> Result work(Job<S> job);

  /** Returns the content for a run that was stopped before it had any. */
  abstract Content nothing();

  /** Refuses a bad option before the load, which may be long. */
  void checkOptions() {}

  /** Is false for a command that waits for a person, or that writes a file. */
  boolean mayBeAbandoned() {
    return true;
  }

  /** Tells a command that chooses questions from one that lists. */
  boolean asks() {
    return false;
  }

  Renderer renderer(PrintWriter out) {
    return common.renderer(out, false);
  }

  int exitCode(Result result) {
    if (result.status() == Status.NO_REPAIR) {
      return ExitCode.NO_REPAIR;
    }
    return result.undecided() == null ? ExitCode.DONE : ExitCode.UNDECIDED;
  }

  /** Adds the formats' options, and hides from the help those that do not matter here. */
  @Override
  public final void complete(CommandSpec command, Plugins plugins) {
    formats.addTo(command, plugins);
    for (OptionSpec option :
        Objects.requireNonNull(command.mixins().get(asks() ? "count" : "questions")).options()) {
      command.remove(option);
      command.addOption(option.toBuilder().hidden(true).build());
    }
  }

  @Override
  public final int run(Environment environment) {
    checkOptions();
    Output output = new Output(renderer(environment.streams().out()), environment.streams());
    Deadline deadline = search.deadline(environment);
    Watchdog watchdog = new Watchdog(deadline);
    Settings settings =
        search
            .settings(environment.plugins())
            .withCancellation(watchdog)
            .withReasonerDecorator(StoppableReasoner.DECORATOR);
    OptionalInt listed = count.given();
    if (asks() && listed.isPresent()) {
      if (questions.tuning.leading != null) {
        throw new InputException(
            "here, --count and --all mean what --leading does", "Give one of them.");
      }
      settings = settings.withLeading(listed.getAsInt());
    }
    settings = questions.apply(settings, environment.plugins());
    Loader loader = formats.apply(input.loader(environment.plugins())).withWarnings(output::warn);
    long start = System.nanoTime();
    Result result;
    try (Progress progress = output.progress()) {
      progress.begin();
      Document<?> document =
          Abandonable.await(() -> loader.withCancellation(deadline).load(input.file), deadline);
      Settings chosen = settings;
      Supplier<Result> work =
          () -> solve(document, millisSince(start), chosen, deadline, output, environment);
      result = mayBeAbandoned() ? watchdog.watch(work) : work.get();
    } catch (UndecidedException e) {
      Result.Account account =
          new Result.Account(
              "", false, output.warnings(), millisSince(start), new Stats(0, 0, 0, 0));
      result =
          new Result(Status.UNDECIDED, nothing(), null, String.valueOf(e.getMessage()), account);
    }
    if (result.undecided() != null && deadline.timeIsUp()) {
      result = result.cutShort(result.undecided() + TIME_IS_UP);
    }
    output.show(result);
    return exitCode(result);
  }

  private <S> Result solve(
      Document<S> document,
      long loadMillis,
      Settings settings,
      Deadline deadline,
      Output output,
      Environment environment) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(document.dpi(), settings)) {
      output.progress().describe(() -> activity(diagnoser.stats()));
      Results<S> results = new Results<>(diagnoser, output.warnings(), loadMillis);
      Origin origin = input.origin(input.file, formats, environment.plugins());
      Repairer<S> repairer =
          new Repairer<>(document, origin, settings, deadline, output.warnings(), loadMillis);
      return work(
          new Job<>(
              diagnoser,
              results,
              repairer,
              settings,
              deadline,
              output,
              common.markdown ? environment.aside() : environment));
    }
  }

  private static String activity(Stats stats) {
    return String.format(
        Locale.ROOT, "Reasoning; calls so far: %,d", stats.diagnosisCalls() + stats.queryCalls());
  }

  private static long millisSince(long start) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }
}
