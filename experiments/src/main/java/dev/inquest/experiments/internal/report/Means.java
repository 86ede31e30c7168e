package dev.inquest.experiments.internal.report;

import dev.inquest.experiments.internal.report.Setting.Factor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The mean effort of each setting, problem by problem. */
final class Means {
  private static final List<Factor> WITHIN_PRIORS =
      List.of(Factor.MEASURE, Factor.MODE, Factor.ENGINE, Factor.USER);

  private Means() {}

  static String html(Results results) {
    Map<String, List<Row>> problems = results.byProblem();
    boolean open = problems.size() * results.settings().size() <= 80;
    StringBuilder html =
        new StringBuilder("<p>Means per inquiry, with 95% confidence intervals. Fewer is better.");
    if (results.rows().stream().anyMatch(row -> row.diagnoses() >= 1)) {
      html.append(
          " The dashed line is the log₂ bound: with equally likely diagnoses, no way of asking"
              + " needs fewer yes-or-no answers on average. Good priors, a user who points at the"
              + " wrong sentence, or a lucky sample can go below it.");
    }
    html.append("</p>\n");
    boolean first = true;
    for (Map.Entry<String, List<Row>> problem : problems.entrySet()) {
      html.append(problem(results, problem.getKey(), problem.getValue(), open || first));
      first = false;
    }
    return html.toString();
  }

  private static String problem(Results results, String name, List<Row> rows, boolean open) {
    double diagnoses =
        rows.stream()
            .mapToDouble(Row::diagnoses)
            .filter(d -> d >= 1)
            .findFirst()
            .orElse(Double.NaN);
    double bound = Math.log(diagnoses) / Math.log(2);
    Map<Setting, List<Row>> bySetting = Results.group(rows, Row::setting);
    List<Plot.Line> lines = new ArrayList<>();
    for (Setting setting : results.settings()) {
      List<Row> own = bySetting.get(setting);
      if (own != null) {
        Estimate sentences = Results.mean(own, Row::sentences);
        lines.add(
            new Plot.Line(
                results.parts(setting, List.of(Factor.PRIOR)),
                results.label(setting, WITHIN_PRIORS),
                Html.runs(sentences.count(), own.size(), own.stream().filter(Row::missed).count()),
                sentences,
                Results.mean(own, Row::questions),
                setting.baseline()));
      }
    }
    String note =
        Double.isNaN(diagnoses)
            ? "diagnoses not counted, so no log₂ bound"
            : Html.number(diagnoses, 0)
                + (diagnoses == 1 ? " diagnosis" : " diagnoses")
                + " · log₂ bound "
                + Html.number(bound, 2);
    return Html.part(name, note, open, new Plot(Plot.Kind.MEAN, bound).html(lines));
  }
}
