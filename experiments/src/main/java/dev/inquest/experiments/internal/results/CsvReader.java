package dev.inquest.experiments.internal.results;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.text.CsvTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads results.csv, also after a spreadsheet has saved it. */
final class CsvReader {
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,30}([.,]\\d{1,30})?([eE][-+]?\\d{1,2})?");

  private final char separator;
  private final List<Column> columns;

  private CsvReader(String header, List<Column> expected) {
    separator = CsvTable.guessSeparator(header);
    Map<String, Column> known = new LinkedHashMap<>();
    expected.forEach(column -> known.put(column.header(), column));
    columns = new ArrayList<>();
    for (String name : cells(header)) {
      // Resuming writes the file again, and would lose a column that the user has added.
      Column column = known.remove(name.strip().toLowerCase(Locale.ROOT));
      if (column == null) {
        throw problem("'" + name + "' is not among the columns of a study, or is repeated");
      }
      columns.add(column);
    }
    if (!known.isEmpty()) {
      throw problem("of the columns of a study, it lacks " + String.join(", ", known.keySet()));
    }
  }

  /** Returns the rows, without a last one that a kill has torn. */
  static List<Row> read(Path file, List<Column> columns) throws IOException {
    if (!Files.exists(file)) {
      return List.of();
    }
    String text = text(file);
    if (Csv.header(columns).startsWith(text)) {
      return List.of();
    }
    List<String> lines = text.lines().toList();
    // Only a row with a message can be torn and still have all its cells.
    boolean whole = text.endsWith("\n") || text.endsWith("\r") || text.endsWith(Row.DONE + ",");
    int number = 1;
    try {
      CsvReader reader = new CsvReader(lines.get(0), columns);
      List<Row> rows = new ArrayList<>();
      for (number = 2; number <= lines.size() - (whole ? 0 : 1); number++) {
        List<String> cells = reader.cells(lines.get(number - 1));
        if (!cells.isEmpty()) {
          rows.add(reader.row(cells));
        }
      }
      return rows;
    } catch (InputException e) {
      throw e.at(new Source(file.toString(), number));
    }
  }

  private static String text(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    // A kill may have cut a character in two, in a last row that is dropped as torn.
    for (int i = bytes.length - 1; i >= 0 && bytes[i] < 0; i--) {
      bytes[i] = '?';
    }
    return Folder.text(file, bytes);
  }

  /** Leaves out the empty cells at the end, and the spaces around a cell without quotes. */
  private List<String> cells(String line) {
    try {
      List<String> cells = new ArrayList<>(CsvTable.cells(line, separator));
      cells.replaceAll(
          cell -> line.contains('"' + cell.replace("\"", "\"\"") + '"') ? cell : cell.strip());
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return cells;
    } catch (InputException e) {
      throw problem("this is no row of a study: a quote is out of place");
    }
  }

  private Row row(List<String> cells) {
    Map<Column, String> values = new EnumMap<>(Column.class);
    for (int i = 0; i < columns.size(); i++) {
      values.put(columns.get(i), value(columns.get(i), i < cells.size() ? cells.get(i) : ""));
    }
    Row row = new Row(values);
    String outcome = row.get(Column.OUTCOME);
    boolean counted =
        !row.get(Column.QUESTIONS).isEmpty() && !row.get(Column.SENTENCES_JUDGED).isEmpty();
    if (cells.size() > columns.size()
        || !row.get(Column.RUN).matches("\\d{1,9}")
        || !row.get(Column.AT_TARGET).matches("true|false|")
        || columns.stream().anyMatch(column -> column.isChance() && row.get(column).isEmpty())
        || !outcome.matches("[a-z-]+")
        || (outcome.equals(Row.DONE) && !counted)) {
      throw problem("this is no row of a study");
    }
    return row;
  }

  private static String value(Column column, String cell) {
    if (column == Column.AT_TARGET) {
      return cell.toLowerCase(Locale.ROOT);
    }
    if (!column.isNumber() || cell.isEmpty()) {
      return cell.startsWith("'") ? cell.substring(1) : cell;
    }
    if (!NUMBER.matcher(cell).matches()) {
      throw problem("this is no row of a study: its " + column.header() + " is '" + cell + "'");
    }
    BigDecimal number = new BigDecimal(cell.replace(',', '.'));
    boolean time = column == Column.WAIT_MEAN_MS || column == Column.WAIT_MAX_MS;
    return (time ? number : number.stripTrailingZeros()).toPlainString();
  }

  private static InputException problem(String problem) {
    return new InputException(
        problem, "Restore the file or mend that line, or give another output folder.");
  }

  static InputException damaged(Path file, int line, String problem) {
    return problem(problem).at(new Source(file.toString(), line));
  }
}
