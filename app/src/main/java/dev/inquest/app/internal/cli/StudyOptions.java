package dev.inquest.app.internal.cli;

import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.diagnosis.Settings;
import dev.inquest.experiments.Prior;
import dev.inquest.experiments.Study;
import dev.inquest.experiments.User;
import dev.inquest.workflow.timeout.Timeouts;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a study compares, and how it is run. */
final class StudyOptions {
  @Option(
      names = "--measures",
      paramLabel = "NAME",
      split = ",",
      description = "The query selection measures. Default: ent,spl,rio.")
  @Nullable List<String> measures;

  @Option(
      names = "--questions",
      paramLabel = "KIND",
      split = ",",
      description =
          "The kinds of question; 'baseline' reads the conflicts one sentence at a time, and"
              + " 'default' asks as 'debug' does. If left out: axioms, or probes for a problem that"
              + " has them.")
  @Nullable List<String> questions;

  @Option(
      names = "--engines",
      paramLabel = "NAME",
      split = ",",
      description = "How diagnoses are found. Default: the engine of the other commands.")
  @Nullable List<String> engines;

  @Option(
      names = "--prior-kinds",
      paramLabel = "KIND",
      split = ",",
      description = "Any of input (default), equal, fitting and misleading.")
  List<String> priors = List.of("input");

  @Option(
      names = "--users",
      paramLabel = "KIND",
      split = ",",
      description = "whole (default) says yes or no; pointing names the first wrong sentence.")
  List<String> users = List.of("whole");

  @Option(
      names = "--slips",
      paramLabel = "P",
      split = ",",
      description = "The chances of a wrong answer that the inquiry allows for. Default: 0.")
  List<Double> slips = List.of(0.0);

  @Option(
      names = "--user-slips",
      paramLabel = "P",
      split = ",",
      description =
          "The chances that the user gives a wrong answer. Default: as each inquiry allows for.")
  @Nullable List<Double> userSlips;

  @Option(
      names = "--user-misbeliefs",
      paramLabel = "P",
      split = ",",
      description = "The chances that the user misjudges a sentence, lastingly. Default: 0.")
  List<Double> userMisbeliefs = List.of(0.0);

  @Option(
      names = "--user-unsure",
      paramLabel = "P",
      split = ",",
      description = "The chances that the user cannot judge a sentence, lastingly. Default: 0.")
  List<Double> userUnsure = List.of(0.0);

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many targets are drawn for each problem. Default: 10.")
  @Nullable Integer runs;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Run r, counted from 1, draws its target by the seed S + r. Default: 0.")
  long seed;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The limit for each inquiry. One that passes it is a row all the same.")
  @Nullable Double timeout;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only part I of N, with I from 1 to N, into a folder of its own.")
  String shard = "1/1";

  @Mixin TuningOptions tuning = new TuningOptions();

  @Option(
      names = "--reasoner",
      paramLabel = "NAME",
      description = "Chosen for you when left out, as is the next.")
  @Nullable String reasoner;

  @Option(
      names = "--conflict-finder",
      paramLabel = "NAME",
      description = "How conflicts are made minimal.")
  @Nullable String conflictFinder;

  Study study(Plugins plugins) {
    Study study =
        sharded(tuning.apply(new Study()))
            .withPlugins(plugins)
            .withSeed(seed)
            .withSlips(slips)
            .withUserMisbeliefs(userMisbeliefs)
            .withUserUnsure(userUnsure)
            .withPriors(chosen("kind of prior", priors, Prior.values()))
            .withUsers(chosen("user", users, User.values()));
    study = userSlips == null ? study : study.withUserSlips(userSlips);
    study = measures == null ? study : study.withMeasures(measures);
    study = questions == null ? study : study.withQuestions(questions);
    study = engines == null ? study : study.withEngines(engines);
    study = runs == null ? study : study.withRuns(runs);

    study = reasoner == null ? study : study.withReasoner(reasoner);
    study = conflictFinder == null ? study : study.withConflictFinder(conflictFinder);
    return timeout == null
        ? study
        : study
            .withTimeout(Duration.ofNanos((long) Math.ceil(timeout * 1e9)))
            .withReasonerDecorator(Timeouts.reasoners());
  }

  /** Returns the settings for deciding the expectations of one problem. */
  Settings forExpectations(Environment environment) {
    Deadline deadline =
        new Deadline(
            environment.interrupt(),
            timeout == null ? Double.POSITIVE_INFINITY : timeout,
            () -> Duration.ZERO);
    Settings settings =
        Settings.defaults()
            .withPlugins(environment.plugins())
            .withCancellation(deadline)
            .withReasonerDecorator(Timeouts.reasoners());
    return reasoner == null ? settings : settings.withReasoner(reasoner);
  }

  private Study sharded(Study study) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard.strip());
    if (!parts.matches()) {
      throw new InputException("the shard '" + shard + "' is not I/N", "Write it like 2/8.");
    }
    return study.withShard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  private static <T extends Enum<T>> List<T> chosen(String noun, List<String> names, T[] values) {
    Map<String, T> known = EnumWords.index(values);
    return names.stream()
        .map(
            name ->
                Optional.ofNullable(known.get(name.strip().toLowerCase(Locale.ROOT)))
                    .orElseThrow(() -> InputException.unknown(noun, name, known.keySet())))
        .toList();
  }
}
