package dev.inquest.experiments.internal.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The inquiries that did not end at their target. */
final class FailureTable {
  private final Observations results;
  private final Map<String, List<Observation>> byKind;

  FailureTable(Observations results) {
    this.results = results;
    byKind =
        Observations.group(
            results.rows().stream().filter(row -> !row.trouble().isEmpty()).toList(),
            Observation::trouble);
  }

  /** The count, to stand under the finding. */
  String notice() {
    if (byKind.isEmpty()) {
      return results.rows().isEmpty() ? "" : "<p>Every inquiry ended at its target.</p>\n";
    }
    String counts =
        byKind.entrySet().stream()
            .map(kind -> Html.number(kind.getValue().size(), 0) + " " + kind.getKey())
            .collect(Collectors.joining(", "));
    return "<p class=\"notice\"><b>Of "
        + Html.count(results.rows().size(), "inquiry", "inquiries")
        + ", "
        + Html.escape(counts)
        + ".</b>"
        + (results.rows().stream().allMatch(Observation::finished)
            ? ""
            : " Unfinished inquiries are left out of the means, which can flatter their settings.")
        + (results.rows().stream().anyMatch(Observation::missed)
            ? " Those that missed the target are in the means, and marked."
            : "")
        + " <a href=\"#troubles\">See which.</a></p>\n";
  }

  String html() {
    StringBuilder html = new StringBuilder();
    byKind.forEach(
        (kind, rows) -> {
          Map<List<Object>, List<Observation>> alike =
              Observations.group(rows, row -> List.of(row.problem(), row.setting(), row.message()));
          StringBuilder body = new StringBuilder();
          for (List<Observation> same : alike.values()) {
            Observation row = same.get(0);
            body.append("<tr>")
                .append(Html.element("td", row.problem()))
                .append(Html.element("td", results.label(row.setting())))
                .append(
                    Html.element(
                        "td",
                        same.stream().map(Observation::run).collect(Collectors.joining(", "))))
                .append(Html.element("td", row.message()))
                .append("</tr>\n");
          }
          html.append(
              Html.part(
                  Html.count(rows.size(), "inquiry ", "inquiries ") + kind,
                  "",
                  alike.size() <= 12,
                  Html.table(
                      "<tr><th>Problem</th><th>Setting</th><th>Run"
                          + " numbers</th><th>Message</th></tr>",
                      body)));
        });
    return html.toString();
  }
}
