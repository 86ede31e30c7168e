package dev.inquest.app.internal.cli;

import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Lists checked replacements for wrong sentences, best first.")
final class FixesCommand extends ProblemCommand {
  @Option(
      names = "--remove",
      required = true,
      paramLabel = "ID,ID",
      description = "The sentences of one diagnosis, as 'inquest diagnose' names them.")
  List<String> remove = new ArrayList<>();

  @Override
  <S> Result<?> work(Job<S> job) {
    return job.results()
        .fixes(
            IdList.positions(remove, job.diagnoser().dpi()),
            count.given().orElse(CountOptions.LISTED));
  }

  @Override
  Content nothing() {
    return new Content.Fixes(List.of(), false);
  }
}
