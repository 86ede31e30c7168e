package dev.inquest.sat.internal.netlist;

import dev.inquest.sat.Formula;
import java.util.List;
import java.util.stream.Stream;

/** One gate. Its output wire is its id. */
public record Gate(String output, GateType type, List<String> inputs) {
  public static Gate of(String output, String type, List<String> inputs) {
    return new Gate(
        Wires.name(output),
        GateType.of(type, inputs.size()),
        inputs.stream().map(Wires::name).toList());
  }

  /** Returns the gates of each type that could stand here, and last those stuck at 0 and 1. */
  List<Gate> retyped() {
    String types =
        switch (inputs.size()) {
          case 0 -> "GND VDD";
          case 1 -> "NOT BUF GND VDD";
          default -> "AND NAND OR NOR XOR XNOR GND VDD";
        };
    return Stream.of(types.split(" "))
        .map(GateType::valueOf)
        .map(other -> new Gate(output, other, other.isConstant() ? List.of() : inputs))
        .toList();
  }

  Formula behaviour() {
    return Formula.iff(Formula.atom(output), type.of(inputs.stream().map(Formula::atom).toList()));
  }
}
