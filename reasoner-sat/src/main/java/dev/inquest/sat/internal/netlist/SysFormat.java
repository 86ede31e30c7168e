package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Netlists as four terms: {@code name. [inputs]. [outputs]. [[type,gate,output,input,...],...].}
 */
public final class SysFormat extends NetlistFormat {
  private static final Pattern START =
      Pattern.compile("(?:[\\h\\v]++|[%#][^\\r\\n]*+)*+[\\w-]++[\\h\\v]*+\\.[\\h\\v]*+\\[");

  /**
   * A file's text.
   *
   * @param inputsEnd where the bracket stands that closes the list of inputs
   */
  private record Sys(Netlist netlist, String text, int inputsEnd) implements Parsed {
    @Override
    public String rewrite(Set<String> removed, Map<String, Gate> replacements) {
      List<Netlist.Placed> gates = List.copyOf(netlist.gates());
      StringBuilder out = new StringBuilder(text.substring(0, inputsEnd));
      StringBuilder kept = new StringBuilder();
      for (int i = 0; i < gates.size(); i++) {
        Netlist.Placed placed = gates.get(i);
        String wire = placed.gate().output();
        Gate other = replacements.get(wire);
        if (removed.contains(wire) && other == null) {
          out.append(',').append(wire);
          continue;
        }
        if (!kept.isEmpty()) {
          kept.append(text, gates.get(i - 1).to(), placed.from());
        }
        kept.append(
            other == null ? text.substring(placed.from(), placed.to()) : print(other, placed));
      }
      return out.append(text, inputsEnd, gates.get(0).from())
          .append(kept)
          .append(text, gates.get(gates.size() - 1).to(), text.length())
          .toString();
    }
  }

  @Override
  public String name() {
    return "sys";
  }

  @Override
  public String description() {
    return "Netlist as Prolog terms (.sys), with observations in an .obs file.";
  }

  @Override
  public Match match(Input input) {
    if (START.matcher(input.head()).lookingAt()) {
      return Match.BY_CONTENT;
    }
    return List.of("sys", "obs").contains(input.extension()) ? Match.BY_NAME : Match.NONE;
  }

  @Override
  Parsed parse(Input input) {
    if (ObsFile.matches(input)) {
      throw new InputException(
          "this file holds observations, not a netlist",
          "Name the circuit's .sys file, and add: "
              + Option.together(
                  Option.mention("observations", input.name()), Option.mention("pick", "1")));
    }
    String text = input.text();
    PrologTerms terms = new PrologTerms(text, input.name());
    Netlist netlist = new Netlist(terms.word().text());
    terms.expect(".");
    terms.list(terms::word).forEach(word -> netlist.input(wire(word), word.source()));
    int inputsEnd = terms.end() - 1;
    terms.expect(".");
    terms.list(terms::word).forEach(word -> netlist.output(wire(word), word.source()));
    terms.expect(".");
    terms.list(() -> gate(terms)).forEach(netlist::gate);
    terms.accept(".");
    terms.expect("");
    return new Sys(netlist, text, inputsEnd);
  }

  private static String wire(PrologTerms.Word word) {
    try {
      return Wires.name(word.text());
    } catch (InputException e) {
      throw e.at(word.source());
    }
  }

  /** Reads {@code [type,gate,output,input,...]}. */
  static Netlist.Placed gate(PrologTerms terms) {
    Source source = terms.source();
    int from = terms.start();
    List<String> words = terms.list(() -> terms.word().text());
    try {
      if (words.size() < (words.isEmpty() || !words.get(0).matches("(?i)vdd|gnd") ? 4 : 3)) {
        throw new InputException(
            "a gate needs a type, a name, an output and an input",
            "Write it as in [nand2,gate1,y,a,b].");
      }
      Gate gate = Gate.of(words.get(2), words.get(0), words.subList(3, words.size()));
      return new Netlist.Placed(
          gate, "[" + String.join(",", words) + "]", source, from, terms.end());
    } catch (InputException e) {
      throw e.at(source);
    }
  }

  private static String print(Gate gate, Netlist.Placed old) {
    String type =
        switch (gate.type()) {
          case NOT -> "inverter";
          case BUF -> "buffer";
          case VDD, GND -> gate.type().construct();
          default -> gate.type().construct() + gate.inputs().size();
        };
    String name = old.written().split(",", -1)[1];
    return "["
        + String.join(",", type, name, gate.output())
        + gate.inputs().stream().map(","::concat).collect(Collectors.joining())
        + "]";
  }
}
