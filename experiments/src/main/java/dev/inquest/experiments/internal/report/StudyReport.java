package dev.inquest.experiments.internal.report;

import dev.inquest.experiments.internal.report.Setting.Factor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The page {@code report.html}. */
public final class StudyReport {
  private static final String METHOD =
      """
      <p>A figure after ± is half the width of a 95% confidence interval, by Student’s t. One run gives \
      no interval, and runs that all agree give ± 0, which counts as excluding zero only from six pairs on. \
      An arrowhead marks an interval that leaves the plot. \
      Intervals are not corrected for the number of comparisons: about one in twenty excludes zero by chance.</p>
      <p>A pair is one run of one problem, which has the same target under every setting. It counts if both \
      inquiries finished; “18 of 20” says that two did not, and “1 missed” that one ended at a diagnosis other than its target. \
      “All problems” pools the pairs, and speaks for \
      these problems only. A change in per cent is a ratio of means, with its interval by the delta method. \
      The opening sentence leaves out settings that never finished. Every inquiry is a row of \
      <code>results.csv</code>.</p>
      """;

  private record Section(String id, String title, String body) {}

  private StudyReport() {}

  /**
   * The whole page, to be stored as UTF-8.
   *
   * @param rows the rows of {@code results.csv}, by column name
   * @param settings the study's settings and versions, shown in the order of the map
   */
  public static String html(List<Map<String, String>> rows, Map<String, String> settings) {
    Observations results = new Observations(rows.stream().map(Observation::of).toList());
    FailureTable troubles = new FailureTable(results);
    List<Section> sections = new ArrayList<>();
    ReliabilityPlots reliability = new ReliabilityPlots(results);
    if (results.isFallible() || results.rows().stream().anyMatch(Observation::missed)) {
      sections.add(new Section("right", "How often it ends right", reliability.html()));
    }
    if (results.rows().stream().anyMatch(Observation::finished)) {
      PairedComparisons differences = new PairedComparisons(results);
      sections.add(new Section("means", "Means", MeanEffortPlots.html(results)));
      sections.add(new Section("baseline", "Against the baseline", differences.againstBaseline()));
      sections.add(
          new Section("measures", "Between measures", differences.between(Factor.MEASURE)));
      sections.add(
          new Section("modes", "Between question modes", differences.between(Factor.MODE)));
      sections.add(new Section("waits", "Waits and calls", WaitingTimeTable.html(results)));
    }
    sections.add(new Section("troubles", "What went wrong", troubles.html()));
    sections.add(new Section("settings", "Settings and method", settings(settings) + METHOD));
    sections.removeIf(section -> section.body().isEmpty());

    StringBuilder page =
        new StringBuilder(
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <title>Inquest study</title>
            <style>
            """);
    page.append(style())
        .append("</style>\n</head>\n<body>\n<header>\n<h1>Inquest study <span>")
        .append(Html.count(rows.size(), "inquiry", "inquiries"))
        .append(" · ")
        .append(Html.count(results.byProblem().size(), "problem", "problems"))
        .append(" · ")
        .append(Html.count(results.settings().size(), "setting", "settings"))
        .append("</span></h1>\n<p class=\"finding\">")
        .append(results.isFallible() ? reliability.headline() : new Headline(results).html())
        .append("</p>\n")
        .append(troubles.notice())
        .append("<nav>");
    for (Section section : sections) {
      page.append("<a href=\"#")
          .append(section.id())
          .append("\">")
          .append(section.title())
          .append("</a> ");
    }
    page.append("</nav>\n</header>\n<main>\n");
    for (Section section : sections) {
      page.append("<section id=\"")
          .append(section.id())
          .append("\">")
          .append(Html.element("h2", section.title()))
          .append('\n')
          .append(section.body())
          .append("</section>\n");
    }
    return page.append("</main>\n</body>\n</html>\n").toString();
  }

  private static String settings(Map<String, String> settings) {
    StringBuilder list = new StringBuilder();
    settings.forEach(
        (name, value) ->
            list.append(Html.element("dt", name)).append(Html.element("dd", value)).append('\n'));
    return settings.isEmpty() ? "" : "<dl>\n" + list + "</dl>\n";
  }

  private static String style() {
    try (InputStream in =
        Objects.requireNonNull(StudyReport.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
