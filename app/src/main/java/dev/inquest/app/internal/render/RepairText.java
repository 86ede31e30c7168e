package dev.inquest.app.internal.render;

import dev.inquest.app.internal.result.Content;
import dev.inquest.app.internal.result.SentenceView;
import dev.inquest.diagnosis.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The plain text of a repair. */
final class RepairText {
  static final int VALUES_SHOWN = 60;

  private RepairText() {}

  /** Says how the repair came out, and names no file. */
  static String verdict(Status status, Content.Change change) {
    return switch (status) {
      case OK -> "Repaired: the result meets its requirement and every test case.";
      case UNDECIDED ->
          "Undecided: it is not known whether the change repairs the model."
              + (change.output() == null ? " Nothing was written." : "");
      case FAULTY, NO_REPAIR -> "Not repaired. Nothing was written.";
    };
  }

  static String removal(Status status, Content.Change change) {
    return status == Status.OK || change.output() != null ? "Removed" : "Tried without";
  }

  static void write(Page page, Status status, Content.Change change) {
    page.paragraph(verdict(status, change));
    if (change.output() != null) {
      page.line("Wrote " + change.output());
    }
    section(page, removal(status, change) + ":", change.removed());
    section(page, "Added, as it must hold and would not follow:", change.added());
    if (!change.solution().isEmpty()) {
      page.gap();
      page.line("One solution:");
      solution(change.solution()).forEach(line -> page.line("    " + line));
    }
  }

  /** Returns the first values, several to a line. */
  static List<String> solution(Map<String, String> values) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (Map.Entry<String, String> value :
        values.entrySet().stream().limit(VALUES_SHOWN).toList()) {
      String text = value.getKey() + " = " + value.getValue();
      if (!line.isEmpty() && line.length() + text.length() > 72) {
        lines.add(line + ",");
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : ", ").append(text);
    }
    lines.add(line.toString());
    if (values.size() > VALUES_SHOWN) {
      lines.add(
          "and "
              + Prose.count(values.size() - VALUES_SHOWN, "more value")
              + " (the JSON output lists them all)");
    }
    return lines;
  }

  private static void section(Page page, String heading, List<SentenceView> sentences) {
    if (!sentences.isEmpty()) {
      page.gap();
      page.line(heading);
      page.sentences(sentences);
    }
  }
}
