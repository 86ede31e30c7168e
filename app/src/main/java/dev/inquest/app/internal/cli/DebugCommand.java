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
import dev.inquest.workflow.internal.result.Views;
import dev.inquest.workflow.save.SaveFile;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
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
    SaveFile<S> file = save == null ? null : SaveFile.open(save, job.diagnoser().dpi());
    job.output().progress().close();
    Deque<Sitting<S>> due = new ArrayDeque<>(List.of(first(job, file)));
    while (true) {
      try (Sitting<S> sitting = due.remove()) {
        Result<?> end = converse(sitting, due);
        if (due.isEmpty()) {
          return end;
        }
      }
    }
  }

  private <S> Sitting<S> first(Job<S> given, @Nullable SaveFile<S> file) {
    Job<S> job = given;
    if (file != null && !file.accepted().equals(given.model().dpi().accepted())) {
      job = given.on(given.model().withAccepted(file.accepted()));
      job.model().warnings().forEach(job.output()::warn);
    }
    return new Sitting<>(given.model(), job, inquire(job, file), file);
  }

  /** Holds the dialogue until its end, or until a reload makes the next sitting due. */
  private <S> Result<?> converse(Sitting<S> sitting, Deque<Sitting<S>> due) {
    Job<S> job = sitting.job;
    Inquiry<S> inquiry = sitting.inquiry;
    SaveFile<S> file = sitting.file;
    Streams streams = job.environment().streams();
    boolean report = format() != OutputFormat.TEXT;
    PrintWriter out = report ? streams.err() : streams.out();
    boolean terminal = streams.terminal() && !report && !"dumb".equals(System.getenv("TERM"));
    boolean colour =
        terminal && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    try (Console lines = console(job, out, terminal, colour)) {
      Narrator<S> narrator =
          new Narrator<>(
              // A program answers about sentences.
              common.json
                  ? new Views<>(job.model().dpi())
                  : new Views<>(job.model().dpi(), job.settings()),
              job.model().document(),
              inquiry,
              out,
              job.output().progress(),
              colour,
              streams.terminal() && !common.json);
      sitting.news.forEach(narrator::say);
      if (file != null && sitting.news.isEmpty()) {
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
                  inquiry, job.results(), console, narrator, host(sitting, console, narrator, due))
              .run();
      if (!due.isEmpty()) {
        return end;
      }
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
      Sitting<S> sitting, Console console, Narrator<S> narrator, Deque<Sitting<S>> due) {
    Job<S> job = sitting.job;
    Inquiry<S> inquiry = sitting.inquiry;
    SaveFile<S> file = sitting.file;
    return new DialogueHost<>() {
      @Override
      public void reload() {
        due.add(sitting.after(DebugCommand.this.reload(job)));
      }

      @Override
      public void accept(String name, boolean meant) {
        due.add(sitting.accepting(name, meant));
      }

      @Override
      public boolean reloaded() {
        return !sitting.news.isEmpty() || sitting.hasAccepted();
      }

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
      public void weighed(IndexSet outvoted) {
        if (file != null) {
          file.noteOutvoted(inquiry.answers(), outvoted);
        }
      }

      @Override
      public Path model() {
        return job.model().document().subject().path();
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
