package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.text.CsvTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Observations as a table: wire names as the header, and one observation a row. */
final class ObservationTable {
  private static final Pattern UNMEASURED = Pattern.compile("(?i)|x|-|\\?|#?n/?a|nan");
  private static final Pattern REMARK =
      Pattern.compile("(?i)observation|name|id|test|notes?|comments?|remarks?|date|time");

  private ObservationTable() {}

  /** Returns the observations by their numbers, counted from 1. */
  static Map<Integer, Readings> read(Input input, Netlist netlist) {
    List<CsvTable.Row> rows =
        CsvTable.read(input).rows().stream().filter(r -> !r.isComment()).toList();
    Map<Integer, Readings> observations = new LinkedHashMap<>();
    if (rows.isEmpty()) {
      return observations;
    }
    int top = header(rows, netlist);
    CsvTable.Row header = rows.get(top);
    for (String name : header.cells()) {
      if (!name.isEmpty() && !isRemark(name, netlist) && !netlist.has(name)) {
        InputException unknown = InputException.unknown("wire", name, netlist.wires());
        throw new InputException(
            header.source(),
            unknown.problem(),
            unknown.remedy() + " Head a column 'note' to have it skipped.");
      }
    }
    for (CsvTable.Row row : rows.subList(top + 1, rows.size())) {
      boolean repeatsHeader = row.cells().equals(header.cells()) && !isValues(row);
      Readings readings = new Readings(netlist, row.source());
      for (int column = 0; !repeatsHeader && column < row.cells().size(); column++) {
        String name = header.cell(column);
        String value = row.cell(column);
        if (UNMEASURED.matcher(value).matches() || isRemark(name, netlist)) {
          continue;
        }
        if (name.isEmpty()) {
          throw new InputException(
              row.source(),
              "column " + (column + 1) + " has the value '" + value + "', but no name",
              "Name its wire on line " + header.source().line() + ", or remove the cell.");
        }
        readings.put(name, value);
      }
      if (!readings.isEmpty()) {
        observations.put(observations.size() + 1, readings);
      }
    }
    return observations;
  }

  /**
   * The header names the most wires, and no row of values stands above it. As 0 and 1 can be names
   * too, a row of values is the header only where it is the first.
   */
  private static int header(List<CsvTable.Row> rows, Netlist netlist) {
    int best = 0;
    for (int i = 1; i < rows.size() && !isValues(rows.get(i)); i++) {
      if (isWholeHeader(rows.get(best), netlist)) {
        break;
      }
      long more = wiresIn(rows.get(i), netlist) - wiresIn(rows.get(best), netlist);
      boolean onlyTitles = more == 0 && wiresIn(rows.get(best), netlist) == 0;
      if (more > 0 || (onlyTitles && rows.get(i).cells().size() > rows.get(best).cells().size())) {
        best = i;
      }
    }
    return best;
  }

  /** Below such a row, a longer header starts a second table and must not hide the first. */
  private static boolean isWholeHeader(CsvTable.Row row, Netlist netlist) {
    return wiresIn(row, netlist) > 0
        && row.cells().size() > 1
        && row.cells().stream()
            .allMatch(c -> c.isEmpty() || netlist.has(c) || isRemark(c, netlist));
  }

  private static long wiresIn(CsvTable.Row row, Netlist netlist) {
    return row.cells().stream().distinct().filter(netlist::has).count();
  }

  /** Tells, with no netlist at hand, whether a row is mostly readings. */
  static boolean looksLikeReadings(CsvTable.Row row) {
    long values = row.cells().stream().filter(Wires::isValue).count();
    return values > 1 && 2 * values > row.cells().size();
  }

  private static boolean isValues(CsvTable.Row row) {
    return row.cells().stream().allMatch(cell -> cell.isEmpty() || Wires.isValue(cell));
  }

  private static boolean isRemark(String name, Netlist netlist) {
    return !netlist.has(name) && REMARK.matcher(name).matches();
  }
}
