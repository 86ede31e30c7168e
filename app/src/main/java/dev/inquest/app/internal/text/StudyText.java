package dev.inquest.app.internal.text;

import dev.inquest.experiments.Summary;
import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.render.Prose;
import java.io.PrintWriter;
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
    List<List<String>> table = new ArrayList<>(List.of(HEADER));
    summary.lines().forEach(line -> table.add(cells(line)));
    if (markdown) {
      table.add(1, Collections.nCopies(HEADER.size(), "---"));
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
    out.println("Questions and sentences are means over the inquiries that were done.");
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
        .put("summary", summary.lines().stream().map(StudyText::json).toList())
        .put("warnings", warnings);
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
