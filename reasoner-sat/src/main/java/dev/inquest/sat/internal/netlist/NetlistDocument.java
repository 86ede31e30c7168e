package dev.inquest.sat.internal.netlist;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.sat.Formula;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A netlist file. Its repair cuts the broken gates out, or puts others in their place. */
record NetlistDocument(Dpi<Formula> dpi, Input subject, NetlistFormat.Parsed parsed)
    implements Document<Formula> {
  @Override
  public byte[] rewrite(Set<String> removed, List<Formula> added, Path target) {
    if (dpi.positions(removed).isEmpty() && added.isEmpty()) {
      return subject.bytes().clone();
    }
    CircuitSyntax syntax = (CircuitSyntax) dpi.syntax();
    Map<String, Gate> replacements = new HashMap<>();
    for (Formula formula : added) {
      Gate gate = syntax.gate(formula);
      if (gate == null
          || !removed.contains(gate.output())
          || replacements.put(gate.output(), gate) != null) {
        throw new InputException(
            subject.line(0),
            "a netlist cannot state the positive test case " + syntax.print(formula),
            "It can only take a gate in place of a removed one. Give readings as an observation,"
                + " with "
                + Option.mention("observe")
                + ".");
      }
    }
    return subject.encode(parsed.rewrite(removed, replacements));
  }
}
