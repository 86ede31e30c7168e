package dev.inquest.sat.internal.netlist;

import dev.inquest.core.Device;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.PropositionalLogic;
import dev.inquest.sat.internal.syntax.PropositionalSyntax;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the netlist formats share: the options, and the way from a netlist to a problem. */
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
    return Stream.concat(Observations.OPTIONS.stream(), ProbeCosts.OPTIONS.stream()).toList();
  }

  @Override
  public Document<Formula> read(Input input, ReadContext context) {
    Parsed parsed = parse(input);
    Netlist netlist = parsed.netlist();
    netlist.check();
    CircuitSyntax syntax =
        new CircuitSyntax(netlist, (PropositionalSyntax) context.syntax(new PropositionalLogic()));
    Device<Formula> device = new Device<>(PropositionalLogic.NAME, syntax);
    for (Netlist.Placed placed : netlist.gates()) {
      context.cancellation().check();
      device.component(
          Sentence.of(placed.gate().output(), syntax.behaviour(placed.gate()), placed.source())
              .writtenAs(placed.written()));
    }
    ProbeCosts costs = new ProbeCosts(netlist);
    if (context.isMain()) {
      costs.read(context);
      Observations.read(netlist, input, context)
          .forEach(
              (name, seen) ->
                  device.observation(
                      name, Sentence.of(syntax.id(seen.formula()), seen.formula(), seen.source())));
    }
    for (String wire : netlist.wires()) {
      costs
          .of(wire)
          .ifPresent(
              cost -> device.probe(wire, Formula.atom(wire), Formula.literal(wire, false), cost));
    }
    return new NetlistDocument(device.toDpi(), input, parsed, syntax);
  }
}
