package dev.inquest.workflow.internal.render;

import dev.inquest.workflow.internal.result.ArgumentLine;
import dev.inquest.workflow.internal.result.SentenceView;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Lays out Markdown. Whatever comes from a file goes into a code span, the one place where neither
 * markup nor a forge's mentions and links are read.
 */
public final class Markdown {
  private final StringBuilder text = new StringBuilder();
  private final GlossMarkdown glosses = new GlossMarkdown();

  public static String code(String text) {
    String line = Prose.printable(text).replace('\n', ' ').strip();
    String fence = "`";
    while (line.contains(fence)) {
      fence += "`";
    }
    String pad = fence.length() > 1 ? " " : "";
    return fence + pad + (line.isEmpty() ? " " : line) + pad + fence;
  }

  /** Writes a heading or a paragraph, which is Markdown already. */
  public Markdown block(String markup) {
    text.append(text.isEmpty() ? "" : System.lineSeparator());
    markup.lines().forEach(line -> text.append(line).append(System.lineSeparator()));
    return this;
  }

  public void bullets(List<String> items) {
    if (!items.isEmpty()) {
      block(items.stream().map(item -> "- " + item).collect(Collectors.joining("\n")));
    }
  }

  /** Writes sentences under a heading or a lead-in, and nothing if there are none. */
  public void sentences(String lead, List<SentenceView> sentences) {
    if (!sentences.isEmpty()) {
      block(lead);
      bullets(SentenceView.folded(sentences).stream().map(s -> sentence(s, "")).toList());
    }
  }

  /** Writes an explanation as a nested list. */
  void argument(List<ArgumentLine> lines) {
    if (!lines.isEmpty()) {
      block(lines.stream().map(this::item).collect(Collectors.joining("\n")));
    }
  }

  private String item(ArgumentLine line) {
    SentenceView sentence = line.sentence();
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < line.pieces().size(); i++) {
      String piece = line.pieces().get(i);
      if (!piece.isBlank()) {
        text.add(i % 2 == 0 ? code(piece) : "**" + code(piece) + "**");
      }
    }
    String item =
        "- " + sentence(text.toString(), sentence, sentence.suspect() ? "" : " *trusted*");
    return item.indent(2 * line.indent()).stripTrailing();
  }

  /** Returns the item of a list for a sentence, with a mark such as " *trusted*". */
  public String sentence(SentenceView sentence, String mark) {
    return sentence(code(sentence.text()), sentence, mark);
  }

  private String sentence(String markup, SentenceView sentence, String mark) {
    String source = sentence.source().toString();
    return markup
        + " ("
        + code(sentence.id())
        + (source.isEmpty() ? "" : ", " + code(source))
        + ")"
        + mark
        + glosses.under(sentence);
  }

  @Override
  public String toString() {
    return text
        + glosses.terms().stream()
            .map(line -> line + System.lineSeparator())
            .collect(Collectors.joining());
  }
}
