package dev.inquest.experiments.internal.report;

import dev.inquest.experiments.internal.report.Setting.Factor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Paired comparisons of settings, over all problems and for each. Empty where there is no pair. */
final class PairedComparisons {
  /** With more values than this, each is compared with one of them and not with every other. */
  private static final int ALL_PAIRS = 4;

  private static final String KEY =
      " A filled dot and a bold figure mark a 95% interval that excludes zero.";

  private record Contrast(String group, String label, Setting first, Setting second) {}

  private final Observations results;

  PairedComparisons(Observations results) {
    this.results = results;
  }

  /** Compares settings that differ in one factor alone. */
  String between(Factor factor) {
    List<Factor> others = Setting.ALL.stream().filter(f -> f != factor).toList();
    List<Contrast> contrasts = new ArrayList<>();
    boolean abridged = false;
    for (List<Setting> alike : Observations.group(results.methods(), s -> s.get(others)).values()) {
      List<Setting> rivals =
          alike.stream()
              .filter(s -> results.rows(s).stream().anyMatch(Observation::finished))
              .toList();
      abridged |= rivals.size() > ALL_PAIRS;
      for (int i = 0; i < (rivals.size() > ALL_PAIRS ? 1 : rivals.size()); i++) {
        Setting second = rivals.get(i);
        for (Setting first : rivals.subList(i + 1, rivals.size())) {
          if (Collections.disjoint(problems(first), problems(second))) {
            continue;
          }
          contrasts.add(
              new Contrast(
                  results.parts(first, others),
                  first.get(factor) + " − " + second.get(factor),
                  first,
                  second));
        }
      }
    }
    return html(
        contrasts,
        ForestPlot.Kind.DIFFERENCE,
        "The mean difference on the same targets, all else equal. Below zero, the one named first"
            + " needs fewer."
            + KEY
            + (abridged
                ? " As there are many, each is compared with the first of the study."
                : ""));
  }

  String againstBaseline() {
    List<Contrast> contrasts = new ArrayList<>();
    for (Setting setting : results.methods()) {
      results
          .baseline(setting)
          .ifPresent(
              baseline ->
                  contrasts.add(
                      new Contrast(
                          results.parts(setting, List.of(Factor.PRIOR, Factor.USER, Factor.ERRORS)),
                          results.label(setting, Setting.CHOICES),
                          setting,
                          baseline)));
    }
    return html(
        contrasts,
        ForestPlot.Kind.PERCENT,
        "The baseline is a user who reads conflicts one sentence at a time. Figures are the change"
            + " in per cent on the same targets with the same priors. Below zero, the setting needs"
            + " fewer."
            + KEY);
  }

  private List<String> problems(Setting setting) {
    return results.rows(setting).stream().map(Observation::problem).distinct().toList();
  }

  private String html(List<Contrast> contrasts, ForestPlot.Kind kind, String introduction) {
    if (contrasts.isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder(Html.element("p", introduction));
    List<String> problems = List.copyOf(results.byProblem().keySet());
    if (problems.size() > 1) {
      html.append(Html.part("All problems", "", true, plot(contrasts, kind, row -> true)));
    }
    for (String problem : problems) {
      html.append(
          Html.part(
              problem,
              "",
              problems.size() == 1,
              plot(contrasts, kind, row -> row.problem().equals(problem))));
    }
    return html.toString();
  }

  private String plot(
      List<Contrast> contrasts, ForestPlot.Kind kind, Predicate<Observation> included) {
    List<ForestPlot.Line> lines = new ArrayList<>();
    for (Contrast contrast : contrasts) {
      List<Observation> first = results.rows(contrast.first()).stream().filter(included).toList();
      if (first.isEmpty()) {
        continue;
      }
      PairedTrials pairs =
          new PairedTrials(
              first, results.rows(contrast.second()).stream().filter(included).toList());
      lines.add(
          new ForestPlot.Line(
              contrast.group(),
              contrast.label(),
              Html.runs(pairs.count(), pairs.planned(), pairs.missed()),
              estimate(pairs, kind, Observation::sentences),
              estimate(pairs, kind, Observation::questions),
              false));
    }
    return new ForestPlot(kind, 0).html(lines);
  }

  private static Estimate estimate(
      PairedTrials pairs, ForestPlot.Kind kind, ToDoubleFunction<Observation> cost) {
    return kind == ForestPlot.Kind.PERCENT ? pairs.percent(cost) : pairs.difference(cost);
  }
}
