package dev.inquest.workflow.internal.render;

import dev.inquest.core.Gloss;
import dev.inquest.workflow.internal.result.SentenceView;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The glosses of one report: each under its sentence's first mention, and the terms at the end. */
final class GlossMarkdown {
  private static final int LONGEST_UNFOLDED = 300;

  private final Set<SentenceView> glossed = new HashSet<>();
  private final Set<Gloss.Term> terms = new LinkedHashSet<>();

  /** Returns the lines that go under a sentence's bullet, each after a line break. */
  String under(SentenceView sentence) {
    if (!glossed.add(sentence)) {
      return "";
    }
    Gloss gloss = sentence.gloss();
    terms.addAll(gloss.terms());
    String reading = gloss.reading().isEmpty() ? "" : "\n  - " + Markdown.code(gloss.reading());
    StringBuilder notes = new StringBuilder();
    for (Gloss.Note note : gloss.notes()) {
      notes.append("\n  - ").append(Markdown.code(note.kind() + ": " + note.text()));
    }
    return reading
        + (notes.length() > LONGEST_UNFOLDED
            ? "\n\n  <details><summary>Notes</summary>\n" + notes + "\n\n  </details>"
            : notes);
  }

  /** Returns the lines of the list of terms, folded; none if there is no term. */
  List<String> terms() {
    StringBuilder list = new StringBuilder();
    for (Gloss.Term term : terms) {
      list.append("\n- ").append(link(Markdown.code(term.name()), term.iri()));
      if (!term.name().equals(term.id())) {
        list.append(" (").append(Markdown.code(term.id())).append(')');
      }
      if (!term.definition().isEmpty()) {
        list.append(": ").append(Markdown.code(term.definition()));
      }
    }
    return terms.isEmpty()
        ? List.of()
        : ("\n<details><summary>Terms</summary>\n" + list + "\n\n</details>").lines().toList();
  }

  /** Only a web address becomes a link, with whatever Markdown could read in it escaped. */
  private static String link(String markup, String iri) {
    if (!iri.matches("(?is)https?://.+")) {
      return markup;
    }
    StringBuilder address = new StringBuilder();
    for (byte b : iri.getBytes(StandardCharsets.UTF_8)) {
      boolean safe = b > ' ' && b < 127 && "()<>[]\\`\"|".indexOf(b) < 0;
      address.append(safe ? String.valueOf((char) b) : String.format(Locale.ROOT, "%%%02X", b));
    }
    return "[" + markup + "](" + address.toString().replace("&", "&amp;") + ")";
  }
}
