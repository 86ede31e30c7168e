package dev.inquest.app.internal.text;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.workflow.internal.render.FaultProse;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.ClashView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.DiagnosisView;
import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.SentenceView;
import dev.inquest.workflow.internal.result.Tally;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;

/** The plain text of questions, of what their answers mean, and of how an inquiry ends. */
public final class InquiryText {
  private static final int SYMPTOMS_SHOWN = 3;
  private static final int MEMBERS_SHOWN = 12;
  private static final int DOUBTED_SHOWN = 2;

  private final TextPage page;

  private final PrintWriter out;
  private final boolean colour;

  public InquiryText(PrintWriter out) {
    this(out, false);
  }

  public InquiryText(PrintWriter out, boolean colour) {
    page = new TextPage(out);
    this.out = out;
    this.colour = colour;
  }

  /** Writes in a style of the terminal, given by its SGR parameters. */
  private void styled(String style, Runnable writing) {
    out.print(colour ? "\u001B[" + style + "m" : "");
    writing.run();
    out.print(colour ? "\u001B[0m" : "");
  }

  /** Opens a dialogue with the first few symptoms. */
  public void opening(List<Content.Explained> symptoms, boolean probing) {
    if (symptoms.size() == 1 && symptoms.get(0).symptom().equals(Symptom.INCONSISTENT)) {
      String words = symptoms.get(0).words();
      page.line(words.isEmpty() ? "The model is faulty: it contradicts itself." : words + ".");
    } else {
      page.line(
          symptoms.isEmpty() ? "The model is faulty." : "The model is faulty. It shows in this:");
      page.symptoms(symptoms, SYMPTOMS_SHOWN, "");
    }
    page.gap();
    page.paragraph(
        probing
            ? "A few probes will find the cause. Set the inputs as in the observation named, and"
                + " say what you measure. Type 'help' for all you can say."
            : "A few questions will find the cause. Answer by what should be true, whatever the"
                + " model says now. Type 'help' for all you can say.");
  }

  /** Asks a question in a dialogue. */
  public void question(Content.Standing standing, Tally tally) {
    QueryView query = Objects.requireNonNull(standing.query());
    Double confidence = standing.confidence();
    String left =
        confidence != null
            ? "the likeliest diagnosis has " + Prose.percent(confidence)
            : !query.conflict().isEmpty()
                ? "one of " + Prose.count(query.conflict()) + " in a conflict"
                : (standing.complete() ? "" : "at least ")
                    + Prose.count(standing.leading().items().size(), "diagnosis")
                    + " left";
    page.gap();
    styled("1", () -> page.line("Question " + (standing.questions() + 1) + " (" + left + ")"));
    styled("32", () -> ReviewText.brief(page, tally));
    setAside(standing);
    if (!standing.leading().ranked() && confidence == null && query.conflict().isEmpty()) {
      page.line("The diagnoses that it is chosen for are not proved to be the most probable.");
    }
    ask(query, true);
  }

  private void setAside(Content.Standing standing) {
    if (!standing.setAside().isEmpty()) {
      page.paragraph(Prose.setAside(standing));
    }
  }

  private void ask(QueryView query, boolean folds) {
    page.line(Prose.question(query));
    if (query.asksWholeFamily()) {
      new AskedText(SentenceView.folded(query.sentences()), folds).lines().forEach(page::line);
      List<SentenceView> doubted = query.doubted();
      page.line(doubted.size() > DOUBTED_SHOWN ? "In doubt, among others:" : "In doubt:");
      doubted.stream()
          .limit(DOUBTED_SHOWN)
          .forEach(one -> new AskedText(List.of(one), folds).lines().forEach(page::line));
    } else if (query.reading() == null) {
      boolean cut = folds && isLong(query);
      AskedText asked =
          new AskedText(
              cut ? query.shown().subList(0, MEMBERS_SHOWN) : query.shown(),
              folds,
              query.namesItsCase());
      asked.lines().forEach(page::line);
      if (cut) {
        List<SentenceView> all = query.sentences();
        page.line(
            "     and "
                + (all.size() - MEMBERS_SHOWN)
                + " more, up to "
                + all.get(all.size() - 1).id());
      }
      if (cut || asked.isFolded()) {
        page.line("    ('why' shows what is cut)");
      }
    }
  }

  private static boolean isLong(QueryView query) {
    return query.family().isPresent() && query.sentences().size() > MEMBERS_SHOWN;
  }

