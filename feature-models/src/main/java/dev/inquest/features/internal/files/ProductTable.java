package dev.inquest.features.internal.files;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.features.internal.syntax.FeatureNames;
import dev.inquest.features.internal.syntax.FeatureSyntax;
import dev.inquest.sat.Formula;
import dev.inquest.text.CsvTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of known good products: features as header, and one product a row. */
final class ProductTable {
  static final Option PRODUCTS =
      new Option(
          "products",
          Option.FILE,
          true,
          "Feature models: a table of products that must be possible, one a row.");

  private static final Set<String> TICKS = Set.of("x", "✓", "✔");
  private static final Set<String> PRESENT = Set.of("1", "true", "yes", "y", "+");
  private static final Set<String> ABSENT = Set.of("0", "false", "no", "n", "-");

  private ProductTable() {}

  /** Tells whether a row says yes or no in each cell but its first, as a product would. */
  static boolean mayBe(Input input) {
    return CsvTable.preview(input).stream()
        .skip(1)
        .map(row -> row.cells().stream().skip(1).filter(cell -> !cell.isEmpty()).toList())
        .anyMatch(cells -> !cells.isEmpty() && cells.stream().allMatch(ProductTable::isValue));
  }

  static List<TestCase<Formula>> read(Input input, FeatureSyntax syntax, ReadContext context) {
    FeatureNames features = syntax.features();
    List<CsvTable.Row> rows =
        CsvTable.read(input).rows().stream().filter(row -> !row.isComment()).toList();
    // A title may be a feature's name too, so the header is the row that names the most.
    CsvTable.Row header =
        rows.stream()
            .takeWhile(
                row ->
                    row.cells().stream()
                        .noneMatch(cell -> isValue(cell) && features.find(cell).isEmpty()))
            .max(
                Comparator.comparingLong(
                    row ->
                        row.cells().stream()
                            .filter(cell -> find(cell, syntax).isPresent())
                            .count()))
            .orElseThrow(
                () ->
                    new InputException(
                        input.line(1),
                        "the table has no header",
                        "Name a feature above each column."));
    List<CsvTable.Row> products = rows.subList(rows.indexOf(header) + 1, rows.size());
    if (products.isEmpty()) {
      throw new InputException(
          header.source(), "the table has no product", "Add a row of 1 and 0 for each product.");
    }
    if (header.cells().stream().skip(1).noneMatch(cell -> find(cell, syntax).isPresent())
        && header.cells().size() > 1
        && products.stream()
            .allMatch(row -> !isValue(row.cell(0)) && find(row.cell(0), syntax).isPresent())) {
      throw new InputException(
          header.source(),
          "the table has a feature in each row",
          "Transpose it: name a feature above each column, and give each product a row.");
    }
    // One column may name the products.
    int title =
        IntStream.range(0, header.cells().size())
            .filter(i -> find(header.cell(i), syntax).isEmpty())
            .filter(
                i ->
                    header.cell(i).matches("(?i)(product|name|id|variant|config\\w*)s?( name)?")
                        || (i == 0
                            && (header.cell(0).isEmpty()
                                || products.stream()
                                    .anyMatch(
                                        row -> !row.cell(0).isEmpty() && !isValue(row.cell(0))))))
            .findFirst()
            .orElse(-1);
    Map<Integer, String> columns = new LinkedHashMap<>();
    for (int i = 0; i < header.cells().size(); i++) {
      String cell = header.cell(i);
      if (i != title && !cell.isEmpty()) {
        columns.put(
            i,
            FeatureModel.at(
                header.source(), () -> find(cell, syntax).orElseGet(() -> features.named(cell))));
      }
    }
    if (Set.copyOf(columns.values()).size() < columns.size()) {
      throw new InputException(header.source(), "a feature has two columns", "Remove one of them.");
    }
    // Where features are ticked, a blank says no. Beside 1 and 0 it says nothing.
    boolean ticked =
        products.stream()
            .flatMap(row -> columns.keySet().stream().map(row::cell))
            .map(ProductTable::word)
            .allMatch(cell -> cell.isEmpty() || TICKS.contains(cell));
    List<TestCase<Formula>> tests = new ArrayList<>();
    for (CsvTable.Row row : products) {
      context.cancellation().check();
      String place = input.path().getFileName() + ":" + row.source().line();
      String name =
          title >= 0 && !row.cell(title).isEmpty() ? row.cell(title) + " (" + place + ")" : place;
      List<Sentence<Formula>> choices = new ArrayList<>();
      for (int i = 0; i < Math.max(header.cells().size(), row.cells().size()); i++) {
        String cell = i == title ? "" : word(row.cell(i));
        String feature = columns.get(i);
        if (!cell.isEmpty() && (feature == null || !isValue(cell))) {
          throw new InputException(
              row.source(),
              "'"
                  + row.cell(i)
                  + (feature == null
                      ? "' stands under no feature"
                      : "' does not say whether the product has " + feature),
              "Under each feature write 1 or 0, or tick it with an x.");
        }
        if (feature != null && (ticked || !cell.isEmpty())) {
          Formula literal =
              Formula.literal(feature, TICKS.contains(cell) || PRESENT.contains(cell));
          choices.add(Sentence.of(place + ":" + (i + 1), literal, row.source()));
        }
      }
      tests.add(TestCase.possible("product " + name, choices));
    }
    return tests;
  }

  /** A spreadsheet may have changed the case of a header, or trimmed it. */
  private static Optional<String> find(String cell, FeatureSyntax syntax) {
    return syntax.features().find(cell).or(() -> syntax.features().findLoosely(cell));
  }

  private static String word(String cell) {
    return cell.toLowerCase(Locale.ROOT).replaceFirst("^([01])[.,]0+$", "$1");
  }

  private static boolean isValue(String cell) {
    return Stream.of(TICKS, PRESENT, ABSENT).anyMatch(words -> words.contains(word(cell)));
  }
}
