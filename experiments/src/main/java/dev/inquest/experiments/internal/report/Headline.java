package dev.inquest.experiments.internal.report;

import dev.inquest.experiments.internal.report.Setting.Factor;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the study found, in a sentence or two. */
final class Headline {
  private final Observations results;
  private final List<Factor> factors;

  Headline(Observations results) {
    this.results = results;
    // Compare only settings that ran on the same problems.
    boolean modesCompete =
        results.byProblem().values().stream()
            .anyMatch(
                rows ->
                    rows.stream()
                            .map(Observation::setting)
                            .filter(s -> !s.baseline())
                            .map(Setting::mode)
                            .distinct()
                            .count()
                        > 1);
    factors = modesCompete ? Setting.CHOICES : List.of(Factor.MEASURE, Factor.ENGINE);
  }

  String html() {
    if (results.rows().stream().noneMatch(Observation::finished)) {
      return results.rows().isEmpty()
          ? "The study has no inquiries yet."
          : "No inquiry finished, so there is nothing to compare.";
    }
    List<Observation> methods =
        results.rows().stream().filter(row -> !row.setting().baseline()).toList();
    // Average over priors and users, since a user of the tool cannot choose them.
    List<List<Observation>> choices =
        Observations.group(methods, row -> row.setting().get(factors)).values().stream()
            .filter(rows -> rows.stream().anyMatch(Observation::finished))
            .toList();
    if (choices.isEmpty()) {
      return "The baseline needed "
          + mean(results.rows())
          + "; there is no other result to compare it with.";
    }
    Set<List<String>> shared = new HashSet<>(solved(choices.get(0)));
    choices.forEach(rows -> shared.retainAll(solved(rows)));
    if (shared.isEmpty()) {
      return "No setting is named best: there is no target that all of them found.";
    }
    List<List<Observation>> ranked =
        choices.stream()
            .map(rows -> rows.stream().filter(row -> shared.contains(row.trial())).toList())
            .sorted(
                Comparator.comparingDouble(
                    rows -> Observations.mean(rows, Observation::sentences).value()))
            .toList();
    List<Observation> best = ranked.get(0);
    String cost = mean(best) + baseline(best);
    String finding =
        ranked.size() == 1 ? name(best) + " needed " + cost + "." : lead(best, ranked.get(1), cost);
    return finding + scope(best.get(0).setting(), shared.size(), methods);
  }

  private String lead(List<Observation> best, List<Observation> next, String cost) {
    Estimate lead = new PairedTrials(next, best).difference(Observation::sentences);
    if (lead.value() < 1e-9) {
      return name(best) + " and " + name(next) + " tied for the fewest: " + cost + ".";
    }
    String start = name(best) + " needed the fewest: " + cost + ". ";
    if (!lead.hasInterval()) {
      return start + "One run cannot tell its lead from chance.";
    }
    return lead.excludesZero()
        ? start
            + "Next is "
            + name(next)
            + ", with "
            + Html.number(lead.value(), 2)
            + " ± "
            + Html.number(lead.margin(), 2)
            + " more."
        : start + "Its lead over " + name(next) + " may be chance.";
  }

  /** Says what the headline's figure is a mean over. */
  private String scope(Setting best, int shared, List<Observation> methods) {
    long trials = methods.stream().map(Observation::trial).distinct().count();
    StringBuilder scope = new StringBuilder("Means over ");
    scope.append(
        shared == trials
            ? Html.count(trials, "run", "runs")
            : "the "
                + shared
                + " of "
                + trials
                + " runs in which every setting compared here reached the target");
    if (!results.parts(best, List.of(Factor.PRIOR)).isEmpty()) {
      scope.append(", with all priors pooled");
    }
    if (!results.parts(best, List.of(Factor.USER)).isEmpty()) {
      scope.append(", for all users together");
    }
    long lost =
        methods.stream()
            .filter(row -> row.setting().get(factors).equals(best.get(factors)))
            .filter(row -> !row.trouble().isEmpty())
            .count();
    if (lost > 0) {
      scope
          .append("; ")
          .append(results.label(best, factors))
          .append(" itself did not reach the target in ")
          .append(Html.count(lost, "inquiry", "inquiries"));
    }
    return " " + Html.element("small", scope + ".");
  }

  private String baseline(List<Observation> best) {
    List<Observation> baseline =
        best.stream()
            .map(Observation::setting)
            .distinct()
            .flatMap(setting -> results.baseline(setting).stream())
            .distinct()
            .flatMap(setting -> results.rows(setting).stream())
            .toList();
    Estimate change = new PairedTrials(best, baseline).percent(Observation::sentences);
    if (!change.known()) {
      return "";
    }
    if (Math.abs(change.value()) < 1e-9) {
      return ", as many as the baseline";
    }
    String margin = change.hasInterval() ? " ± " + Html.number(change.margin(), 1) : "";
    return ", "
        + Html.number(Math.abs(change.value()), 1)
        + margin
        + (change.value() < 0 ? "% fewer" : "% more")
        + " than the baseline";
  }

  /** The trials in which every one of the rows ended at the target. */
  private static Set<List<String>> solved(List<Observation> rows) {
    Set<List<String>> trials = new HashSet<>();
    rows.forEach(row -> trials.add(row.trial()));
    rows.stream()
        .filter(row -> !row.trouble().isEmpty())
        .forEach(row -> trials.remove(row.trial()));
    return trials;
  }

  private static String mean(List<Observation> rows) {
    return Html.number(Observations.mean(rows, Observation::sentences).value(), 2)
        + " sentences judged per inquiry";
  }

  private String name(List<Observation> rows) {
    return Html.element("b", results.label(rows.get(0).setting(), factors));
  }
}
