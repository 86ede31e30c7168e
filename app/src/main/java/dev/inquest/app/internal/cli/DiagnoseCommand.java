package dev.inquest.app.internal.cli;

import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import java.util.List;
import picocli.CommandLine.Command;

@Command(description = "Lists the ways to repair the model, most probable first.")
final class DiagnoseCommand extends ProblemCommand {
  @Override
  <S> Result<?> work(Job<S> job) {
    return job.results().diagnoses(count.given().orElse(CountOptions.LISTED));
  }

  @Override
  Content nothing() {
    return new Content.Diagnoses(List.of(), false, false);
  }
}
