package dev.inquest.workflow.internal.render;

import dev.inquest.diagnosis.Status;
import dev.inquest.workflow.internal.result.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The phrases about a repair that plain text and Markdown share. */
public final class RepairProse {
  private static final int VALUES_SHOWN = 60;

  private RepairProse() {}

  /** Says how the repair came out, and names no file. */
  public static String verdict(Status status, Content.Change change) {
    return switch (status) {
      case OK -> "Repaired: the result meets its requirement and every test case.";
      case UNDECIDED ->
          "Undecided: it is not known whether the change repairs the model."
              + (change.output() == null ? " Nothing was written." : "");
      case FAULTY, NO_REPAIR -> "Not repaired. Nothing was written.";
    };
  }

  public static String removal(Status status, Content.Change change) {
    return status == Status.OK || change.output() != null ? "Removed" : "Tried without";
  }

  /** Returns the first values, several to a line. */
  public static List<String> solution(Map<String, String> values) {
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
}
