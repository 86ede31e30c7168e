package dev.inquest.experiments.internal.report;

import dev.inquest.experiments.internal.report.Setting.Factor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The mean effort of each setting, problem by problem. */
final class MeanEffortPlots {
  private static final List<Factor> WITHIN_PRIORS =
      List.of(Factor.MEASURE, Factor.MODE, Factor.ENGINE, Factor.USER, Factor.ERRORS, Factor.SLIPS);

  private MeanEffortPlots() {}

  static String html(Observations results) {
    Map<String, List<Observation>> problems = results.byProblem();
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
    for (Map.Entry<String, List<Observation>> problem : problems.entrySet()) {
      html.append(problem(results, problem.getKey(), problem.getValue(), open || first));
      first = false;
    }
    return html.toString();
  }

  private static String problem(
      Observations results, String name, List<Observation> rows, boolean open) {
    double diagnoses =
        rows.stream()
            .mapToDouble(Observation::diagnoses)
            .filter(d -> d >= 1)
            .findFirst()
            .orElse(Double.NaN);
    double bound = Math.log(diagnoses) / Math.log(2);
    Map<Setting, List<Observation>> bySetting = Observations.group(rows, Observation::setting);
    List<ForestPlot.Line> lines = new ArrayList<>();
    for (Setting setting : results.settings()) {
      List<Observation> own = bySetting.get(setting);
      if (own != null) {
        Estimate sentences = Observations.mean(own, Observation::sentences);
        lines.add(
            new ForestPlot.Line(
                results.parts(setting, List.of(Factor.PRIOR)),
                results.label(setting, WITHIN_PRIORS),
                Html.runs(
                    sentences.count(),
                    own.size(),
                    own.stream().filter(Observation::missed).count()),
                sentences,
                Observations.mean(own, Observation::questions),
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
    return Html.part(name, note, open, new ForestPlot(ForestPlot.Kind.MEAN, bound).html(lines));
  }
}
