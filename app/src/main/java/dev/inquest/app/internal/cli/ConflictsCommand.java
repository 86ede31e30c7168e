package dev.inquest.app.internal.cli;

import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import java.util.List;
import picocli.CommandLine.Command;

@Command(description = "Lists sets of sentences that cannot all be right.")
final class ConflictsCommand extends ProblemCommand {
  @Override
  <S> Result<?> work(Job<S> job) {
    return job.results().conflicts(count.given().orElse(CountOptions.LISTED));
  }

  @Override
  Content nothing() {
    return new Content.Conflicts(List.of(), false, List.of(), List.of());
  }
}
