package dev.inquest.experiments;

import dev.inquest.experiments.internal.results.Column;
import dev.inquest.experiments.internal.results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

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

  /**
   * A line of a study with wrong answers.
   *
   * @param slips the chance of a wrong answer that the inquiries allowed for
   * @param confidence the mean that the inquiries stated which were done; NaN if none did
   */
  public record Reliability(
      Line line,
      double slips,
      double userSlips,
      double userMisbeliefs,
      double userUnsure,
      double confidence) {
    public int wrong() {
      return line.done() - line.atTarget();
    }

    /** Returns how many inquiries named no diagnosis, for whatever reason. */
    public int notSure() {
      return line.inquiries() - line.done();
    }
  }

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
    return arms().map(Summary::line).toList();
  }

  /** Returns the {@link #lines} with their chances of error; none if the study has no such. */
  public List<Reliability> reliabilities() {
    return arms().filter(arm -> arm.get(0).isFallible()).map(Summary::reliability).toList();
  }

  private Stream<List<Row>> arms() {
    Map<Row, List<Row>> arms = new TreeMap<>(Row.ORDER);
    for (Row row : rows) {
      Row arm = row.key().with(Column.PROBLEM, "").with(Column.RUN, 0);
      arms.computeIfAbsent(arm, unused -> new ArrayList<>()).add(row);
    }
    return arms.values().stream();
  }

  private static Reliability reliability(List<Row> rows) {
    List<Row> arm = rows.subList(0, 1);
    return new Reliability(
        line(rows),
        mean(arm, Column.SLIPS),
        mean(arm, Column.USER_SLIPS),
        mean(arm, Column.USER_MISBELIEFS),
        mean(arm, Column.USER_UNSURE),
        mean(done(rows), Column.CONFIDENCE));
  }

  private static List<Row> done(List<Row> rows) {
    return rows.stream().filter(r -> r.get(Column.OUTCOME).equals(Row.DONE)).toList();
  }

  private static Line line(List<Row> rows) {
    Row arm = rows.get(0);
    List<Row> done = done(rows);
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
        .map(row -> row.get(column))
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .average()
        .orElse(Double.NaN);
  }
}
