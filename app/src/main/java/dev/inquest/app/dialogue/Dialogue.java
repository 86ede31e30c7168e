package dev.inquest.app.dialogue;

import dev.inquest.app.render.InquiryText;
import dev.inquest.app.render.Prose;
import dev.inquest.app.result.ClashView;
import dev.inquest.app.result.Content;
import dev.inquest.app.result.QueryView;
import dev.inquest.app.result.Result;
import dev.inquest.app.result.Results;
import dev.inquest.core.Query;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Puts the questions of an inquiry to a person, until it ends or they leave. */
public final class Dialogue<S> {
  private static final String HELP =
      """
        yes, y       every sentence shown is true
        no, n        at least one of them is wrong
        no 2         the second is wrong; this tells more than a plain no
        yes 1 no 3   the first is true and the third is wrong
        skip, s      you cannot tell; ask something else
        undo, u      take back your last answer
        why, w       show what each answer would rule out
        quit, q      stop, and show the diagnoses that are left
      """;

  private final Inquiry<S> inquiry;
  private final Results<S> results;
  private final Console console;
  private final PrintWriter out;
  private final InquiryText text;

  /** Makes a dialogue that writes all but the questions themselves to {@code out}. */
  public Dialogue(Inquiry<S> inquiry, Results<S> results, Console console, PrintWriter out) {
    this.inquiry = inquiry;
    this.results = results;
    this.console = console;
    this.out = out;
    text = new InquiryText(out);
  }

  /**
   * Holds the dialogue, and returns how it ended.
   *
   * @param ask shows a result that has a question
   */
  public Result run(Consumer<Result> ask) {
    while (true) {
      Step<S> step = inquiry.next();
      Result result = results.step(step, inquiry.answers().size());
      if (step instanceof Step.Ask<S> question) {
        ask.accept(result);
        if (!takeAnswer(question.query(), (Content.Standing) result.content())) {
          Step<S> stopped =
              new Step.Undecided<>(
                  step.leading(), "The inquiry was left before its goal was reached.");
          return results.step(stopped, inquiry.answers().size());
        }
      } else if (result.clash() == null || !withdraw(result.clash())) {
        return result;
      }
    }
  }

  /** Reads replies until one moves the inquiry on, and tells whether one did. */
  private boolean takeAnswer(Query<S> query, Content.Standing standing) {
    while (true) {
      Reply reply =
          console.read(prompt(query)).map(line -> parse(line, query)).orElse(Reply.Word.QUIT);
      if (reply == Reply.Word.QUIT) {
        return false;
      }
      if (reply instanceof Reply.Judgement judgement) {
        inquiry.add(Answer.judging(query, judgement.right(), judgement.wrong()));
        return true;
      }
      if (reply instanceof Reply.Unclear unclear) {
        out.println(unclear.advice());
      } else if (obey((Reply.Word) reply, standing)) {
        return true;
      }
    }
  }

  private static Reply parse(String line, Query<?> query) {
    if (query.measurement() != null && line.strip().matches("[01]")) {
      return line.contains("1") ? Reply.Word.YES : Reply.Word.NO;
    }
    return Reply.parse(line, query.sentences().size());
  }

  private String prompt(Query<S> query) {
    return "yes / no / "
        + (query.sentences().size() > 1 ? "no NUMBER / " : "")
        + "skip / why / "
        + (inquiry.answers().isEmpty() ? "" : "undo / ")
        + "quit > ";
  }

  /** Carries out a word, and tells whether that changed the inquiry. */
  private boolean obey(Reply.Word word, Content.Standing standing) {
    int before = inquiry.answers().size();
    switch (word) {
      case YES, NO -> inquiry.answer(word == Reply.Word.YES);
      case SKIP -> inquiry.skip();
      case UNDO ->
          out.println(
              inquiry.undo()
                  ? "Took back answer " + before + "."
                  : "There is no answer to take back.");
      case WHY -> {
        QueryView query = Objects.requireNonNull(standing.query());
        text.stakes(standing.leading(), query);
        text.question(standing, query);
      }
      case HELP, QUIT -> out.print(HELP);
    }
    return inquiry.answers().size() != before;
  }

  /** Offers to take back one of the answers that clash, and tells whether one was. */
  private boolean withdraw(ClashView clash) {
    List<Integer> answers = clash.answers();
    if (answers.isEmpty()) {
      return false;
    }
    out.println();
    out.println(
        answers.size() == 1
            ? "Answer " + answers.get(0) + " clashes with what is trusted."
            : "Answers " + Prose.list(answers) + " cannot all be right.");
    text.clash(clash);
    out.println();
    while (true) {
      String line =
          console.read("NUMBER of the answer to take back / undo / quit > ").orElse("quit").strip();
      Reply reply = Reply.parse(line, 0);
      if (reply == Reply.Word.QUIT) {
        return false;
      }
      if (reply == Reply.Word.UNDO) {
        return inquiry.undo();
      }
      if (answers.stream().map(String::valueOf).anyMatch(line::equals)) {
        inquiry.withdraw(Integer.parseInt(line) - 1);
        return true;
      }
      out.println(
          "The clash is in "
              + (answers.size() == 1 ? "answer " : "answers ")
              + Prose.list(answers)
              + ".");
    }
  }
}
