package dev.inquest.app.internal.cli;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.internal.result.Checklist;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.ResultFactory;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Says whether the model has a fault, and how it shows.")
final class CheckCommand extends ProblemCommand {
  @Option(names = "--sarif", description = "Write every fault with its lines, as SARIF 2.1.0.")
  boolean sarif;

  @Option(names = "--junit", description = "Write a JUnit case for the requirement and each test.")
  boolean junit;

  @Option(names = "--watch", description = "Check again after each save, until Ctrl-C.")
  boolean watch;

  @Override
  public int run(Environment environment) {
    if (watch && (sarif || junit)) {
      throw new InputException(
          "a report for CI is of one check, not of --watch", "Give one of them.");
    }
    return watch ? new CheckWatch(this, environment).run() : super.run(environment);
  }

  @Override
  <S> Result<?> work(Job<S> job) {
    if (sarif || junit) {
      return job.results().everyFault(job.output()::soFar);
    }
    return job.results()
        .symptoms(count.given().orElse(ResultFactory.EXPLAINED), job.output()::soFar);
  }

  @Override
  LoadedModel<?> prepared(LoadedModel<?> model, Settings settings, Output output) {
    return model;
  }

  @Override
  OutputFormat format() {
    if (!sarif && !junit) {
      return super.format();
    }
    if ((sarif && junit) || common.json || common.markdown) {
      throw new InputException(
          "several kinds of output are asked for",
          "Give one of --sarif, --junit, --json and --markdown.");
    }
    return sarif ? OutputFormat.SARIF : OutputFormat.JUNIT;
  }

  @Override
  Content nothing() {
    return new Content.Symptoms(List.of(), false)
        .listing(Checklist.unread(Source.of(input.file.toString())));
  }

  @Override
  int exitCode(Result<?> result) {
    return result.status() == Status.FAULTY ? ExitCode.FAULT : super.exitCode(result);
  }
}
