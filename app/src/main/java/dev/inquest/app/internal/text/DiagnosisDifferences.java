package dev.inquest.app.internal.text;

import dev.inquest.core.IndexSet;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.DiagnosisView;
import dev.inquest.workflow.internal.result.QueryView;
import dev.inquest.workflow.internal.result.SentenceView;
import java.util.List;

/** Shows diagnoses by their differences, and what each answer would make of them. */
final class DiagnosisDifferences {
  private static final int DIAGNOSES_SHOWN = 10;

  private final TextPage page;
  private final Content.Diagnoses leading;
  private final List<DiagnosisView> differences;

  /** Writes what all the diagnoses share, so that the lists can leave it out. */
  DiagnosisDifferences(TextPage page, Content.Diagnoses leading) {
    this.page = page;
    this.leading = leading;
    List<DiagnosisView> all = leading.items();
    List<SentenceView> shared =
        all.size() < 2
            ? List.of()
            : all.get(0).sentences().stream()
                .filter(s -> all.stream().allMatch(d -> d.sentences().contains(s)))
                .toList();
    differences =
        all.stream()
            .map(
                d ->
                    new DiagnosisView(
                        d.sentences().stream().filter(s -> !shared.contains(s)).toList(),
                        d.probability()))
            .toList();
    if (!shared.isEmpty()) {
      page.gap();
      page.line(
          (all.size() == 2 ? "The " : "All ")
              + these()
              + " share the following, which is left out below:");
      page.sentences(shared);
    }
  }

  private String these() {
    return leading.items().size() + (leading.complete() ? "" : " leading") + " diagnoses";
  }

  void of(QueryView query) {
    boolean probe = query.reading() != null;
    stake((probe ? "1" : "Yes") + Prose.rulesOut(leading), query.ruledOutBy(true));
    stake((probe ? "0" : "No") + Prose.rulesOut(leading), query.ruledOutBy(false));
    if (!query.neutral().isEmpty()) {
      stake("Either answer would leave ", query.neutral());
    }
    caveat();
  }

  void all() {
    page.diagnoses(differences);
    caveat();
  }

  private void stake(String effect, IndexSet positions) {
    page.gap();
    page.line(effect + positions.size() + " of the " + these() + (positions.isEmpty() ? "." : ":"));
    some(positions);
  }

  void some(IndexSet positions) {
    page.diagnoses(differences, IndexSet.of(positions.stream().limit(DIAGNOSES_SHOWN)));
    if (positions.size() > DIAGNOSES_SHOWN) {
      page.line("    and " + (positions.size() - DIAGNOSES_SHOWN) + " more");
    }
  }

  void caveat() {
    if (!leading.complete() && leading.weighed()) {
      page.gap();
      page.line("There may be more diagnoses.");
    } else if (!leading.complete()) {
      page.gap();
      page.paragraph(
          "The percentages are shares among these "
              + these()
              + "; there may be more."
              + (leading.ranked() ? "" : " These are not proved to be the most probable."));
    }
  }
}
