package dev.inquest.app.internal.dialogue;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.UndecidedException;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Step;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.ResultFactory;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts the questions of an inquiry to a person, until it ends or they leave. */
public final class Dialogue<S> {
  /** What follows a reply. */
  private enum Turn {
    STAY,
    MOVE,
    LEAVE
  }

  private final Inquiry<S> inquiry;
  private final ResultFactory<S> results;
  private final Console console;
  private final Narrator<S> narrator;
  private final DialogueHost<S> host;
  private @Nullable FixChoice<S> choice;
  private @Nullable List<Answer<S>> exported;

  public Dialogue(
      Inquiry<S> inquiry,
      ResultFactory<S> results,
      Console console,
      Narrator<S> narrator,
      DialogueHost<S> host) {
    this.inquiry = inquiry;
    this.results = results;
    this.console = console;
    this.narrator = narrator;
    this.host = host;
  }

  /** Holds the dialogue, and returns how it ended. */
  public Result<Content.Standing> run() {
    while (true) {
      choice = null;
      Step<S> step = narrator.await(inquiry::next);
      Result<Content.Standing> result = results.step(step, inquiry);
      result.content().outvoted().ifPresent(host::weighed);
      // The edit may be unfinished, and ending here would lose the answers.
      boolean lingers = host.reloaded() && host.converses() && !host.interrupted();
      if (!isOpen(step) && !lingers) {
        return result;
      }
      if (step instanceof Step.Ask) {
        host.asking(result);
      }
      if (!isOpen(step)) {
        narrator.report(result);
      } else if (host.converses() || step instanceof Step.NoRepair) {
        narrator.present(step, result);
      }
      Turn turn = Turn.STAY;
      while (turn == Turn.STAY) {
        Reply reply =
            console.read(prompt(step)).map(line -> parse(line, step)).orElse(Reply.Word.QUIT);
        turn = obey(reply, step, result);
      }
      if (turn == Turn.LEAVE) {
        return step instanceof Step.Ask<S> ask ? results.left(ask, inquiry) : result;
      }
      host.changed(inquiry.answers());
    }
  }

  /** Tells whether a reply can still change anything. */
  private boolean isOpen(Step<S> step) {
    return step instanceof Step.Ask
        || (step instanceof Step.NoRepair<S> clash && !clash.answers().isEmpty())
        // Ending here would lose the answers, or leave a saved one that nothing can take back.
        || (step instanceof Step.Undecided
            && host.converses()
            && !host.interrupted()
            && (!inquiry.answers().isEmpty() || inquiry.unconfirmed().isPresent()))
        || (host.converses() && (step instanceof Step.Done || step instanceof Step.NoQuestion));
  }

  private String prompt(Step<S> step) {
    String leave = (inquiry.answers().isEmpty() ? "" : "undo / ") + "quit > ";
    if (!isOpen(step)) {
      return (inquiry.diagnoser().dpi().accepted().isEmpty()
              ? ""
              : "unaccept NAME / tests [FILE] / ")
          + "reload / answers / "
          + leave;
    }
    if (step instanceof Step.Ask<S> ask) {
      return (ask.query().measurement() != null ? "0 / 1 / " : "yes / no / ")
          + (ask.query().sentences().size() > 1 && !instances(ask).equals(ask.query().sentences())
              ? (narrator.cases(step).reply(false) ? "yes" : "no") + " NUMBER / "
              : "")
          + (instances(ask).isEmpty() ? "" : "all wrong / ")
          + "skip / why / "
          + leave;
    }
    if (step instanceof Step.NoRepair) {
      return "NUMBER of the answer to take back / " + leave;
    }
    if (step instanceof Step.Undecided) {
      return (inquiry.unconfirmed().isPresent() ? "repair [FILE] / " : "")
          + "retry / answers / "
          + leave;
    }
    return (step instanceof Step.Done
            ? "fixes / repair [FILE] / why / "
            : "diagnoses / answers / help / ")
        + leave;
  }

