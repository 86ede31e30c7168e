package dev.inquest.experiments.internal.results;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One inquiry's line in results.csv. No cell holds a line break. */
public record Row(Map<Column, String> cells) {
  public static final Row EMPTY = new Row(Map.of());
  public static final String DONE = "done";

  public static final Comparator<Row> ORDER =
      Comparator.<Row, String>comparing(row -> row.get(Column.PROBLEM))
          .thenComparing(row -> row.get(Column.QUESTION_MODE))
          .thenComparing(row -> row.get(Column.ENGINE))
          .thenComparing(row -> row.get(Column.PRIOR))
          .thenComparing(row -> row.get(Column.USER))
          .thenComparing(row -> row.get(Column.MEASURE))
          // Decimals from 0 to 1 sort as text.
          .thenComparing(row -> row.get(Column.USER_SLIPS))
          .thenComparing(row -> row.get(Column.USER_MISBELIEFS))
          .thenComparing(row -> row.get(Column.USER_UNSURE))
          .thenComparing(row -> row.get(Column.SLIPS))
          .thenComparingInt(row -> Integer.parseInt(row.get(Column.RUN)));

  private static final Set<Column> KEY =
      Set.of(
          Column.PROBLEM,
          Column.QUESTION_MODE,
          Column.ENGINE,
          Column.PRIOR,
          Column.USER,
          Column.MEASURE,
          Column.SLIPS,
          Column.USER_SLIPS,
          Column.USER_MISBELIEFS,
          Column.USER_UNSURE,
          Column.RUN);
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]+");

  public Row {
    cells = Map.copyOf(cells);
  }

  public static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  /** Writes a number as it is read back from the file. */
  public static String decimal(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Tells whether this is of a study with wrong answers. */
  public boolean isFallible() {
    return !get(Column.SLIPS).isEmpty();
  }

  List<Column> columns() {
    return Column.all(isFallible());
  }

  public String get(Column column) {
    return cells.getOrDefault(column, "");
  }

  public Row with(Column column, Object value) {
    Map<Column, String> changed = new HashMap<>(cells);
    changed.put(column, oneLine(value.toString()));
    return new Row(changed);
  }

  /** Returns the cells that tell this inquiry from all others of its study. */
  public Row key() {
    return new Row(KEY.stream().collect(Collectors.toMap(column -> column, this::get)));
  }

  public Map<String, String> byName() {
    Map<String, String> named = new LinkedHashMap<>();
    for (Column column : columns()) {
      named.put(column.header(), get(column));
    }
    return Collections.unmodifiableMap(named);
  }
}
