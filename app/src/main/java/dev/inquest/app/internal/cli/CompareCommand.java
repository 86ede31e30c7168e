package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.text.StudyText;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.Source;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.experiments.Study;
import dev.inquest.experiments.Summary;
import dev.inquest.workflow.RegressionTests;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compares ways of asking, in a study of many simulated inquiries.")
final class CompareCommand implements Action {
  private static final Set<String> WITH_MERGE =
      Set.of("--merge", "--output", "--json", "--markdown", "--plugin");

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The faulty models; with --merge, the folders of the shards.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description =
          "Where results.csv, study.properties and report.html go. A study that was stopped"
              + " resumes there.")
  Path output = Path.of("");

  @Mixin StudyOptions study = new StudyOptions();

  @Option(names = "--merge", description = "Join the folders of all shards into one study.")
  boolean merge;

  @Mixin LoadOptions input = new LoadOptions();
  @Mixin CommonOptions common = new CommonOptions();
  private final FormatOptions formats = new FormatOptions();
  private CommandSpec spec = CommandSpec.create();

  @Override
  public void complete(CommandSpec command, Plugins plugins) {
    spec = command;
    formats.addTo(command, plugins);
  }

  @Override
  public int run(Environment environment) {
    Streams streams = environment.streams();
    Output warnings = new Output(common.format(false), streams);
    Summary summary = merge ? merge() : run(environment, warnings);
    StudyText.obstacles(summary).forEach(warnings::warn);
    StudyText text = new StudyText(summary, output);
    if (common.json) {
      streams.out().println(text.json(warnings.warnings()).text(true));
    } else {
      text.table(streams.out(), common.markdown);
    }
    return summary.complete() ? ExitCode.DONE : ExitCode.UNDECIDED;
  }

  private Summary merge() {
    for (OptionSpec option : spec.options()) {
      if (!option.originalStringValues().isEmpty() && !WITH_MERGE.contains(option.longestName())) {
        throw new InputException(
            option.longestName() + " does not apply to --merge",
            "Leave it out: the shards hold their settings.");
      }
    }
    return Study.merge(files, output);
  }

  private Summary run(Environment environment, Output warnings) {
    Study all = study.study(environment.plugins()).withThreads(common.threads).resolved();
    Loader loader = formats.apply(input.loader(environment.plugins())).withWarnings(warnings::warn);
    for (Path file : files) {
      Dpi<?> dpi =
          Diagnoser.settleExpectations(
              RegressionTests.read(
                  load(loader, file), input.tests, loader.opener(), warnings::warn),
              study.forExpectations(environment),
              warning -> warnings.warn(file + ": " + warning));
      all = all.withProblem(name(file), dpi);
    }
    try (StudyProgress progress =
        new StudyProgress(
            environment.streams().err(), environment.streams().errorTerminal(), System::nanoTime)) {
      return all.withCancellation(environment.interrupt()).withListener(progress).run(output);
    }
  }

  /** The bare name keeps a study the same from any folder; namesakes need their paths. */
  private String name(Path file) {
    Path name = file.getFileName();
    long namesakes = files.stream().filter(f -> Objects.equals(f.getFileName(), name)).count();
    return (name == null || namesakes > 1 ? file.normalize() : name).toString();
  }

  private static Dpi<?> load(Loader loader, Path file) {
    try {
      return loader.load(file).dpi();
    } catch (InputException e) {
      throw e.at(Source.of(file.toString()));
    }
  }
}