  private List<Sentence<S>> instances(Step.Ask<S> ask) {
    return ask.query().instances(inquiry.initialDiagnoser().dpi());
  }

  private Reply parse(String line, Step<S> step) {
    // A pipe from Windows may start with a byte order mark.
    String text = line.replace("\uFEFF", "").strip();
    Reply measured = Command.Measured.parse(text);
    if (measured != null
        && Command.parse(text) == null
        && !inquiry.diagnoser().dpi().probes().isEmpty()) {
      return measured;
    }
    if (step instanceof Step.Ask<S> ask) {
      if (ask.query().measurement() != null && text.matches("[01]")) {
        return text.equals("1") ? Reply.Word.YES : Reply.Word.NO;
      }
      Reply reply = Reply.parse(text, ask.query().sentences().size()).about(narrator.cases(step));
      return ask.query().measurement() != null && reply.equals(Reply.Unclear.NONSENSE)
          ? new Reply.Unclear(
              "Please say 0 or 1, or skip if you cannot measure it. 'help' lists all replies.")
          : reply;
    }
    String advice = "No question is open. 'help' lists all replies.";
    if (step instanceof Step.NoRepair<S> clash && isOpen(step)) {
      List<String> numbers = clash.answers().stream().mapToObj(i -> String.valueOf(i + 1)).toList();
      if (numbers.contains(text)) {
        return new Command.Withdraw(Integer.parseInt(text));
      }
      advice =
          "The clash is in "
              + (numbers.size() == 1 ? "answer " : "answers ")
              + Prose.list(numbers)
              + ".";
    }
    Reply reply = Reply.parse(text, Integer.MAX_VALUE);
    return reply.answers() || reply.equals(Reply.Unclear.NONSENSE)
        ? new Reply.Unclear(advice)
        : reply;
  }

  private Turn obey(Reply reply, Step<S> step, Result<Content.Standing> result) {
    try {
      if (reply instanceof Reply.Word word) {
        return obey(word, step, result);
      }
      if (reply instanceof Reply.Judgement judgement && step instanceof Step.Ask<S> ask) {
        inquiry.add(Answer.judging(ask.query(), judgement.right(), judgement.wrong()));
        narrator.leftOpen(
            IndexSet.range(0, ask.query().sentences().size())
                .minus(judgement.right())
                .minus(judgement.wrong()),
            narrator.cases(step));
        return Turn.MOVE;
      }
      if (reply instanceof Command.Withdraw withdraw) {
        return withdraw(withdraw.number());
      }
      if (reply instanceof Command.Accept accept) {
        host.accept(accept.name(), accept.meant());
        return Turn.LEAVE;
      }
      if (reply instanceof Command.Export export) {
        narrator.say(TestExport.write(inquiry, result, host.model(), export.file()));
        exported = List.copyOf(inquiry.answers());
        return Turn.STAY;
      }
      if (reply instanceof Command.Volunteer volunteer) {
        inquiry.add(
            Answer.volunteering(volunteer.test().in(inquiry.diagnoser().dpi(), host::warn)));
        narrator.say("Noted as answer " + inquiry.answers().size() + ".");
        return Turn.MOVE;
      }
      if (reply instanceof Command.Measured measured) {
        narrator.say(new Measurements<>(inquiry, host::warn).add(measured, step));
        return Turn.MOVE;
      }
      Optional<Diagnosis> found =
          step instanceof Step.Done<S> done ? Optional.of(done.diagnosis()) : inquiry.unconfirmed();
      if (reply instanceof Command.Right right) {
        if (found.isEmpty()) {
          narrator.say("Nothing is blamed yet. 'help' lists all replies.");
          return Turn.STAY;
        }
        inquiry.add(Answer.confirming(narrator.safeguard.blamed(found.get(), right.name())));
        narrator.say("Noted as answer " + inquiry.answers().size() + ".");
        return Turn.MOVE;
      }
      if (found.isPresent() && !(reply instanceof Reply.Unclear)) {
        Turn turn = finish(reply, found.get().sentences());
        // A program that has sent "repair" waits for the end.
        if (turn == Turn.LEAVE && narrator.person) {
          offerTests(step, result);
        }
        return turn;
      }
      narrator.say(
          reply instanceof Reply.Unclear unclear
              ? unclear.advice()
              : "There is no repair to write until the fault is found.");
    } catch (InputException e) {
      narrator.say(String.valueOf(e.getMessage()));
    } catch (UndecidedException e) {
      narrator.say("That was left undone. " + e.getMessage());
    }
    return Turn.STAY;
  }

