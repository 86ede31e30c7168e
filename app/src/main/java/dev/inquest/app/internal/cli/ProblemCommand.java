package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.text.ProgressLine;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Stats;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.ModelLoader;
import dev.inquest.workflow.Repairer;
import dev.inquest.workflow.internal.files.FileWatch;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.ResultFactory;
import dev.inquest.workflow.timeout.Timeouts;
import java.util.List;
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
      LoadedModel<S> model,
      Diagnoser<S> diagnoser,
      Settings settings,
      Deadline deadline,
      Output output,
      Environment environment) {
    /** Returns this job for another model, with a diagnoser that the caller must close. */
    Job<S> on(LoadedModel<S> other) {
      return new Job<>(
          other, Diagnoser.open(other.dpi(), settings), settings, deadline, output, environment);
    }

    ResultFactory<S> results() {
      return new ResultFactory<>(model, diagnoser);
    }

    Repairer<S> repairer() {
      return new Repairer<>(model).withCancellation(deadline);
    }
  }

  @Mixin InputOptions input = new InputOptions();

  @Mixin(name = "count")
  CountOptions count = new CountOptions();

  @Mixin(name = "questions")
  QuestionOptions questions = new QuestionOptions();

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin CommonOptions common = new CommonOptions();

  final FileWatch files = new FileWatch();
  private final FormatOptions formats = new FormatOptions();

  abstract <S> Result<?> work(Job<S> job);

  /** Returns the content for a run that was stopped before it had any. */
  abstract Content nothing();

  /** Refuses a bad option before the load, which may be long. */
  void checkOptions() {}

  /** Is false for a command that waits for a person, or that writes a file. */
  boolean mayBeAbandoned() {
    return true;
  }

  /** Returns the model to work on, in which the expectations that hold are test cases. */
  LoadedModel<?> prepared(LoadedModel<?> model, Settings settings, Output output) {
    LoadedModel<?> settled = model.withExpectationsSettled(settings);
    settled.warnings().forEach(output::warn);
    return settled;
  }

  /** Tells a command that chooses questions from one that lists. */
  boolean asks() {
    return false;
  }

  /** Is true where standard output is kept for something other than the report. */
  boolean reportsAside() {
    return false;
  }

  OutputFormat format() {
    return common.format(false);
  }

  int exitCode(Result<?> result) {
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
  public int run(Environment environment) {
    checkOptions();
    Output output =
        new Output(format(), (reportsAside() ? environment.aside() : environment).streams());
    Result<?> result = attempt(environment, output);
    output.show(result);
    return exitCode(result);
  }

  /** Reads the model again. */
  final LoadedModel<?> reload(Job<?> job) {
    LoadedModel<?> model = load(job.environment(), job.deadline(), job.output());
    return prepared(model, job.settings(), job.output());
  }

  private LoadedModel<?> load(Environment environment, Deadline deadline, Output output) {
    ModelLoader loader = input.modelLoader(formats, environment.plugins(), deadline, files);
    return Timeouts.await(() -> loader.load(input.file, output::warn), deadline);
  }

  /** Loads the model and works on it, and leaves it to the caller to show the result. */
  final Result<?> attempt(Environment environment, Output output) {
    Deadline deadline = search.deadline(environment);
    CommandWatchdog watchdog = new CommandWatchdog(deadline);
    Settings settings =
        search
            .settings(environment.plugins())
            .withThreads(common.threads)
            .withCancellation(watchdog)
            .withReasonerDecorator(Timeouts.reasoners());
    OptionalInt listed = count.given();
    if (asks() && listed.isPresent()) {
      if (questions.tuning.leading != null) {
        throw new InputException(
            "here, --count and --all mean what --leading does", "Give one of them.");
      }
      settings = settings.withLeading(listed.getAsInt());
    }
    settings = questions.apply(settings, environment.plugins());
    long start = System.nanoTime();
    Result<?> result;
    try (ProgressLine progress = output.progress()) {
      progress.begin();
      LoadedModel<?> model = load(environment, deadline, output);
      Settings chosen = settings;
      Supplier<Result<?>> work =
          () -> solve(prepared(model, chosen, output), chosen, deadline, output, environment);
      result = mayBeAbandoned() ? watchdog.watch(work) : work.get();
    } catch (UndecidedException e) {
      Result.Account account =
          new Result.Account(
              "",
              false,
              output.warnings(),
              millisSince(start),
              new Stats(0, 0, 0, 0),
              List.of(),
              "");
      String reason = String.valueOf(e.getMessage());
      Content known = output.abandon().orElse(null);
      result =
          known == null
              ? new Result<>(Status.UNDECIDED, nothing(), null, reason, account)
              : new Result<>(Status.FAULTY, known, null, reason, account);
    }
    if (result.undecided() != null && deadline.timeIsUp()) {
      result = result.cutShort(result.undecided() + TIME_IS_UP);
    }
    return result;
  }

  private <S> Result<?> solve(
      LoadedModel<S> model,
      Settings settings,
      Deadline deadline,
      Output output,
      Environment environment) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(model.dpi(), settings)) {
      output.progress().describe(() -> activity(diagnoser.stats()));
      return work(
          new Job<>(
              model,
              diagnoser,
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
