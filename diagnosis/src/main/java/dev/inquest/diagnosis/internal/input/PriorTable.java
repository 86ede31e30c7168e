package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.internal.Amounts;
import dev.inquest.text.CsvTable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table of id, fault probability and cost. */
public final class PriorTable {
  private enum Column {
    ID("id", "ids", "label", "name", "sentence", "sentenceid", "axiom"),
    PROBABILITY("p", "prob", "probability", "probabilities", "faultprobability", "prior", "priors"),
    COST("cost", "costs", "effort");

    private final Pattern heading;

    Column(String... headings) {
      heading = Pattern.compile(String.join("|", headings));
    }

    boolean isHeadedBy(String cell) {
      return heading.matcher(cell.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "")).matches();
    }
  }

  private static final String SHAPE = "Put the header 'id,probability,cost' above the rows.";

  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final Map<String, Source> places = new HashMap<>();
  private final Map<String, Double> probabilities = new HashMap<>();
  private final Map<String, Double> costs = new HashMap<>();
  private final boolean pointsMayGroup;
  private int width = Column.values().length;
  private boolean inPercent;

  PriorTable(Input input, Dpi<?> dpi, Consumer<String> warnings) {
    CsvTable table = CsvTable.read(input);
    // Spreadsheets part cells by semicolons where they write a thousand as 1.000.
    pointsMayGroup = table.separator() == ';';
    List<CsvTable.Row> rows = table.rows();
    int start = 0;
    while (start < rows.size() && !isHeader(rows.get(start)) && !isData(rows.get(start), dpi)) {
      start++;
    }
    if (start < rows.size() && isHeader(rows.get(start))) {
      readHeader(rows.get(start++), warnings);
    } else {
      columns.putAll(Map.of(Column.ID, 0, Column.PROBABILITY, 1, Column.COST, 2));
      // With no header to end the title, only a lone cell passes for one.
      start =
          (int)
              rows.stream()
                  .limit(start)
                  .takeWhile(row -> row.isComment() || row.cells().size() == 1)
                  .count();
    }
    for (CsvTable.Row row : rows.subList(start, rows.size())) {
      try {
        if (!row.isComment()) {
          read(row, dpi);
        }
      } catch (InputException e) {
        throw e.at(row.source());
      }
    }
    if (places.isEmpty()) {
      throw new InputException(
          input.line(0),
          "the table names no sentence",
          "Write rows of id, probability and cost, parted by commas, semicolons or tabs.");
    }
  }

  /** Tells such a table from other files, by its header. */
  public static boolean isOne(Input input) {
    return CsvTable.preview(input).stream().anyMatch(PriorTable::isHeader);
  }

  <S> Sentence<S> apply(Sentence<S> sentence) {
    return sentence
        .withProbability(probabilities.getOrDefault(sentence.id(), sentence.probability()))
        .withCost(costs.getOrDefault(sentence.id(), sentence.cost()));
  }

  private static boolean isHeader(CsvTable.Row row) {
    return Stream.of(Column.values())
            .filter(column -> row.cells().stream().anyMatch(column::isHeadedBy))
            .count()
        > 1;
  }

  private static boolean isData(CsvTable.Row row, Dpi<?> dpi) {
    return row.cells().size() > 1 && dpi.sentence(row.cell(0)).isPresent();
  }

  private void readHeader(CsvTable.Row header, Consumer<String> warnings) {
    width = header.cells().size();
    for (int i = 0; i < width; i++) {
      String cell = header.cell(i);
      Column column =
          Stream.of(Column.values()).filter(c -> c.isHeadedBy(cell)).findFirst().orElse(null);
      if (column == null) {
        if (!cell.isEmpty()) {
          warnings.accept(header.source() + ": the column '" + cell + "' is not read");
        }
      } else if (columns.put(column, i) != null) {
        throw new InputException(
            header.source(),
            "'" + cell + "' is a second column for the " + column.name().toLowerCase(Locale.ROOT),
            "Remove or rename one of the two.");
      }
      inPercent |= column == Column.PROBABILITY && cell.contains("%");
    }
    if (!columns.containsKey(Column.ID)) {
      throw new InputException(header.source(), "no column is headed 'id'", SHAPE);
    }
  }

  private void read(CsvTable.Row row, Dpi<?> dpi) {
    if (row.cells().size() > width) {
      throw new InputException(
          "the row has " + row.cells().size() + " cells, and the table " + width + " columns",
          "Remove the extra cells. Between commas, write decimals with a point.");
    }
    String id = cell(row, Column.ID);
    if (id.isEmpty()) {
      throw new InputException(
          "the row has no id", "Give the id of a sentence, or remove the row.");
    }
    Source earlier = places.put(TestCases.byId(dpi, id).id(), row.source());
    if (earlier != null) {
      throw new InputException(
          "the id '" + id + "' is already in line " + earlier.line(), "Keep one of the two rows.");
    }
    String probability = cell(row, Column.PROBABILITY);
    if (!probability.isEmpty()) {
      boolean bare = inPercent && !probability.endsWith("%");
      probabilities.put(id, Amounts.probability(bare ? probability + "%" : probability));
    }
    String cost = cell(row, Column.COST);
    if (!cost.isEmpty()) {
      costs.put(id, Amounts.cost(cost, pointsMayGroup));
    }
  }

  private String cell(CsvTable.Row row, Column column) {
    Integer position = columns.get(column);
    return position == null ? "" : row.cell(position);
  }
}
