package dev.inquest.experiments.internal.report;

import java.util.List;
import java.util.Map;

/** What the inquiries cost the machine. */
final class Waits {
  private Waits() {}

  static String html(Results results) {
    StringBuilder html =
        new StringBuilder(
            "<p>The wait for a question depends on the machine and on what else it was doing. Calls"
                + " are per inquiry. Means are over finished inquiries; the longest wait is over"
                + " all.</p>\n");
    Map<String, List<Row>> problems = results.byProblem();
    if (problems.size() > 1) {
      html.append(
          Html.part(
              "All problems", "", results.settings().size() <= 20, table(results, results.rows())));
    }
    problems.forEach(
        (name, rows) ->
            html.append(Html.part(name, "", problems.size() == 1, table(results, rows))));
    return html.toString();
  }

  private static String table(Results results, List<Row> rows) {
    Map<Setting, List<Row>> bySetting = Results.group(rows, Row::setting);
    StringBuilder body = new StringBuilder();
    for (Setting setting : results.settings()) {
      List<Row> own = bySetting.get(setting);
      if (own != null) {
        double longest =
            own.stream()
                .mapToDouble(Row::longestWait)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        body.append("<tr><th scope=\"row\">")
            .append(Html.escape(results.label(setting)))
            .append("</th>")
            .append(
                Html.runs(
                    own.stream().filter(Row::finished).count(),
                    own.size(),
                    own.stream().filter(Row::missed).count()))
            .append(cell(Results.mean(own, Row::meanWait).value()))
            .append(cell(longest))
            .append(cell(Results.mean(own, Row::calls).value()))
            .append("</tr>\n");
      }
    }
    return Html.table(
        "<tr><th class=\"label\">Setting</th><th class=\"n\">Runs</th><th class=\"n\">Mean wait,"
            + " ms</th><th class=\"n\">Longest wait, ms</th><th class=\"n\">Reasoner calls per"
            + " inquiry</th></tr>",
        body);
  }

  private static String cell(double value) {
    return "<td class=\"n\">" + Html.number(value, 1) + "</td>";
  }
}
