package dev.inquest.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** How often each setting ends right, against the sentences that its user judged. */
final class ReliabilityPlots {
  private static final String INTRODUCTION =
      """
      <p>Each point is a setting: higher and further left is better. Its bars are 95% confidence \
      intervals, for the share by Wilson’s method. Every inquiry counts here, with the sentences \
      judged until it stopped; “not sure” is any that named no diagnosis. “Stated” is the mean \
      confidence of those that named one, and “true” the share of them that were right. \
      A “trusting” inquiry takes every answer as true. The baseline never errs.</p>
      """;

  /** The inquiries of one setting, whose number is the same in every plot. */
  private record Point(int number, Setting setting, List<Observation> rows) {
    long right() {
      return rows.stream().filter(Observation::right).count();
    }

    long wrong() {
      return rows.stream().filter(Observation::missed).count();
    }

    double share() {
      return (double) right() / rows.size();
    }

    ConfidenceInterval interval() {
      return IntervalUtils.getWilsonScoreInterval(rows.size(), (int) right(), 0.95);
    }

    Estimate sentences() {
      return Estimate.mean(
          rows.stream().mapToDouble(Observation::sentences).filter(Double::isFinite).toArray());
    }
  }

  private final Observations results;

  ReliabilityPlots(Observations results) {
    this.results = results;
  }

  /** Opens the report of a study with wrong answers, where the fewest sentences are no merit. */
  String headline() {
    List<Point> ranked =
        points(results.rows()).stream()
            .filter(point -> !point.setting().baseline() || results.methods().isEmpty())
            .sorted(
                Comparator.comparingDouble((Point point) -> -point.share())
                    .thenComparingDouble(point -> point.sentences().value()))
            .toList();
    // That a flawless user ends right is no finding.
    List<Point> erring =
        ranked.stream().filter(point -> !point.setting().errors().isEmpty()).toList();
    List<Point> rivals = erring.isEmpty() ? ranked : erring;
    Point best = rivals.get(0);
    Point worst = rivals.get(rivals.size() - 1);
    return finding(best)
        + (best.share() > worst.share() ? " At the other end, " + finding(worst) : "");
  }

  private String finding(Point point) {
    return Html.element("b", results.label(point.setting()))
        + " ended right in "
        + percent(point.share())
        + " of "
        + Html.count(point.rows().size(), "inquiry", "inquiries")
        + ", with "
        + Html.number(point.sentences().value(), 2)
        + " sentences judged in each.";
  }

  String html() {
    StringBuilder html = new StringBuilder(INTRODUCTION);
    Map<String, List<Observation>> problems = results.byProblem();
    if (problems.size() > 1) {
      html.append(part("All problems", true, results.rows()));
    }
    problems.forEach((name, rows) -> html.append(part(name, problems.size() == 1, rows)));
    return html.toString();
  }

  private String part(String title, boolean open, List<Observation> rows) {
    List<Point> points = points(rows);
    return Html.part(title, "", open, plot(points) + table(points));
  }

  private List<Point> points(List<Observation> rows) {
    Map<Setting, List<Observation>> bySetting = Observations.group(rows, Observation::setting);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < results.settings().size(); i++) {
      Setting setting = results.settings().get(i);
      List<Observation> own = bySetting.get(setting);
      if (own != null) {
        points.add(new Point(i + 1, setting, own));
      }
    }
    return points;
  }

  /** The table holds the same figures, so screen readers skip the plot. */
  private String plot(List<Point> all) {
    List<Point> points = all.stream().filter(point -> point.sentences().known()).toList();
    Axis axis = Axis.fitting(points.stream().map(Point::sentences).toList(), Double.NaN, false);
    StringBuilder svg = new StringBuilder("<div class=\"scatter\"><svg aria-hidden=\"true\">");
    for (int i = 0; i <= 4; i++) {
      String y = y(i / 4.0);
      svg.append(line("grid", "0", y, "100%", y)).append(text("share", "0", y, 25 * i + "%"));
    }
    for (int i = 0; i <= axis.ticks(); i++) {
      double tick = i * axis.step();
      svg.append(line("grid", axis.x(tick), "0", axis.x(tick), "100%"))
          .append(text("tick", axis.x(tick), "100%", Html.number(tick, axis.step() < 1 ? 1 : 0)));
    }
    svg.append(text("across", "50%", "100%", "sentences judged per inquiry"))
        .append(text("up", "0", "0", "ended right"));
    points.forEach(point -> svg.append(bars(point, axis)));
    Observations.group(
            points, point -> List.of(axis.x(point.sentences().value()), y(point.share())))
        .forEach((place, alike) -> svg.append(dot(place.get(0), place.get(1), alike)));
    return svg + "</svg></div>\n";
  }

  private static String bars(Point point, Axis axis) {
    Estimate sentences = point.sentences();
    double margin = sentences.hasInterval() ? sentences.margin() : 0;
    String x = axis.x(sentences.value());
    String y = y(point.share());
    return line(
            "interval",
            axis.x(sentences.value() - margin),
            y,
            axis.x(sentences.value() + margin),
            y)
        + line(
            "interval",
            x,
            y(point.interval().getLowerBound()),
            x,
            y(point.interval().getUpperBound()));
  }

  /** Draws one dot for the settings that fall on one place. */
  private String dot(String x, String y, List<Point> alike) {
    List<String> numbers = alike.stream().map(point -> String.valueOf(point.number())).toList();
    List<String> labels = alike.stream().map(point -> results.label(point.setting())).toList();
    return "<circle cx=\"%s\" cy=\"%s\" r=\"4\">%s</circle>"
            .formatted(x, y, Html.element("title", String.join("; ", labels)))
        + text("number", x, y, String.join(", ", numbers));
  }

  private String table(List<Point> points) {
    StringBuilder body = new StringBuilder();
    for (Point point : points) {
      long named = point.right() + point.wrong();
      double stated = Observations.mean(point.rows(), Observation::confidence).value();
      body.append("<tr><th scope=\"row\">")
          .append(Html.element("b", String.valueOf(point.number())))
          .append(' ')
          .append(Html.escape(results.label(point.setting())))
          .append("</th>");
      for (String cell :
          List.of(
              Html.number(point.rows().size(), 0),
              percent(point.share()),
              percent((double) point.wrong() / point.rows().size()),
              percent(1 - (double) named / point.rows().size()),
              Html.number(point.sentences().value(), 2),
              percent(stated),
              percent(Double.isNaN(stated) ? Double.NaN : (double) point.right() / named))) {
        body.append("<td class=\"n\">").append(cell).append("</td>");
      }
      body.append("</tr>\n");
    }
    StringBuilder head = new StringBuilder("<tr><th class=\"label\">Setting</th>");
    for (String title :
        List.of("Runs", "Right", "Wrong", "Not sure", "Sentences", "Stated", "True")) {
      head.append("<th class=\"n\">").append(title).append("</th>");
    }
    return Html.table(head + "</tr>", body);
  }

  private static String line(String style, String x1, String y1, String x2, String y2) {
    return "<line class=\"%s\" x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\"/>"
        .formatted(style, x1, y1, x2, y2);
  }

  private static String text(String style, String x, String y, String text) {
    return "<text class=\"%s\" x=\"%s\" y=\"%s\">%s</text>".formatted(style, x, y, text);
  }

  private static String y(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * (1 - share));
  }

  private static String percent(double share) {
    return Html.number(100 * share, 1) + (Double.isNaN(share) ? "" : "%");
  }
}
