package dev.inquest.experiments;

import dev.inquest.experiments.internal.results.Column;
import dev.inquest.experiments.internal.results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a study's folder holds, in short. */
public final class Summary {
  /**
   * One way of asking, over all problems and runs. The means are over the inquiries that were done,
   * and NaN if none was.
   */
  public record Line(
      String measure,
      String questionMode,
      String engine,
      String prior,
      String user,
      int inquiries,
      int done,
      int atTarget,
      double questions,
      double sentencesJudged) {}

  private final List<Row> rows;
  private final int planned;

  private Summary(List<Row> rows, int planned) {
    this.rows = rows;
    this.planned = planned;
  }

  static Summary of(List<Row> rows, int planned) {
    return new Summary(List.copyOf(rows), planned);
  }

  /** Returns the rows of {@code results.csv}, by the names of the columns. */
  public List<Map<String, String>> rows() {
    return rows.stream().map(Row::byName).toList();
  }

  /** Returns how many rows the study, or its shard, has once it is complete. */
  public int planned() {
    return planned;
  }

  /** Tells whether every inquiry has its row, be it a failed one. */
  public boolean complete() {
    return rows.size() == planned;
  }

  public List<Line> lines() {
    Map<Row, List<Row>> arms = new TreeMap<>(Row.ORDER);
    for (Row row : rows) {
      Row arm = row.key().with(Column.PROBLEM, "").with(Column.RUN, 0);
      arms.computeIfAbsent(arm, unused -> new ArrayList<>()).add(row);
    }
    return arms.values().stream().map(Summary::line).toList();
  }

  private static Line line(List<Row> rows) {
    Row arm = rows.get(0);
    List<Row> done = rows.stream().filter(r -> r.get(Column.OUTCOME).equals(Row.DONE)).toList();
    return new Line(
        arm.get(Column.MEASURE),
        arm.get(Column.QUESTION_MODE),
        arm.get(Column.ENGINE),
        arm.get(Column.PRIOR),
        arm.get(Column.USER),
        rows.size(),
        done.size(),
        (int) done.stream().filter(r -> r.get(Column.AT_TARGET).equals("true")).count(),
        mean(done, Column.QUESTIONS),
        mean(done, Column.SENTENCES_JUDGED));
  }

  private static double mean(List<Row> rows, Column column) {
    return rows.stream()
        .mapToDouble(row -> Double.parseDouble(row.get(column)))
        .average()
        .orElse(Double.NaN);
  }
}
