package dev.inquest.app.internal.cli;

import dev.inquest.diagnosis.Inquiry;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import picocli.CommandLine.Command;

@Command(description = "Shows the best next question, and what each answer rules out.")
final class QueryCommand extends ProblemCommand {
  @Override
  <S> Result<?> work(Job<S> job) {
    try (Inquiry<S> inquiry = job.diagnoser().inquire()) {
      return job.results().step(inquiry.next(), inquiry);
    }
  }

  @Override
  Content nothing() {
    return Content.Standing.NOWHERE;
  }

  @Override
  boolean asks() {
    return true;
  }
}
