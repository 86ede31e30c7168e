package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.dialogue.Console;
import dev.inquest.app.internal.dialogue.Dialogue;
import dev.inquest.app.internal.dialogue.DialogueHost;
import dev.inquest.app.internal.dialogue.Narrator;
import dev.inquest.app.internal.dialogue.PlainConsole;
import dev.inquest.app.internal.dialogue.TerminalConsole;
import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.workflow.CheckedRepair;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.save.SaveFile;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Asks you questions until the wrong sentences are known.")
final class DebugCommand extends ProblemCommand {
  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Save after every answer, and resume if the file exists.")
  @Nullable Path save;

  private boolean wroteUnproved;

  @Override
  <S> Result<?> work(Job<S> job) {
    Streams streams = job.environment().streams();
    boolean report = format() != OutputFormat.TEXT;
    PrintWriter out = report ? streams.err() : streams.out();
    boolean terminal = streams.terminal() && !report && !"dumb".equals(System.getenv("TERM"));
    boolean colour =
        terminal && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    SaveFile<S> file = save == null ? null : SaveFile.open(save, job.diagnoser().dpi());
    job.output().progress().close();
    try (Inquiry<S> inquiry = inquire(job, file);
        Console lines = console(job, out, terminal, colour)) {
      Narrator<S> narrator =
          new Narrator<>(
              job.diagnoser(),
              inquiry,
              out,
              job.output().progress(),
              colour,
              streams.terminal() && !common.json);
      if (file != null) {
        resume(file, inquiry, narrator, job.output());
      }
      Console console =
          prompt -> {
            job.diagnoser().warnings().forEach(job.output()::warn);
            out.flush();
            Optional<String> line = lines.read(prompt);
            // The time that the user takes to think is not the reasoner's.
            job.deadline().restart();
            return line;
          };
      Result<Content.Standing> end =
          new Dialogue<>(
                  inquiry,
                  job.results(),
                  console,
                  narrator,
                  host(job, inquiry, file, console, narrator))
              .run();
      if (!report && end.content().found() != null) {
        job.output().shown(end);
      } else if (narrator.hasSpoken() && !common.json) {
        narrator.say(
            file == null ? "" : "\nYour answers are in " + save + ". The same command resumes.\n");
      }
      out.flush();
      return end;
    }
  }

  /** Answers that were given as evidence may contradict each other, so they resume as such. */
  private <S> Inquiry<S> inquire(Job<S> job, @Nullable SaveFile<S> file) {
    if (file != null && questions.slips != null) {
      file.save(file.answers(), questions.slips);
    } else if (file != null && file.slips() > 0) {
      return job.diagnoser().inquire(job.diagnoser().settings().withSlips(file.slips()));
    }
    return job.diagnoser().inquire();
  }

  private <S> void resume(
      SaveFile<S> saved, Inquiry<S> inquiry, Narrator<S> narrator, Output output) {
    saved.setAside().forEach(output::warn);
    saved.answers().forEach(inquiry::add);
    if (!saved.answers().isEmpty()) {
      narrator.say(
          "Resumed from "
              + save
              + " with "
              + Prose.count(saved.answers().size(), "answer")
              + (saved.slips() > 0 ? ", under --slips " + saved.slips() : "")
              + ". Type 'answers' for the list.\n");
    }
  }

  private Console console(Job<?> job, PrintWriter out, boolean terminal, boolean colour) {
    Streams streams = job.environment().streams();
    Cancellation interrupt = job.environment().interrupt();
    PrintWriter prompts = common.json ? new PrintWriter(Writer.nullWriter()) : out;
    Console plain = new PlainConsole(streams.in(), prompts, !streams.terminal(), interrupt);
    return terminal
        ? TerminalConsole.open(job.diagnoser().dpi(), interrupt, job.deadline()::stop, colour)
            .orElse(plain)
        : plain;
  }

  private <S> DialogueHost<S> host(
      Job<S> job,
      Inquiry<S> inquiry,
      @Nullable SaveFile<S> file,
      Console console,
      Narrator<S> narrator) {
    return new DialogueHost<>() {
      @Override
      public void asking(Result<?> question) {
        question.account().warnings().forEach(job.output()::warn);
        if (common.json) {
          job.output().show(question);
        }
      }

      @Override
      public void changed(List<Answer<S>> answers) {
        if (file != null) {
          file.save(answers);
        }
      }

      @Override
      public void warn(String warning) {
        job.output().warn(warning);
      }

      @Override
      public boolean interrupted() {
        return job.deadline().interrupted();
      }

      @Override
      public boolean converses() {
        return !common.json;
      }

      @Override
      public boolean repair(IndexSet diagnosis, Map<String, List<S>> replacements, String name) {
        Optional<CheckedRepair<S>> written =
            new RepairOffer<>(job, console, narrator)
                .write(inquiry.diagnoser(), diagnosis, replacements, name);
        wroteUnproved = written.flatMap(CheckedRepair::undecided).isPresent();
        return written.isPresent();
      }
    };
  }

  @Override
  int exitCode(Result<?> result) {
    return wroteUnproved ? ExitCode.UNDECIDED : super.exitCode(result);
  }

  @Override
  OutputFormat format() {
    return common.format(true);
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
