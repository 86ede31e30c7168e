package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** ISCAS netlists: {@code INPUT(a)}, {@code OUTPUT(y)} and {@code y = NAND(a, b)}, one a line. */
public final class BenchFormat extends NetlistFormat {
  private static final Pattern LINE =
      Pattern.compile("\\h*+([^#\\r\\n]*+)[^\\r\\n]*+(?:\\r\\n?|\\n|\\z)");
  private static final Pattern PORT = Pattern.compile("(?i)(INPUT|OUTPUT)\\h*+\\(([^()]*+)\\)");
  private static final Pattern GATE =
      Pattern.compile("(" + Wires.NAME + ")\\h*+=\\h*+(\\w++)\\h*+\\(([^()=]*+)\\)");

  private static final Pattern RAIL = Pattern.compile("(?i)vdd|gnd");
  private static final Pattern CONSTANT =
      Pattern.compile("(" + Wires.NAME + ")\\h*+=\\h*+(" + RAIL + ")");

  private record Bench(Netlist netlist, String text, String lineEnd) implements Parsed {
    @Override
    public String rewrite(Set<String> removed, Map<String, Gate> replacements) {
      StringBuilder out = new StringBuilder();
      int at = 0;
      for (Netlist.Placed placed : netlist.gates()) {
        String wire = placed.gate().output();
        if (removed.contains(wire)) {
          Gate other = replacements.get(wire);
          out.append(text, at, placed.from())
              .append(placed.from() == text.length() ? lineEnd : "")
              .append(other == null ? "INPUT(" + wire + ")" : print(other))
              .append("  # was: ")
              .append(placed.written());
          at = placed.to();
        }
      }
      return out.append(text, at, text.length()).toString();
    }
  }

  @Override
  public String name() {
    return "bench";
  }

  @Override
  public String description() {
    return "ISCAS netlist (.bench) of a combinational circuit.";
  }

  @Override
  public Match match(Input input) {
    Matcher line = LINE.matcher(input.head());
    String first = "";
    while (first.isEmpty() && line.find()) {
      first = trimmed(line.group(1));
    }
    if (PORT.matcher(first).matches()) {
      return Match.BY_CONTENT;
    }
    return input.extension().equals("bench") ? Match.BY_NAME : Match.NONE;
  }

  @Override
  Parsed parse(Input input) {
    Netlist netlist = new Netlist("");
    String text = input.text();
    Matcher line = LINE.matcher(text);
    for (int number = 1; line.find(); number++) {
      String statement = trimmed(line.group(1));
      try {
        if (!statement.isEmpty()) {
          add(statement, line.start(1), input.line(number), netlist);
        }
      } catch (InputException e) {
        throw e.at(input.line(number));
      }
    }
    // ABC takes an undriven wire of such a name as the constant.
    netlist
        .undriven()
        .forEach(
            (wire, source) -> {
              if (RAIL.matcher(wire).matches()) {
                Gate rail = Gate.of(wire, wire, List.of());
                netlist.gate(
                    new Netlist.Placed(rail, print(rail), source, text.length(), text.length()));
              }
            });
    return new Bench(netlist, text, input.lineEnd());
  }

  private static void add(String statement, int from, Source source, Netlist netlist) {
    Matcher port = PORT.matcher(statement);
    if (port.matches()) {
      for (String name : list(port.group(2))) {
        if (port.group(1).equalsIgnoreCase("INPUT")) {
          netlist.input(Wires.name(name), source);
        } else {
          netlist.output(Wires.name(name), source);
        }
      }
      return;
    }
    Gate gate = gate(statement);
    if (gate == null) {
      throw new InputException(
          "this line is no input, output or gate",
          "Write INPUT(a), OUTPUT(y) or y = NAND(a, b), one a line. A comment starts with #.");
    }
    String written = statement.replaceAll("\\h+", " ");
    netlist.gate(new Netlist.Placed(gate, written, source, from, from + statement.length()));
  }

  /** Returns null if the text has not the shape of a gate. */
  static @Nullable Gate gate(String text) {
    Matcher constant = CONSTANT.matcher(text);
    if (constant.matches()) {
      return Gate.of(constant.group(1), constant.group(2), List.of());
    }
    Matcher gate = GATE.matcher(text);
    return gate.matches() ? Gate.of(gate.group(1), gate.group(2), list(gate.group(3))) : null;
  }

  static String print(Gate gate) {
    if (gate.type().isConstant()) {
      return gate.output() + " = " + gate.type().construct();
    }
    String type = gate.type() == GateType.BUF ? "BUFF" : gate.type().name();
    return gate.output() + " = " + type + "(" + String.join(", ", gate.inputs()) + ")";
  }

  private static List<String> list(String text) {
    String plain = text.replaceAll("\\h", " ");
    return plain.isBlank()
        ? List.of()
        : Stream.of(plain.split(",", -1)).map(String::strip).toList();
  }

  /** Drops the spaces and semicolons at the end. */
  private static String trimmed(String text) {
    int end = text.length();
    while (end > 0
        && (Character.isSpaceChar(text.charAt(end - 1))
            || "\t\f;\u001a".indexOf(text.charAt(end - 1)) >= 0)) {
      end--;
    }
    return text.substring(0, end);
  }
}
