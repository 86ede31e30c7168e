package dev.inquest.experiments.internal.results;

import dev.inquest.text.CsvTable;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes results.csv. A row is one line, so a kill can tear only the last. */
final class Csv {
  private static final List<Column> COLUMNS = List.of(Column.values());

  /** Cells that a spreadsheet would run as a formula, or that begin with the escape mark. */
  private static final Pattern FORMULA = Pattern.compile("'|\\s*[-=+@]");

  static final String HEADER =
      COLUMNS.stream().map(Column::header).collect(Collectors.joining(",", "", "\n"));

  private Csv() {}

  static String line(Row row) {
    return CsvTable.line(COLUMNS.stream().map(c -> guarded(c, row.get(c))).toList(), ',') + "\n";
  }

  static String table(List<Row> rows) {
    return rows.stream().map(Csv::line).collect(Collectors.joining("", HEADER, ""));
  }

  private static String guarded(Column column, String cell) {
    return !column.isNumber() && FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }
}
