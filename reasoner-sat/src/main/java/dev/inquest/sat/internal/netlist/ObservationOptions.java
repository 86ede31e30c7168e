package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.core.internal.ObservationWarnings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gathers the observations that the options give. */
final class ObservationOptions {
  private static final Option OBSERVE =
      new Option("observe", "READINGS", true, "One observation of a circuit, as in \"a=1 b=0\".");
  static final Option FILES =
      new Option(
          "observations",
          Option.FILE,
          true,
          "Observations of a circuit: a table with wire names as its header, or an .obs file.");
  private static final Option PICK =
      new Option("pick", "N,N", true, "Takes only these observations of the file, by number.");
  static final List<Option> OPTIONS = List.of(OBSERVE, FILES, PICK);

  private static final int LONGEST_QUOTED = 40;

  private final Map<String, Readings> named = new LinkedHashMap<>();
  private final Netlist netlist;
  private final ReadContext context;

  private ObservationOptions(Netlist netlist, ReadContext context) {
    this.netlist = netlist;
    this.context = context;
  }

  /** Returns the observations by name: those of the files first. */
  static Map<String, Readings> read(Netlist netlist, Input circuit, ReadContext context) {
    ObservationOptions all = new ObservationOptions(netlist, context);
    List<String> files = context.values(FILES);
    List<String> picks = context.values(PICK);
    if (!picks.isEmpty() && files.size() != 1) {
      throw new InputException(
          Source.of(Option.mention(PICK.name())),
          "it needs one file to pick from",
          "Give " + Option.mention(FILES.name(), "FILE") + " once.");
    }
    files.forEach(file -> all.addFile(context.open(Path.of(file)), picks));
    for (String text : context.values(OBSERVE)) {
      String shown =
          text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
      all.add(Readings.parse(text, netlist, Source.of("observation \"" + shown + "\"")), 0);
    }
    if (all.named.isEmpty()) {
      context.warn(
          circuit.line(0),
          ObservationWarnings.NONE
              + " Add "
              + Option.mention(OBSERVE.name(), "\"a=1 b=0\"")
              + " or "
              + Option.mention(FILES.name(), "FILE")
              + ".");
    } else if (!netlist.gates().isEmpty()
        && all.named.values().stream().allMatch(Readings::onlyOfInputs)) {
      context.warn(
          circuit.line(0), ObservationWarnings.ONLY_INPUTS + " Add what the outputs read.");
    }
    return all.named;
  }

  private void addFile(Input file, List<String> picks) {
    boolean terms = ObsFile.matches(file);
    Map<Integer, Readings> found =
        terms ? ObsFile.read(file, netlist, context) : ObservationTable.read(file, netlist);
    if (found.isEmpty()) {
      throw new InputException(
          file.line(0),
          "the file holds no observation",
          "Write the wires' names in one row, and each observation's 0s and 1s in a row below.");
    }
    String range = Collections.min(found.keySet()) + " to " + Collections.max(found.keySet());
    if (picks.isEmpty()) {
      if (terms && found.size() > 1) {
        throw new InputException(
            file.line(0),
            "each of these " + found.size() + " observations is a problem of its own",
            "Choose one with " + Option.mention(PICK.name(), "N") + ", from " + range + ".");
      }
      found.values().forEach(readings -> add(readings, 0));
      return;
    }
    SortedMap<Integer, Readings> picked = new TreeMap<>();
    for (String pick : String.join(",", picks).strip().split("[,\\h]+", -1)) {
      Readings readings = pick.matches("\\d{1,9}") ? found.get(Integer.valueOf(pick)) : null;
      if (readings == null) {
        throw new InputException(
            file.line(0), "there is no observation '" + pick + "'", "Pick from " + range + ".");
      }
      picked.put(Integer.valueOf(pick), readings);
    }
    picked.forEach((number, readings) -> add(readings, number));
  }

  /** A name holds the position, as that is how a dialogue refers to a scenario. */
  private void add(Readings readings, int picked) {
    int position = named.size() + 1;
    String origin = picked == 0 || picked == position ? "" : " (no. " + picked + " of the file)";
    named.put("observation " + position + origin, readings);
  }
}
