package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.core.input.internal.Amounts;
import dev.inquest.text.CsvTable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** What it costs to probe each wire, and which wires are out of reach. */
final class ProbeCosts {
  private static final Option COST =
      new Option(
          "probe-cost",
          "WIRE=COST",
          true,
          "The effort to probe a wire; * is every other. Default 1.");
  private static final Option UNREACHABLE =
      new Option(
          "unreachable",
          "WIRE,WIRE",
          true,
          "Wires that cannot be probed; * is every wire with no cost given.");
  static final Option TABLE =
      new Option(
          "probe-costs",
          Option.FILE,
          false,
          "A table of wires, each with its cost or 'unreachable'.");
  static final List<Option> OPTIONS = List.of(COST, UNREACHABLE, TABLE);

  private static final String OTHERS = "*";
  private static final String OUT_OF_REACH = "unreachable";

  private final Netlist netlist;
  private final Map<String, OptionalDouble> costs = new HashMap<>();

  ProbeCosts(Netlist netlist) {
    this.netlist = netlist;
  }

  /** Reads the table, and then the options, which win over it. */
  void read(ReadContext context) {
    context.values(TABLE).forEach(file -> costs.putAll(table(context.open(Path.of(file)))));
    Map<String, OptionalDouble> given = new HashMap<>();
    for (String text : context.values(COST)) {
      Source source = Source.of(Option.mention(COST.name(), "\"" + text + "\""));
      List<Map.Entry<String, String>> pairs = Readings.pairs(text);
      if (pairs.isEmpty()) {
        throw new InputException(
            source, "this is no list of costs", "Give each wire its cost, as in: a=2 b=0.5");
      }
      pairs.forEach(pair -> put(pair.getKey(), () -> cost(pair.getValue(), false), source, given));
    }
    for (String text : context.values(UNREACHABLE)) {
      for (String wire : text.strip().split("[,;\\h]+", -1)) {
        put(wire, OptionalDouble::empty, Source.of(Option.mention(UNREACHABLE.name())), given);
      }
    }
    costs.putAll(given);
  }

  /** Returns nothing for a wire that is out of reach. */
  OptionalDouble of(String wire) {
    return costs.getOrDefault(
        wire, costs.getOrDefault(OTHERS, OptionalDouble.of(Sentence.DEFAULT_COST)));
  }

  private Map<String, OptionalDouble> table(Input file) {
    Map<String, OptionalDouble> found = new HashMap<>();
    int wireColumn = 0;
    int costColumn = 1;
    int width = 2;
    CsvTable table = CsvTable.read(file);
    for (CsvTable.Row row : table.rows()) {
      if (found.isEmpty() && isHeader(row)) {
        List<String> titles = titles(row);
        wireColumn = titles.indexOf("wire");
        costColumn = titles.indexOf("cost");
        width = titles.size();
      }
      String wire = row.cell(wireColumn);
      String cost = row.cell(costColumn);
      boolean heading =
          found.isEmpty()
              && (cost.equalsIgnoreCase("cost")
                  || !(netlist.has(wire) || wire.equals(OTHERS) || isCost(cost)));
      if (!row.isComment() && !heading) {
        if (row.cells().size() > width) {
          throw new InputException(
              row.source(),
              "the row has " + row.cells().size() + " cells, and the table " + width + " columns",
              "Between commas, write decimals with a point. Further columns need a header with"
                  + " 'wire' and 'cost'.");
        }
        // Spreadsheets part cells by semicolons where they write a thousand as 1.000.
        put(wire, () -> cost(cost, table.separator() == ';'), row.source(), found);
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          file.line(0),
          "the table gives no wire a cost",
          "Write a wire and its cost, or 'unreachable', in each row.");
    }
    return found;
  }

  static boolean isHeader(CsvTable.Row row) {
    return titles(row).containsAll(List.of("wire", "cost"));
  }

  private static List<String> titles(CsvTable.Row row) {
    return row.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
  }

  private void put(
      String name,
      Supplier<OptionalDouble> reader,
      Source source,
      Map<String, OptionalDouble> into) {
    try {
      String wire = name.equals(OTHERS) ? name : netlist.wire(name);
      OptionalDouble cost = reader.get();
      OptionalDouble earlier = into.put(wire, cost);
      if (earlier != null && !earlier.equals(cost)) {
        throw new InputException(
            "the wire '" + wire + "' is given twice, in different ways", "Keep one of them.");
      }
    } catch (InputException e) {
      throw e.at(source);
    }
  }

  private static boolean isCost(String text) {
    return text.equalsIgnoreCase(OUT_OF_REACH) || Amounts.isNumber(text);
  }

  private static OptionalDouble cost(String text, boolean pointsMayGroup) {
    if (!isCost(text) || text.startsWith("-")) {
      throw new InputException(
          "'" + text + "' is no cost",
          "Write a number of 0 or more with no unit or thousands separator, or 'unreachable'.");
    }
    return text.equalsIgnoreCase(OUT_OF_REACH)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Amounts.cost(text, pointsMayGroup));
  }
}
