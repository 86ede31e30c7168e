package dev.inquest.app.cli;

import dev.inquest.app.dialogue.Console;
import dev.inquest.app.dialogue.Dialogue;
import dev.inquest.app.dialogue.PlainConsole;
import dev.inquest.app.render.InquiryText;
import dev.inquest.app.render.Renderer;
import dev.inquest.app.result.Content;
import dev.inquest.app.result.Result;
import dev.inquest.diagnosis.Inquiry;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(description = "Asks you questions until the wrong sentences are known.")
final class DebugCommand extends ProblemCommand {
  private boolean opened;

  @Override
  <S> Result work(Job<S> job) {
    Streams streams = job.environment().streams();
    try (Inquiry<S> inquiry = job.diagnoser().inquire()) {
      Dialogue<S> dialogue =
          new Dialogue<>(
              inquiry, job.results(), console(job), common.json ? streams.err() : streams.out());
      Result end = dialogue.run(common.json ? job.output()::show : result -> ask(job, result));
      if (opened) {
        streams.out().println();
      }
      return end;
    }
  }

  private Console console(Job<?> job) {
    Streams streams = job.environment().streams();
    PrintWriter prompts = common.json ? new PrintWriter(Writer.nullWriter()) : streams.out();
    Console plain =
        new PlainConsole(streams.in(), prompts, !streams.terminal(), job.environment().interrupt());
    return prompt -> {
      streams.err().flush();
      Optional<String> line = plain.read(prompt);
      // The time that the user takes to think is not the reasoner's.
      job.deadline().restart();
      return line;
    };
  }

  private void ask(Job<?> job, Result result) {
    result.account().warnings().forEach(job.output()::warn);
    InquiryText text = new InquiryText(job.environment().streams().out());
    if (!opened) {
      opened = true;
      text.opening(job.diagnoser().symptoms().items());
    }
    Content.Standing standing = (Content.Standing) result.content();
    text.question(standing, Objects.requireNonNull(standing.query()));
  }

  @Override
  Renderer renderer(PrintWriter out) {
    return common.renderer(out, true);
  }

  @Override
  Content nothing() {
    return Content.Standing.NOWHERE;
  }

  @Override
  boolean mayBeAbandoned() {
    return false;
  }

  @Override
  boolean asks() {
    return true;
  }
}
