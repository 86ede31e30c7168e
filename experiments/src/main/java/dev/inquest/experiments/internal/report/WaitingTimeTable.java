package dev.inquest.experiments.internal.report;

import java.util.List;
import java.util.Map;

/** The table of waiting times and reasoner calls. */
final class WaitingTimeTable {
  private WaitingTimeTable() {}

  static String html(Observations results) {
    StringBuilder html =
        new StringBuilder(
            "<p>The wait for a question depends on the machine and on what else it was doing. Calls"
                + " are per inquiry. Means are over finished inquiries; the longest wait is over"
                + " all.</p>\n");
    Map<String, List<Observation>> problems = results.byProblem();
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

  private static String table(Observations results, List<Observation> rows) {
    Map<Setting, List<Observation>> bySetting = Observations.group(rows, Observation::setting);
    StringBuilder body = new StringBuilder();
    for (Setting setting : results.settings()) {
      List<Observation> own = bySetting.get(setting);
      if (own != null) {
        double longest =
            own.stream()
                .mapToDouble(Observation::longestWait)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        body.append("<tr><th scope=\"row\">")
            .append(Html.escape(results.label(setting)))
            .append("</th>")
            .append(
                Html.runs(
                    own.stream().filter(Observation::finished).count(),
                    own.size(),
                    own.stream().filter(Observation::missed).count()))
            .append(cell(Observations.mean(own, Observation::meanWait).value()))
            .append(cell(longest))
            .append(cell(Observations.mean(own, Observation::calls).value()))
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
