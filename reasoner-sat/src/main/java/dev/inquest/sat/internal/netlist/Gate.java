package dev.inquest.sat.internal.netlist;

import dev.inquest.sat.Formula;
import java.util.List;

/** One gate. Its output wire is its id. */
public record Gate(String output, GateType type, List<String> inputs) {
  public static Gate of(String output, String type, List<String> inputs) {
    return new Gate(
        Wires.name(output),
        GateType.of(type, inputs.size()),
        inputs.stream().map(Wires::name).toList());
  }

  Formula behaviour() {
    return Formula.iff(Formula.atom(output), type.of(inputs.stream().map(Formula::atom).toList()));
  }
}
