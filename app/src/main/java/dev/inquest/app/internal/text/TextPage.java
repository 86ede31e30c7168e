package dev.inquest.app.internal.text;

import dev.inquest.core.IndexSet;
import dev.inquest.workflow.internal.render.Prose;
import dev.inquest.workflow.internal.result.ArgumentLine;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.DiagnosisView;
import dev.inquest.workflow.internal.result.SentenceView;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Lays out plain text: paragraphs, and blocks of sentences with their ids in a column. */
final class TextPage {
  static final int WIDTH = 80;
  private static final int WIDEST_ALIGNED = 56;

  private final PrintWriter out;

  TextPage(PrintWriter out) {
    this.out = out;
  }

  void line(String text) {
    out.println(Prose.printable(text));
  }

  /** Writes sentences under a heading, and nothing if there are none. */
  void section(String heading, List<SentenceView> sentences) {
    if (!sentences.isEmpty()) {
      gap();
      line(heading);
      sentences(sentences);
    }
  }

  void gap() {
    out.println();
  }

  /** Writes text broken at spaces to fit a terminal. */
  void paragraph(String text) {
    for (String rest : text.lines().toList()) {
      for (int end; rest.length() > WIDTH && (end = rest.lastIndexOf(' ', WIDTH)) > 0; ) {
        line(rest.substring(0, end));
        rest = rest.substring(end + 1);
      }
      line(rest);
    }
  }

  void sentences(List<SentenceView> all) {
    List<SentenceView> sentences = SentenceView.folded(all);
    sentences(sentences, i -> "    ", width(sentences.stream()));
  }

  /** Writes each sentence after the margin for its position. */
  void sentences(List<SentenceView> sentences, IntFunction<String> margin, int width) {
    for (int i = 0; i < sentences.size(); i++) {
      line(margin.apply(i) + row(sentences.get(i), width));
    }
  }

  /** Writes a symptom and the argument for it, and marks the sentences that are trusted. */
  void explained(Content.Explained item) {
    line(Prose.symptom(item));
    if (!item.minimal()) {
      line("  " + Prose.notMinimal(item));
    }
    List<String> texts =
        item.argument().stream()
            .map(step -> "  ".repeat(step.indent()) + String.join("**", step.pieces()))
            .toList();
    int width = widest(texts.stream());
    for (int i = 0; i < texts.size(); i++) {
      SentenceView sentence = item.argument().get(i).sentence();
      line(
          (i == 0 ? "  because  " : "      and  ")
              + pad(texts.get(i), width)
              + "  "
              + Prose.tag(sentence)
              + (sentence.suspect() ? "" : " trusted"));
    }
    if (item.argument().stream().anyMatch(ArgumentLine::isMarked)) {
      line("           (** marks the part that matters.)");
    }
  }

  static String row(SentenceView sentence, int width) {
    return pad(sentence.text(), width) + "  " + Prose.tag(sentence);
  }

  /** Writes the first few symptoms, and counts the rest. */
  void symptoms(List<Content.Explained> symptoms, int shown, String whereToSeeAll) {
    symptoms.stream()
        .limit(shown)
        .forEach(symptom -> line("    " + Prose.symptom(symptom).replaceFirst("^It is i", "I")));
    if (symptoms.size() > shown) {
      line("    and " + Prose.count(symptoms.size() - shown, "more symptom") + whereToSeeAll);
    }
  }

  /** Writes numbered sets of sentences, each with a note such as its probability. */
  void sets(List<List<SentenceView>> all, IndexSet shown, IntFunction<String> note) {
    List<List<SentenceView>> sets = all.stream().map(SentenceView::folded).toList();
    int width = width(shown.stream().mapToObj(sets::get).flatMap(List::stream));
    boolean spaced = shown.stream().anyMatch(i -> sets.get(i).size() > 1);
    String number = "%" + (Integer.toString(sets.size()).length() + 1) + "d.%s  ";
    for (int i : shown.toArray()) {
      if (spaced || i == shown.next(0)) {
        gap();
      }
      String margin = String.format(Locale.ROOT, number, i + 1, note.apply(i));
      sentences(sets.get(i), row -> row == 0 ? margin : " ".repeat(margin.length()), width);
    }
  }

  void diagnoses(List<DiagnosisView> diagnoses, IndexSet shown) {
    sets(
        diagnoses.stream().map(DiagnosisView::sentences).toList(),
        shown,
        i -> " %6s".formatted(Prose.percent(diagnoses.get(i).probability())));
  }

  void diagnoses(List<DiagnosisView> diagnoses) {
    diagnoses(diagnoses, IndexSet.range(0, diagnoses.size()));
  }

  static int width(Stream<SentenceView> sentences) {
    return widest(sentences.map(SentenceView::text));
  }

  private static int widest(Stream<String> texts) {
    return texts.mapToInt(String::length).filter(n -> n <= WIDEST_ALIGNED).max().orElse(0);
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
