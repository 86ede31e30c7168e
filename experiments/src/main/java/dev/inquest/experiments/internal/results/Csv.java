package dev.inquest.experiments.internal.results;

import dev.inquest.text.CsvTable;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes results.csv. A row is one line, so a kill can tear only the last. */
final class Csv {
  /** Cells that a spreadsheet would run as a formula, or that begin with the escape mark. */
  private static final Pattern FORMULA = Pattern.compile("'|\\s*[-=+@]");

  private Csv() {}

  static String header(List<Column> columns) {
    return columns.stream().map(Column::header).collect(Collectors.joining(",", "", "\n"));
  }

  static String line(Row row) {
    return CsvTable.line(row.columns().stream().map(c -> guarded(c, row.get(c))).toList(), ',')
        + "\n";
  }

  static String table(List<Column> columns, List<Row> rows) {
    return rows.stream().map(Csv::line).collect(Collectors.joining("", header(columns), ""));
  }

  private static String guarded(Column column, String cell) {
    return !column.isNumber() && FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }
}
