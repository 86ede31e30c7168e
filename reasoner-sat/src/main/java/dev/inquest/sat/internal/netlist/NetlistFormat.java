package dev.inquest.sat.internal.netlist;

import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;
import dev.inquest.text.CsvTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the netlist formats share: their options and their kind of document. */
abstract class NetlistFormat implements Format {
  /** A netlist, and the way to write its file again. */
  interface Parsed {
    Netlist netlist();

    /** Returns the text without the removed gates. A wire that is left undriven is an input. */
    String rewrite(Set<String> removed, Map<String, Gate> replacements);
  }

  abstract Parsed parse(Input input);

  @Override
  public List<Option> options() {
    return NetlistProblem.OPTIONS;
  }

  @Override
  public Optional<String> role(Input input) {
    if (ObsFile.matches(input)) {
      return Optional.of(ObservationOptions.FILES.name());
    }
    if (match(input) != Match.NONE) {
      return Optional.empty();
    }
    List<CsvTable.Row> rows = CsvTable.preview(input);
    if (rows.stream().anyMatch(ProbeCosts::isHeader)) {
      return Optional.of(ProbeCosts.TABLE.name());
    }
    return rows.stream().skip(1).anyMatch(ObservationTable::looksLikeReadings)
        ? Optional.of(ObservationOptions.FILES.name())
        : Optional.empty();
  }

  @Override
  public Document<Formula> read(Input input, ReadContext context) {
    Parsed parsed = parse(input);
    return new NetlistDocument(
        NetlistProblem.read(parsed.netlist(), input, context), input, parsed);
  }
}
