package dev.inquest.app.internal.text;

import dev.inquest.experiments.Summary;
import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.render.Prose;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the summary of a study. */
public final class StudyText {
  private static final List<String> HEADER =
      List.of(
          "measure",
          "mode",
          "engine",
          "prior",
          "user",
          "done",
          "at target",
          "questions",
          "sentences");
  private static final List<String> FALLIBLE_HEADER =
      List.of(
          "measure",
          "mode",
          "engine",
          "prior",
          "user",
          "errs by",
          "allows for",
          "right",
          "wrong",
          "not sure",
          "confidence",
          "questions",
          "sentences");
  private static final int NAME_COLUMNS = 5;

  private final Summary summary;
  private final Path folder;

  public StudyText(Summary summary, Path folder) {
    this.summary = summary;
    this.folder = folder;
  }

  /** Returns a sentence for each measure and each way in which its inquiries were not done. */
  public static List<String> obstacles(Summary summary) {
    Map<String, List<Map<String, String>>> groups =
        summary.rows().stream()
            .filter(row -> !"done".equals(row.get("outcome")))
            .collect(
                Collectors.groupingBy(
                    row -> row.get("measure") + ", outcome " + row.get("outcome"),
                    TreeMap::new,
                    Collectors.toList()));
    List<String> sentences = new ArrayList<>();
    groups.forEach(
        (name, rows) ->
            sentences.add(
                "%s: %d left out of the means. %s"
                    .formatted(name, rows.size(), rows.get(0).get("message"))));
    return sentences;
  }

  public void table(PrintWriter out, boolean markdown) {
    boolean fallible = !summary.reliabilities().isEmpty();
    List<List<String>> table = new ArrayList<>(List.of(fallible ? FALLIBLE_HEADER : HEADER));
    if (fallible) {
      summary.reliabilities().forEach(line -> table.add(cells(line)));
    } else {
      summary.lines().forEach(line -> table.add(cells(line)));
    }
    if (markdown) {
      table.add(1, Collections.nCopies(table.get(0).size(), "---"));
    }
    for (List<String> cells : table) {
      StringJoiner line = markdown ? new StringJoiner(" | ", "| ", " |") : new StringJoiner("  ");
      for (int i = 0; i < cells.size(); i++) {
        int column = i;
        int width = table.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
        String gap = " ".repeat(width - cells.get(i).length());
        line.add(i < NAME_COLUMNS ? cells.get(i) + gap : gap + cells.get(i));
      }
      out.println(Prose.printable(line.toString()));
    }
    out.println();
    out.println(
        fallible
            ? "'errs by' gives the user's chances to slip, to misbelieve and to be unsure. The last"
                + " three columns are means over the inquiries that ended right or wrong."
            : "Questions and sentences are means over the inquiries that were done.");
    out.println(
        summary.complete()
            ? Prose.printable("Wrote results.csv and report.html in " + folder + ".")
            : "Incomplete: stopped after %d of %d inquiries. The same command resumes."
                .formatted(summary.rows().size(), summary.planned()));
  }

  private static List<String> cells(Summary.Line line) {
    return List.of(
        line.measure(),
        line.questionMode(),
        line.engine(),
        line.prior(),
        line.user(),
        line.done() + "/" + line.inquiries(),
        String.valueOf(line.atTarget()),
        mean(line.questions()),
        mean(line.sentencesJudged()));
  }

  private static List<String> cells(Summary.Reliability arm) {
    List<String> cells = new ArrayList<>(cells(arm.line()).subList(0, NAME_COLUMNS));
    Collections.addAll(
        cells,
        chance(arm.userSlips())
            + "/"
            + chance(arm.userMisbeliefs())
            + "/"
            + chance(arm.userUnsure()),
        chance(arm.slips()),
        String.valueOf(arm.line().atTarget()),
        String.valueOf(arm.wrong()),
        String.valueOf(arm.notSure()),
        Double.isNaN(arm.confidence()) ? "-" : Prose.percent(arm.confidence()),
        mean(arm.line().questions()),
        mean(arm.line().sentencesJudged()));
    return cells;
  }

  private static String chance(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String mean(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.2f", value);
  }

  public JsonObject json(List<String> warnings) {
    return JsonObject.document()
        .put("status", summary.complete() ? "ok" : "undecided")
        .put(
            "message",
            summary.complete() ? null : "The study was stopped. The same command resumes.")
        .put("done", summary.lines().stream().mapToInt(Summary.Line::done).sum())
        .put("complete", summary.complete())
        .put("output", folder.toString())
        .put("inquiries", summary.rows().size())
        .put("planned", summary.planned())
        .put(
            "summary",
            summary.reliabilities().isEmpty()
                ? summary.lines().stream().map(StudyText::json).toList()
                : summary.reliabilities().stream().map(StudyText::json).toList())
        .put("warnings", warnings);
  }

  private static JsonObject json(Summary.Reliability arm) {
    return json(arm.line())
        .put("slips", arm.slips())
        .put("userSlips", arm.userSlips())
        .put("userMisbeliefs", arm.userMisbeliefs())
        .put("userUnsure", arm.userUnsure())
        .put("wrong", arm.wrong())
        .put("notSure", arm.notSure())
        .put("confidence", Double.isNaN(arm.confidence()) ? null : arm.confidence());
  }

  private static JsonObject json(Summary.Line line) {
    JsonObject json =
        new JsonObject()
            .put("measure", line.measure())
            .put("questionMode", line.questionMode())
            .put("engine", line.engine())
            .put("prior", line.prior())
            .put("user", line.user())
            .put("inquiries", line.inquiries())
            .put("done", line.done())
            .put("atTarget", line.atTarget());
    return line.done() == 0
        ? json
        : json.put("questions", line.questions()).put("sentencesJudged", line.sentencesJudged());
  }
}
