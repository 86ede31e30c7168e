package dev.inquest.experiments.internal.report;

import dev.inquest.experiments.internal.report.Setting.Factor;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the study found, in a sentence or two. */
final class Finding {
  private final Results results;

  Finding(Results results) {
    this.results = results;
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
        Results.group(methods, row -> row.setting().get(Setting.CHOICES)).values().stream()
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
    long trials = methods.stream().map(Row::trial).distinct().count();
    String scope =
        shared.size() == trials
            ? ""
            : " on the "
                + shared.size()
                + " of "
                + trials
                + " runs that "
                + (ranked.size() == 1 ? "ended at the target" : "all those compared solved");
    if (!results.parts(best.get(0).setting(), List.of(Factor.PRIOR)).isEmpty()) {
      scope += " over all priors";
    }
    String cost = mean(best) + scope;
    return (ranked.size() == 1
            ? name(best) + " needed " + cost + "."
            : lead(best, ranked.get(1), cost))
        + baseline(best);
  }

  private String lead(List<Row> best, List<Row> next, String cost) {
    Estimate lead = new Pairs(next, best).difference(Row::sentences);
    if (lead.value() < 1e-9) {
      return name(best) + " and " + name(next) + " tied for the fewest: " + cost + ".";
    }
    String start = name(best) + " needed the fewest: " + cost;
    if (!lead.hasInterval()) {
      return start + ", but one run cannot tell that from chance.";
    }
    return lead.excludesZero()
        ? start
            + ", "
            + Html.number(lead.value(), 2)
            + " ± "
            + Html.number(lead.margin(), 2)
            + " fewer than "
            + name(next)
            + "."
        : start + ", but its lead over " + name(next) + " may be chance.";
  }

  private String baseline(List<Row> best) {
    List<Row> baseline =
        best.stream()
            .map(Row::setting)
            .distinct()
            .flatMap(setting -> results.baseline(setting).stream())
            .flatMap(setting -> results.rows(setting).stream())
            .toList();
    Estimate change = new Pairs(best, baseline).percent(Row::sentences);
    if (!change.known()) {
      return "";
    }
    String size = Html.number(Math.abs(change.value()), 0);
    String interval =
        change.hasInterval()
            ? " (95% interval: "
                + Html.signed(change.value() - change.margin(), 0)
                + "% to "
                + Html.signed(change.value() + change.margin(), 0)
                + "%)"
            : "";
    return " That is "
        + (size.equals("0")
            ? "as many as"
            : size + (change.value() < 0 ? "% fewer than" : "% more than"))
        + " the baseline"
        + interval
        + ".";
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
    return Html.element("b", results.label(rows.get(0).setting(), Setting.CHOICES));
  }
}