  /** Shows a question's sentences once more and in full, if anything of them was cut. */
  public void unfold(QueryView query) {
    if (query.reading() == null
        && (query.asksWholeFamily()
            || isLong(query)
            || new AskedText(query.shown(), true).isFolded())) {
      page.gap();
      new AskedText(query.shown(), false).lines().forEach(page::line);
    }
  }

  /** Shows the diagnoses that each answer would rule out. */
  public void stakes(Content.Diagnoses leading, QueryView query) {
    if (query.conflict().isEmpty()) {
      new DiagnosisDifferences(page, leading).of(query);
    } else {
      page.gap();
      page.paragraph(FaultProse.conflictAtHand(query));
      page.sentences(query.conflict().stream().limit(MEMBERS_SHOWN).toList());
      if (query.conflict().size() > MEMBERS_SHOWN) {
        page.line("    and " + (query.conflict().size() - MEMBERS_SHOWN) + " more");
      }
    }
  }

  /** Lists the diagnoses that are left. */
  public void diagnoses(Content.Diagnoses leading) {
    if (leading.items().isEmpty()) {
      page.line("No diagnosis is worked out yet.");
      return;
    }
    page.line(
        (leading.complete() ? "" : "At least ")
            + Prose.count(leading.items().size(), "diagnosis")
            + " left.");
    new DiagnosisDifferences(page, leading).all();
  }

  void standing(Content.Standing standing) {
    QueryView query = standing.query();
    DiagnosisView found = standing.found();
    List<DiagnosisView> left = standing.leading().items();
    if (query != null) {
      page.line("The model is faulty. The best question to ask:");
      page.gap();
      ask(query, false);
      stakes(standing.leading(), query);
      page.gap();
      AnswerOptions.write(page, query);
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
      DiagnosisDifferences stakes = new DiagnosisDifferences(page, standing.leading());
      stakes.some(IndexSet.range(0, left.size()));
      stakes.caveat();
    }
    setAside(standing);
  }

  void verdict(DiagnosisView found, Content.Diagnoses leading) {
    found(found, leading);
    page.gap();
    page.paragraph(
        "Next: correct or remove "
            + (SentenceView.folded(found.sentences()).size() == 1 ? "it" : "them")
            + ", then run 'inquest check'.");
  }

  /** Names the sentences at which the goal was reached. */
  public void found(DiagnosisView found, Content.Diagnoses leading) {
    String these = Prose.theseAre(found.sentences());
    if (leading.weighed() && (leading.items().size() > 1 || !leading.complete())) {
      page.paragraph(
          these + " most probably wrong (confidence " + Prose.percent(found.probability()) + "):");
    } else if (leading.items().size() > 1) {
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
    styled("31", () -> page.sentences(found.sentences()));
  }

  /** Shows the diagnosis that the full check has not confirmed. */
  public void unconfirmed(List<SentenceView> wrong) {
    page.section("Taking this out cures every fault of the part that was checked:", wrong);
  }

  /** Lists what cannot hold together. */
  public void clash(ClashView clash) {
    page.section("Trusted:", clash.background());
    clash.tests().forEach(test -> page.section(Prose.demand(test), test.sentences()));
  }

  void simulation(Content.Simulated simulated) {
    int number = 0;
    for (Content.Round round : simulated.rounds()) {
      page.line(
          "Question "
              + ++number
              + (round.reading() == null ? "" : ", observation " + round.reading().scenario())
              + ": "
              + round.remark()
              + " (asked after "
              + round.millis()
              + " ms)");
      page.sentences(round.sentences());
    }
    page.line(
        Prose.count(number, "question")
            + ", "
            + Prose.count(simulated.sentencesJudged(), simulated.noun())
            + " judged.");
    Prose.outcome(simulated).ifPresent(page::line);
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
      page.gap();
      page.paragraph(
          simulated.mistakes() > 0 && !simulated.target().containsAll(found.sentences())
              ? simulated.end().confidence() != null
                  ? "Wrong answers misled it. '--goal probability:0.99' asks on until it is surer."
                  : "It took each wrong answer as true. '--slips 0.1' allows for some."
              : simulated.target().containsAll(found.sentences())
                  ? "The target is not minimal: this part of it already repairs the model, and no"
                      + " answer showed the rest to be wrong."
                  : "The goal was reached while other diagnoses were left. '--goal single' asks on"
                      + " until only one is.");
    }
  }
}
