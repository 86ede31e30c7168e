package dev.inquest.sat.internal.netlist;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Device;
import dev.inquest.core.Dpi;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.PropositionalLogic;
import dev.inquest.sat.internal.syntax.PropositionalSyntax;
import dev.inquest.text.LineComments;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a diagnosis problem of a netlist, its observations and its probe costs. */
public final class NetlistProblem {
  public static final List<Option> OPTIONS =
      Stream.concat(ObservationOptions.OPTIONS.stream(), ProbeCosts.OPTIONS.stream()).toList();

  private NetlistProblem() {}

  public static Dpi<Formula> of(Netlist netlist, List<String> observations) {
    netlist.check();
    Map<String, Readings> seen = new LinkedHashMap<>();
    for (String text : observations) {
      String name = "observation " + (seen.size() + 1);
      seen.put(name, Readings.parse(text, netlist, Source.of(name)));
    }
    return reduce(
        netlist, new PropositionalSyntax(), seen, new ProbeCosts(netlist), Cancellation.NEVER);
  }

  public static Dpi<Formula> read(Netlist netlist, Input file, ReadContext context) {
    netlist.check();
    PropositionalSyntax shared = (PropositionalSyntax) context.syntax(new PropositionalLogic());
    ProbeCosts costs = new ProbeCosts(netlist);
    if (!context.isMain()) {
      return reduce(netlist, shared, Map.of(), costs, context.cancellation());
    }
    costs.read(context);
    return reduce(
            netlist,
            shared,
            ObservationOptions.read(netlist, file, context),
            costs,
            context.cancellation())
        .toBuilder()
        .comments(new LineComments(file, NetlistProblem::comment))
        .build();
  }

  /** In Verilog, "#" before a number or a bracket is a delay. */
  private static String comment(String line) {
    Matcher mark = Pattern.compile("(?<!\\S)(//|#(?![\\d(]))").matcher(line);
    return mark.find() ? line.substring(mark.start()) : "";
  }

  private static Dpi<Formula> reduce(
      Netlist netlist,
      PropositionalSyntax shared,
      Map<String, Readings> observations,
      ProbeCosts costs,
      Cancellation cancellation) {
    CircuitSyntax syntax = new CircuitSyntax(netlist, shared);
    Device<Formula> device = new Device<>(PropositionalLogic.NAME, syntax);
    for (Netlist.Placed placed : netlist.gates()) {
      cancellation.check();
      device.component(
          Sentence.of(placed.gate().output(), syntax.behaviour(placed.gate()), placed.source())
              .writtenAs(placed.written()));
    }
    observations.forEach(
        (name, seen) ->
            device.observation(
                name, Sentence.of(syntax.id(seen.formula()), seen.formula(), seen.source())));
    for (String wire : netlist.wires()) {
      costs
          .of(wire)
          .ifPresent(
              cost -> device.probe(wire, Formula.atom(wire), Formula.literal(wire, false), cost));
    }
    return device.toDpi();
  }
}
