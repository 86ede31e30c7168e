package dev.inquest.sat.internal.netlist;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.Atoms;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A netlist file. Its repair cuts the broken gates out, or puts others in their place. */
record NetlistDocument(Dpi<Formula> dpi, Input subject, NetlistFormat.Parsed parsed)
    implements Document<Formula> {
  @Override
  public Map<Input, byte[]> amend(Amendment<Formula> amendment, Function<Input, Path> target) {
    List<Formula> gates = new ArrayList<>(amendment.added());
    amendment
        .replaced()
        .forEach(
            (wire, with) -> {
              if (!with.isEmpty()) {
                gates.add(driver(wire, Formula.and(with)));
              }
            });
    return Map.of(subject, rewrite(amendment.removed(), gates, target.apply(subject)));
  }

  /** Returns the gate that a replacement is, also if it was typed as a formula or a reading. */
  private Formula driver(String wire, Formula with) {
    CircuitSyntax syntax = (CircuitSyntax) dpi.syntax();
    Gate typed = syntax.gate(with);
    if (typed != null && typed.output().equals(wire)) {
      return with;
    }
    List<String> inputs =
        Atoms.of(with).stream().map(Formula.Atom::name).filter(name -> !name.equals(wire)).toList();
    for (Gate gate : new Gate(wire, GateType.AND, inputs).retyped()) {
      if (with.equals(gate.behaviour())
          || (inputs.isEmpty()
              && with.equals(Formula.literal(wire, gate.type() == GateType.VDD)))) {
        return syntax.behaviour(gate);
      }
    }
    throw new InputException(
        subject.line(0),
        "a netlist cannot state " + syntax.print(with) + " in place of the gate '" + wire + "'",
        "Write one gate that drives this wire, such as %s = NAND(a, b) or %1$s = gnd."
            .formatted(wire));
  }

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
