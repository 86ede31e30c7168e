package dev.inquest.app.internal.text;

import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.workflow.internal.render.FaultProse;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.AnswerView;
import dev.inquest.workflow.internal.result.ClashView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Elimination;
import dev.inquest.workflow.internal.result.SentenceView;
import dev.inquest.workflow.internal.result.Tally;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The plain text that looks back on an inquiry: its answers, and the reasons for its state. */
public final class ReviewText {
  private static final int SENTENCES_NAMED = 3;
  private static final int LONGEST_GIST = 70;

  private final TextPage page;

  public ReviewText(PrintWriter out) {
    page = new TextPage(out);
  }

  public void answers(List<AnswerView> answers) {
    if (answers.isEmpty()) {
      page.line("There is no answer yet.");
    }
    for (AnswerView answer : answers) {
      page.gap();
      String title = "Answer " + answer.number() + ": ";
      if (answer.scenario() != null && answer.kind() != Answer.Kind.VOLUNTEERED) {
        page.line(
            title
                + (answer.tests().isEmpty() ? "skipped" : "measured")
                + " in "
                + answer.scenario());
        page.sentences(
            answer.tests().isEmpty() ? answer.asked() : answer.tests().get(0).sentences());
      } else if (answer.tests().isEmpty()) {
        page.line(title + "skipped");
        page.sentences(answer.cases().shown(answer.asked()));
      } else if (SentenceView.folded(answer.asked()).size() == 1
          && answer.tests().size() > 1
          && answer.tests().size() == answer.asked().size()
          && answer.tests().stream().allMatch(test -> test.kind() == TestCase.Kind.NEGATIVE)) {
        page.line(title + "all wrong");
        page.sentences(answer.asked());
      } else {
        for (ClashView.Test test : answer.tests()) {
          page.line(
              title
                  + Prose.claim(test, answer.cases())
                  + (answer.scenario() == null ? "" : " in \"" + answer.scenario() + "\"")
                  + (answer.kind() == Answer.Kind.VOLUNTEERED ? " (volunteered)" : ""));
          page.sentences(answer.cases().shown(test.sentences()));
          title = "  and ";
        }
      }
    }
  }

  /** Lists the sentences that are blamed by elimination, numbered. */
  public void eliminated(List<Elimination> all) {
    page.gap();
    page.paragraph(
        all.size() == 1
            ? "Blamed by elimination, not by your word. Read it before you repair:"
            : "Blamed by elimination, not by your word. Read all "
                + all.size()
                + " before you repair:");
    page.gap();
    for (int i = 0; i < all.size(); i++) {
      String margin = String.format(Locale.ROOT, "%3d. ", i + 1);
      page.sentences(List.of(all.get(i).sentence()), unused -> margin, 0);
      page.line("       " + Prose.forcedBy(all.get(i)));
    }
  }

  public void paragraph(String text) {
    page.gap();
    page.paragraph(text);
  }

  /** Sums up what is settled, if anything is. */
  static void brief(TextPage page, Tally tally) {
    List<String> parts = new ArrayList<>();
    tally
        .faults()
        .filter(faults -> faults.settled() > 0)
        .map(FaultProse::settled)
        .ifPresent(parts::add);
    if (!tally.wrong().isEmpty()) {
      parts.add(Prose.count(SentenceView.folded(tally.wrong())) + " proved wrong");
    }
    if (!tally.cleared().isEmpty()) {
      parts.add(Prose.count(SentenceView.folded(tally.cleared())) + " cleared");
    }
    if (!parts.isEmpty()) {
      page.paragraph("So far: " + String.join(", ", parts) + ".");
    }
    List<SentenceView> wrong = SentenceView.folded(tally.wrong());
    if (wrong.size() <= SENTENCES_NAMED) {
      wrong.forEach(sentence -> page.line("  wrong: " + gist(sentence)));
    }
  }

  /** Names a sentence by the start of its text, as its id may be a hash. */
  private static String gist(SentenceView sentence) {
    String text = sentence.text();
    return text.codePointCount(0, text.length()) <= LONGEST_GIST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_GIST - 3)) + "...";
  }

  public void tally(Tally tally) {
    page.section("Proved wrong:", tally.wrong());
    page.section("Cleared by your answers:", tally.cleared());
  }

  /** Shows the conflicts behind a question. */
  public void conflicts(List<Content.Explained> conflicts) {
    if (conflicts.isEmpty()) {
      return;
    }
    page.gap();
    page.line(
        "The question bears on " + (conflicts.size() == 1 ? "this conflict:" : "these conflicts:"));
    for (Content.Explained conflict : conflicts) {
      page.gap();
      page.explained(conflict);
    }
  }

  /** Shows why sentences of a diagnosis are blamed. */
  public void reasons(List<Content.Reason> reasons) {
    for (Content.Reason reason : reasons) {
      page.gap();
      page.line("Why " + gist(reason.sentence()) + "?");
      page.line("With the rest of the diagnosis gone, this conflict remains.");
      page.explained(reason.conflict());
    }
  }
}
