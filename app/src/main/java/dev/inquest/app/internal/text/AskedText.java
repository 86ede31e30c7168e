package dev.inquest.app.internal.text;

import dev.inquest.core.Gloss;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.SentenceView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The sentences of one question, each with its reading, its notes and its terms. */
final class AskedText {
  private static final int LINES_UNFOLDED = 2;
  private static final int ENTRIES_UNFOLDED = 6;

  private final List<String> lines = new ArrayList<>();
  private final Set<Gloss.Term> defined = new HashSet<>();
  private final boolean folds;
  private boolean folded;

  /** With {@code folds}, long notes and definitions are cut, and so are long lists of them. */
  AskedText(List<SentenceView> sentences, boolean folds) {
    this(sentences, folds, false);
  }

  /** Leaves out a sentence that the question has {@code named} already. */
  AskedText(List<SentenceView> sentences, boolean folds, boolean named) {
    this.folds = folds;
    int width = TextPage.width(sentences.stream());
    for (int i = 0; i < sentences.size(); i++) {
      String margin = sentences.size() > 1 ? String.format(Locale.ROOT, "%3d. ", i + 1) : "    ";
      if (!named) {
        formula(margin, sentences.get(i), width);
      }
      gloss(" ".repeat(margin.length()), sentences.get(i).gloss());
    }
  }

  List<String> lines() {
    return lines;
  }

  /** Tells whether anything was cut. */
  boolean isFolded() {
    return folded;
  }

  private void formula(String margin, SentenceView sentence, int width) {
    String indent = " ".repeat(margin.length() + 4);
    List<String> rows = wrap(margin, indent, sentence.text());
    if (rows.size() == 1) {
      lines.add(margin + TextPage.row(sentence, width));
    } else {
      lines.addAll(rows);
      lines.add(indent + Prose.tag(sentence));
    }
  }

  private void gloss(String margin, Gloss gloss) {
    if (!gloss.reading().isEmpty()) {
      lines.addAll(wrap(margin, margin, gloss.reading()));
    }
    entries(margin, gloss.notes().stream().map(n -> n.kind() + ": " + n.text()).toList());
    List<String> terms = new ArrayList<>();
    for (Gloss.Term term : gloss.terms()) {
      // An id that the sentence shows already is no news.
      String id = term.name().contains(term.id()) ? "" : " (" + term.id() + ")";
      String more = id + (term.definition().isEmpty() ? "" : ": " + term.definition());
      if (!more.isEmpty() && defined.add(term)) {
        terms.add(term.name() + more);
      }
    }
    entries(margin, terms);
  }

  private void entries(String margin, List<String> entries) {
    int shown = folds ? Math.min(entries.size(), ENTRIES_UNFOLDED) : entries.size();
    for (String entry : entries.subList(0, shown)) {
      List<String> rows = wrap(margin + "- ", margin + "  ", entry.replaceAll("\\s+", " "));
      if (folds && rows.size() > LINES_UNFOLDED + 1) {
        folded = true;
        lines.addAll(rows.subList(0, LINES_UNFOLDED - 1));
        lines.add(rows.get(LINES_UNFOLDED - 1) + " ...");
      } else {
        lines.addAll(rows);
      }
    }
    if (shown < entries.size()) {
      folded = true;
      lines.add(margin + "- and " + (entries.size() - shown) + " more");
    }
  }

  /** Breaks a text at spaces. A word that is longer than a line stays whole. */
  private static List<String> wrap(String margin, String indent, String text) {
    List<String> rows = new ArrayList<>();
    String lead = margin;
    int start = 0;
    while (lead.length() + text.length() - start > TextPage.WIDTH) {
      int limit = start + TextPage.WIDTH - lead.length();
      int end = text.lastIndexOf(' ', limit);
      end = end > start ? end : text.indexOf(' ', limit);
      if (end < 0) {
        break;
      }
      rows.add(lead + text.substring(start, end));
      lead = indent;
      start = end + 1;
    }
    rows.add(lead + text.substring(start));
    return rows;
  }
}
