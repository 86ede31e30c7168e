package dev.inquest.workflow.live;

import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.render.ContentMarkdown;
import dev.inquest.workflow.internal.render.Markdown;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.render.ResultMarkdown;
import dev.inquest.workflow.internal.result.AnswerView;
import dev.inquest.workflow.internal.result.ClashView;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.DiagnosisView;
import dev.inquest.workflow.internal.result.Elimination;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SentenceView;
import dev.inquest.workflow.internal.result.Views;
import java.util.List;

/** The Markdown record of an inquiry: how it stands, why, and what was answered. */
final class FindingsMarkdown {
  private FindingsMarkdown() {}

  static <S> String of(Findings<S> findings, Result<Content.Standing> result) {
    Views<S> views = findings.subject.views();
    Result<Content.Standing> current = result.withWarnings(findings.warnings());
    Markdown page =
        result.content().found() == null
            ? ResultMarkdown.of(
                current, head -> new OpenInquiryMarkdown<>(findings, head).write(result))
            : ResultMarkdown.of(current);
    page.block("The model is " + Markdown.code(findings.subject.model().title()) + ".");
    DiagnosisView found = result.content().found();
    if (found != null && findings.reasons().size() < found.sentences().size()) {
      lacks(page, "Not all reasons");
    }
    if (result.status() == Status.FAULTY
        && findings.symptoms().filter(Listing::complete).isEmpty()) {
      lacks(page, "Perhaps not all symptoms");
    }
    findings.sweep.ifPresent(sweep -> page.block("> **Check this.** " + Prose.sweep(sweep)));
    List<Elimination> eliminated = findings.eliminated.orElse(List.of());
    if (!eliminated.isEmpty() && !findings.answers().isEmpty()) {
      page.block("## Blamed by elimination");
      page.bullets(
          eliminated.stream()
              .map(each -> page.sentence(each.sentence(), " " + Prose.forcedBy(each)))
              .toList());
    }
    for (Content.Reason reason : findings.reasons().stream().map(views::reason).toList()) {
      page.block("## Why " + Markdown.code(reason.sentence().text()));
      page.block("With the rest of the diagnosis gone, this conflict remains.");
      new ContentMarkdown(page).explained(reason.conflict());
    }
    findings
        .symptoms()
        .map(symptoms -> views.symptoms(symptoms, findings.explanations()))
        .ifPresent(all -> new ContentMarkdown(page.block("## How the fault shows")).symptoms(all));
    answers(page, views.answers(findings.answers()));
    return page.toString();
  }

  private static void lacks(Markdown page, String part) {
    page.block("> **Incomplete.** " + part + " were worked out when this was written.");
  }

  private static List<SentenceView> leftOpen(AnswerView answer) {
    return answer.asked().stream()
        .filter(s -> answer.tests().stream().noneMatch(test -> test.sentences().contains(s)))
        .toList();
  }

  private static void answers(Markdown page, List<AnswerView> answers) {
    if (!answers.isEmpty()) {
      page.block("## Answers");
    }
    for (AnswerView answer : answers) {
      String scenario = answer.scenario() == null ? "" : " in " + Markdown.code(answer.scenario());
      String title = "Answer " + answer.number() + scenario + ": ";
      boolean measured = !scenario.isEmpty() && answer.kind() != Answer.Kind.VOLUNTEERED;
      for (ClashView.Test test : answer.tests()) {
        page.sentences(
            title + (measured ? "measured" : Prose.claim(test, answer.cases())),
            answer.cases().shown(test.sentences()));
      }
      if (answer.tests().isEmpty() || answer.kind() == Answer.Kind.JUDGED) {
        page.sentences(title + "not known", answer.cases().shown(leftOpen(answer)));
      }
    }
  }
}
