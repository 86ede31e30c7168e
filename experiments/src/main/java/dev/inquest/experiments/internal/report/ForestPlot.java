package dev.inquest.experiments.internal.report;

import java.util.List;

/** A forest plot as a table: a line for each setting, with sentences and questions side by side. */
final class ForestPlot {
  /** What the figures are. */
  enum Kind {
    MEAN,
    DIFFERENCE,
    PERCENT
  }

  /**
   * A line of the plot. Neighbours of the same group share a heading; {@code runs} is an HTML cell.
   */
  record Line(
      String group,
      String label,
      String runs,
      Estimate sentences,
      Estimate questions,
      boolean baseline) {}

  private final Kind kind;
  private final double reference;

  /** The reference is drawn as a dashed line, unless it is NaN. */
  ForestPlot(Kind kind, double reference) {
    this.kind = kind;
    this.reference = reference;
  }

  String html(List<Line> lines) {
    boolean signed = kind != Kind.MEAN;
    Axis left = Axis.fitting(lines.stream().map(Line::sentences).toList(), reference, signed);
    Axis right = Axis.fitting(lines.stream().map(Line::questions).toList(), reference, signed);
    StringBuilder body = new StringBuilder();
    // A heading over every single line would only double the height.
    boolean headings = lines.stream().map(Line::group).distinct().count() < lines.size();
    String group = "";
    for (Line line : lines) {
      String label =
          headings || line.group().isEmpty() ? line.label() : line.group() + ": " + line.label();
      if (headings && !line.group().equals(group)) {
        group = line.group();
        body.append("<tr class=\"group\"><th colspan=\"6\">")
            .append(Html.escape(group))
            .append("</th></tr>\n");
      }
      body.append("<tr><th scope=\"row\">")
          .append(Html.escape(label))
          .append("</th>")
          .append(line.runs())
          .append(cells(line.sentences(), left, line.baseline()))
          .append(cells(line.questions(), right, line.baseline()))
          .append("</tr>\n");
    }
    String unit = kind == Kind.PERCENT ? ", %" : "";
    return Html.table(
        "<tr><th class=\"label\">Setting</th><th class=\"n\">"
            + (signed ? "Pairs" : "Runs")
            + "</th>"
            + head("Sentences" + unit, left)
            + head("Questions" + unit, right)
            + "</tr>",
        body);
  }

  private static String head(String title, Axis axis) {
    return "<th class=\"n figure\">" + title + "</th><td class=\"plot\">" + axis.labels() + "</td>";
  }

  private String cells(Estimate estimate, Axis axis, boolean baseline) {
    boolean mean = kind == Kind.MEAN;
    int decimals = kind == Kind.PERCENT ? 1 : 2;
    String text =
        mean ? Html.number(estimate.value(), decimals) : Html.signed(estimate.value(), decimals);
    if (!mean && estimate.excludesZero()) {
      text = Html.element("b", text);
    }
    if (estimate.hasInterval()) {
      text += " " + Html.element("span", "± " + Html.number(estimate.margin(), decimals));
    }
    return "<td class=\"n\">"
        + text
        + "</td><td class=\"plot\">"
        + axis.strip(estimate, reference, mean ? baseline : !estimate.excludesZero())
        + "</td>";
  }
}
