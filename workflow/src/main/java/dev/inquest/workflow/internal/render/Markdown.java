package dev.inquest.workflow.internal.render;

import dev.inquest.workflow.internal.result.SentenceView;
import java.util.List;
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
      bullets(sentences.stream().map(s -> sentence(s, "")).toList());
    }
  }

  /** Returns the item of a list for a sentence, with a mark such as " *trusted*". */
  public String sentence(SentenceView sentence, String mark) {
    String source = sentence.source().toString();
    return code(sentence.text())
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
