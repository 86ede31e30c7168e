package dev.inquest.app.render;

import dev.inquest.app.result.ClashView;
import dev.inquest.app.result.Content;
import dev.inquest.app.result.DiagnosisView;
import dev.inquest.app.result.QueryView;
import dev.inquest.app.result.SentenceView;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Symptom;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** The plain text of questions, of what their answers mean, and of how an inquiry ends. */
public final class InquiryText {
  private static final int SYMPTOMS_SHOWN = 3;
  private static final int DIAGNOSES_SHOWN = 10;

  private final Page page;

  public InquiryText(PrintWriter out) {
    page = new Page(out);
  }

  /** Opens a dialogue with the first few symptoms. */
  public void opening(List<Symptom> symptoms) {
    page.line("The model is faulty.");
    page.symptoms(symptoms, SYMPTOMS_SHOWN, "");
    page.gap();
    page.paragraph(
        "A few questions will find the cause. Answer by what should be true, whatever the model"
            + " says now. Type 'help' for all you can say.");
  }

  /** Asks a question in a dialogue. */
  public void question(Content.Standing standing, QueryView query) {
    int left = standing.leading().items().size();
    page.gap();
    page.line(
        "Question "
            + (standing.questions() + 1)
            + " ("
            + (standing.complete() ? "" : "at least ")
            + Prose.count(left, "diagnosis")
            + " left)");
    ask(query);
  }

  private void ask(QueryView query) {
    List<SentenceView> sentences = query.sentences();
    QueryView.Reading reading = query.reading();
    if (reading != null) {
      page.line("Does " + reading.probe() + " read 1 under " + reading.scenario() + "?");
    } else if (sentences.size() == 1) {
      page.line("Is this true?");
      page.sentences(sentences);
    } else {
      page.line(sentences.size() == 2 ? "Are both of these true?" : "Are all of these true?");
      page.sentences(
          sentences,
          i -> String.format(Locale.ROOT, "%3d. ", i + 1),
          Page.width(sentences.stream()));
    }
  }

  /** Shows the diagnoses that each answer would rule out. */
  public void stakes(Content.Diagnoses leading, QueryView query) {
    stake("Yes would rule out ", leading, query.negative());
    stake("No would rule out ", leading, query.positive());
    if (!query.neutral().isEmpty()) {
      stake("Either answer would leave ", leading, query.neutral());
    }
  }

  private void stake(String effect, Content.Diagnoses leading, IndexSet positions) {
    List<DiagnosisView> all = leading.items();
    page.gap();
    page.line(
        effect
            + positions.size()
            + " of the "
            + all.size()
            + (leading.complete() ? "" : " leading")
            + " diagnoses"
            + (positions.isEmpty() ? "." : ":"));
    some(all, positions);
  }

  private void some(List<DiagnosisView> all, IndexSet positions) {
    page.diagnoses(all, IndexSet.of(positions.stream().limit(DIAGNOSES_SHOWN)));
    if (positions.size() > DIAGNOSES_SHOWN) {
      page.line("    and " + (positions.size() - DIAGNOSES_SHOWN) + " more");
    }
  }

  void standing(Content.Standing standing) {
    QueryView query = standing.query();
    DiagnosisView found = standing.found();
    List<DiagnosisView> left = standing.leading().items();
    if (query != null) {
      page.line("The model is faulty. The best question to ask:");
      page.gap();
      ask(query);
      stakes(standing.leading(), query);
      page.gap();
      page.paragraph(
          "Next: give the answer with --positive or --negative, or let 'inquest debug' ask you.");
    } else if (found != null) {
      verdict(found, standing.leading());
    } else if (left.isEmpty()) {
      page.line("The model is faulty. No diagnosis was found yet.");
    } else {
      page.paragraph(
          "The model is faulty. "
              + (standing.complete() ? "" : "At least ")
              + Prose.count(left.size(), "diagnosis")
              + " left:");
      some(left, IndexSet.range(0, left.size()));
    }
  }

  void verdict(DiagnosisView found, Content.Diagnoses leading) {
    int size = found.sentences().size();
    String these = size == 1 ? "This sentence is" : "These " + size + " sentences are";
    if (leading.items().size() > 1) {
      page.paragraph(
          "The goal is reached, though other diagnoses remain. "
              + these
              + " most probably wrong ("
              + Prose.percent(found.probability())
              + "):");
    } else {
      page.paragraph(
          (leading.complete()
                  ? "Found the fault. "
                  : "Found the fault in the part that was checked. ")
              + these
              + " wrong:");
    }
    page.gap();
    page.sentences(found.sentences());
    page.gap();
    page.paragraph(
        "Next: correct or remove " + (size == 1 ? "it" : "them") + ", then run 'inquest check'.");
  }

  /** Lists what cannot hold together. */
  public void clash(ClashView clash) {
    if (!clash.background().isEmpty()) {
      page.gap();
      page.line("Trusted:");
      page.sentences(clash.background());
    }
    for (ClashView.Test test : clash.tests()) {
      page.gap();
      page.line(
          switch (test.kind()) {
            case POSITIVE -> "Must hold:";
            case NEGATIVE ->
                test.sentences().size() == 1 ? "Must not follow:" : "Must not all follow:";
            case POSSIBLE -> "Must be possible:";
          });
      page.sentences(test.sentences());
    }
  }

  void simulation(Content.Simulated simulated) {
    int number = 0;
    for (Content.Round round : simulated.rounds()) {
      page.line(
          "Question "
              + ++number
              + ": "
              + round.answer()
              + " (asked after "
              + round.millis()
              + " ms)");
      page.sentences(round.sentences());
    }
    page.line(
        Prose.count(number, "question")
            + ", "
            + Prose.count(simulated.sentencesJudged(), "sentence")
            + " judged.");
    page.gap();
    DiagnosisView found = simulated.end().found();
    if (found != null && found.sentences().equals(simulated.target())) {
      page.line("The inquiry ended at its target:");
      page.sentences(found.sentences());
      return;
    }
    page.line("The target was:");
    page.sentences(simulated.target());
    page.gap();
    if (found == null) {
      standing(simulated.end());
    } else {
      page.line("The inquiry ended at another diagnosis:");
      page.sentences(found.sentences());
    }
  }
}
