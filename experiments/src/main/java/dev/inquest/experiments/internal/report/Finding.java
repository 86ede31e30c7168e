package dev.inquest.experiments.internal.report;

import dev.inquest.experiments.internal.report.Setting.Factor;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the study found, in a sentence or two. */
final class Finding {
  private final Results results;
  private final List<Factor> factors;

  Finding(Results results) {
    this.results = results;
    // Probes for a circuit and axioms for an ontology are no rivals.
    boolean modesCompete =
        results.byProblem().values().stream()
            .anyMatch(
                rows ->
                    rows.stream()
                            .map(Row::setting)
                            .filter(s -> !s.baseline())
                            .map(Setting::mode)
                            .distinct()
                            .count()
                        > 1);
    factors = modesCompete ? Setting.CHOICES : List.of(Factor.MEASURE, Factor.ENGINE);
  }

  String html() {
    if (results.rows().stream().noneMatch(Row::finished)) {
      return results.rows().isEmpty()
          ? "The study has no inquiries yet."
          : "No inquiry finished, so there is nothing to compare.";
    }
    List<Row> methods = results.rows().stream().filter(row -> !row.setting().baseline()).toList();
    // A choice is judged over all priors and users, which nobody gets to choose.
    List<List<Row>> choices =
        Results.group(methods, row -> row.setting().get(factors)).values().stream()
            .filter(rows -> rows.stream().anyMatch(Row::finished))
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
    List<List<Row>> ranked =
        choices.stream()
            .map(rows -> rows.stream().filter(row -> shared.contains(row.trial())).toList())
            .sorted(Comparator.comparingDouble(rows -> Results.mean(rows, Row::sentences).value()))
            .toList();
    List<Row> best = ranked.get(0);
    String cost = mean(best) + baseline(best);
    String finding =
        ranked.size() == 1 ? name(best) + " needed " + cost + "." : lead(best, ranked.get(1), cost);
    return finding + scope(best.get(0).setting(), shared.size(), methods);
  }

  private String lead(List<Row> best, List<Row> next, String cost) {
    Estimate lead = new Pairs(next, best).difference(Row::sentences);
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

  /** The small print: what the finding is a mean over. */
  private String scope(Setting best, int shared, List<Row> methods) {
    long trials = methods.stream().map(Row::trial).distinct().count();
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

  private String baseline(List<Row> best) {
    List<Row> baseline =
        best.stream()
            .map(Row::setting)
            .distinct()
            .flatMap(setting -> results.baseline(setting).stream())
            .distinct()
            .flatMap(setting -> results.rows(setting).stream())
            .toList();
    Estimate change = new Pairs(best, baseline).percent(Row::sentences);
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
  private static Set<List<String>> solved(List<Row> rows) {
    Set<List<String>> trials = new HashSet<>();
    rows.forEach(row -> trials.add(row.trial()));
    rows.stream()
        .filter(row -> !row.trouble().isEmpty())
        .forEach(row -> trials.remove(row.trial()));
    return trials;
  }

  private static String mean(List<Row> rows) {
    return Html.number(Results.mean(rows, Row::sentences).value(), 2)
        + " sentences judged per inquiry";
  }

  private String name(List<Row> rows) {
    return Html.element("b", results.label(rows.get(0).setting(), factors));
  }
}
