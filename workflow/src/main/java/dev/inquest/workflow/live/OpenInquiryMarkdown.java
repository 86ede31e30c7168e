package dev.inquest.workflow.live;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Listing;
import dev.inquest.workflow.internal.render.ContentMarkdown;
import dev.inquest.workflow.internal.render.FaultProse;
import dev.inquest.workflow.internal.render.Markdown;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.DiagnosisView;
import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SentenceView;
import dev.inquest.workflow.internal.result.Views;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The head of the report on an inquiry that has not singled out a diagnosis. It goes by sentences,
 * since a few dozen of them can make thousands of diagnoses.
 */
final class OpenInquiryMarkdown<S> {
  private static final int DIAGNOSES_SHOWN = 10;

  private final Findings<S> findings;
  private final Views<S> views;
  private final Markdown page;
  private final IndexSet wrong;

  OpenInquiryMarkdown(Findings<S> findings, Markdown page) {
    this.findings = findings;
    this.page = page;
    views = findings.subject.views();
    wrong = findings.wrong().orElse(IndexSet.EMPTY);
  }

  void write(Result<Content.Standing> result) {
    settled();
    open(findings.diagnoses().orElseThrow(), result.account().omits());
    QueryView query = result.content().query();
    if (query != null) {
      page.block("### The next question");
      if (query.reading() == null) {
        new ContentMarkdown(page).question(query);
      } else {
        page.block(Markdown.code(Prose.question(query)));
      }
    }
    findings
        .chosen()
        .ifPresent(
            chosen ->
                page.sentences("### Chosen for the repair, not proved", views.suspects(chosen)));
  }

  private void settled() {
    page.block("### What is settled");
    findings
        .faults
        .flatMap(FaultProse::atStart)
        .ifPresent(all -> page.block("At the start, " + all));
    findings.faults.ifPresent(faults -> page.block(FaultProse.settled(faults) + "."));
    if (findings.wrong().isEmpty()) {
      page.block("> **Incomplete.** That was not worked out when this was written.");
    } else if (wrong.isEmpty()) {
      page.block("Nothing is proved wrong.");
    }
    page.sentences("Proved wrong, if the answers are right:", views.suspects(wrong));
    page.sentences(
        "Confirmed by the answers:", views.suspects(findings.cleared().orElse(IndexSet.EMPTY)));
  }

  private void open(Listing<Diagnosis> listing, boolean omits) {
    page.block("### What is open");
    Content.Diagnoses diagnoses = views.diagnoses(listing);
    List<IndexSet> all = listing.items().stream().map(Diagnosis::sentences).toList();
    if (all.isEmpty()) {
      page.block("No diagnosis was found yet.");
      return;
    }
    page.block(
        (listing.complete() ? "The answers leave " : "The answers leave at least ")
            + Prose.count(all.size(), "minimal diagnosis")
            + ". "
            + Prose.effectOfDiagnoses(diagnoses, omits));
    if (findings.slips > 0) {
      page.block("Any answer may be a slip, so no diagnosis is ruled out for certain.");
    }
    page.sentences(
        listing.complete() ? "Still in doubt:" : "Still in doubt, and perhaps others too:",
        views.suspects(IndexSet.unionOf(all).minus(wrong)));
    page.block("### Diagnoses to repair by");
    page.block(
        (listing.complete() || listing.ranked()
                ? "The most probable come first."
                : "These are not proved to be the most probable.")
            + " Choose one to repair by."
            + " It may remove what is right.");
    page.bullets(
        diagnoses.items().stream().limit(DIAGNOSES_SHOWN).map(OpenInquiryMarkdown::line).toList());
    if (all.size() > DIAGNOSES_SHOWN) {
      page.block("The page lists " + (all.size() - DIAGNOSES_SHOWN) + " more.");
    }
  }

  private static String line(DiagnosisView diagnosis) {
    String ids =
        diagnosis.sentences().stream().map(SentenceView::id).collect(Collectors.joining(","));
    return Prose.percent(diagnosis.probability()) + ": " + Markdown.code(ids);
  }
}