  private Turn obey(Reply.Word word, Step<S> step, Result<Content.Standing> result) {
    if (!isOpen(step) && (word == Reply.Word.WHY || word == Reply.Word.DIAGNOSES)) {
      narrator.report(result);
      return Turn.STAY;
    }
    switch (word) {
      case YES, NO -> inquiry.answer(word == Reply.Word.YES);
      case ALL -> {
        if (step instanceof Step.Ask<S> ask) {
          inquiry.add(narrator.await(() -> Answer.denyingAll(ask.query(), inquiry.diagnoser())));
        }
      }
      case SKIP -> inquiry.skip();
      case UNDO -> {
        return withdraw(inquiry.answers().size());
      }
      case RETRY -> {
        return Turn.MOVE;
      }
      case RELOAD -> {
        host.reload();
        return Turn.LEAVE;
      }
      case QUIT -> {
        return Turn.LEAVE;
      }
      case WHY -> narrator.why(step, result);
      case ANSWERS -> narrator.answers(result.content());
      case DIAGNOSES -> narrator.diagnoses(step, result);
      case SCENARIOS -> narrator.scenarios(inquiry.diagnoser().dpi().scenarios());
      case HELP -> narrator.help(step);
    }
    return word.answers() ? Turn.MOVE : Turn.STAY;
  }

  private Turn finish(Reply reply, IndexSet diagnosis) {
    if (choice == null) {
      choice = new FixChoice<>(inquiry.diagnoser(), diagnosis, narrator);
    }
    if (reply instanceof Command.Repair repair) {
      return host.repair(diagnosis, choice.chosen(), repair.file()) ? Turn.LEAVE : Turn.STAY;
    }
    if (reply instanceof Command.TakeFix fix) {
      choice.take(fix.text(), host::warn);
    } else {
      choice.offer();
    }
    return Turn.STAY;
  }

  /** A repair ends the dialogue, and the answers would go just when they can guard it. */
  private void offerTests(Step<S> step, Result<Content.Standing> result) {
    List<Answer<S>> answers = inquiry.answers();
    if (answers.isEmpty() && inquiry.diagnoser().dpi().accepted().isEmpty()) {
      return;
    }
    while (!answers.equals(exported)) {
      narrator.say(
          "\nNext: 'tests' keeps your answers, so that 'check' fails if the fault returns.");
      Reply reply =
          console
              .read("tests [FILE] / quit > ")
              .map(line -> parse(line, step))
              .orElse(Reply.Word.QUIT);
      if (reply == Reply.Word.QUIT) {
        return;
      }
      if (reply instanceof Command.Export) {
        obey(reply, step, result);
      }
    }
  }

  private Turn withdraw(int number) {
    int count = inquiry.answers().size();
    if (number < 1 || number > count) {
      narrator.say(
          count == 0
              ? "There is no answer to take back."
              : "There is no answer " + number + ". 'answers' lists them.");
      return Turn.STAY;
    }
    inquiry.withdraw(number - 1);
    narrator.say(
        "Took back answer "
            + number
            + "."
            + (number < count ? " The later ones stay, and move up by one." : ""));
    return Turn.MOVE;
  }
}
