package dev.inquest.app.internal.cli;

import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.ResultFactory;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Says whether the model has a fault, and how it shows.")
final class CheckCommand extends ProblemCommand {
  @Option(names = "--watch", description = "Check again after each save, until Ctrl-C.")
  boolean watch;

  @Override
  public int run(Environment environment) {
    return watch ? new CheckWatch(this, environment).run() : super.run(environment);
  }

  @Override
  <S> Result<?> work(Job<S> job) {
    return job.results()
        .symptoms(count.given().orElse(ResultFactory.EXPLAINED), job.output()::soFar);
  }

  @Override
  LoadedModel<?> prepared(LoadedModel<?> model, Settings settings, Output output) {
    return model;
  }

  @Override
  Content nothing() {
    return new Content.Symptoms(List.of(), false);
  }

  @Override
  int exitCode(Result<?> result) {
    return result.status() == Status.FAULTY ? ExitCode.FAULT : super.exitCode(result);
  }
}
