package dev.inquest.sat.builder;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.netlist.Gate;
import dev.inquest.sat.internal.netlist.Netlist;
import dev.inquest.sat.internal.netlist.NetlistProblem;
import dev.inquest.sat.internal.netlist.Wires;
import java.util.List;

/**
 * Builds a combinational circuit from its parts, in any order. Each gate is a suspect, and each
 * wire a probe. Bad input, such as a loop or a wire that nothing drives, throws an {@link
 * InputException} with the source of the part at fault.
 */
public final class NetlistBuilder {
  private final Netlist netlist = new Netlist("");

  /** Returns the options for observations and probe costs, which a format must declare. */
  public static List<Option> options() {
    return NetlistProblem.OPTIONS;
  }

  /** Adds a wire that is set from outside. */
  public NetlistBuilder input(String wire, Source source) {
    return add(source, () -> netlist.input(Wires.name(wire), source));
  }

  /** Marks a wire as one that the circuit shows. */
  public NetlistBuilder output(String wire, Source source) {
    return add(source, () -> netlist.output(Wires.name(wire), source));
  }

  /**
   * Adds a gate, whose id is its output wire.
   *
   * @param type and, nand, or, nor, xor, xnor, not, buf, vdd or gnd, in any letter case
   */
  public NetlistBuilder gate(String output, String type, List<String> inputs, Source source) {
    String text = output + " = " + type + "(" + String.join(", ", inputs) + ")";
    return add(
        source,
        () -> netlist.gate(new Netlist.Placed(Gate.of(output, type, inputs), text, source, 0, 0)));
  }

  private NetlistBuilder add(Source source, Runnable part) {
    try {
      part.run();
      return this;
    } catch (InputException e) {
      throw e.at(source);
    }
  }

  /** Returns the problem with these observations, each such as {@code a=1 b=0}. */
  public Dpi<Formula> build(List<String> observations) {
    return NetlistProblem.of(netlist, observations);
  }

  /** Returns the problem of a file, with what the user gave as {@link #options}. */
  public Dpi<Formula> build(Input file, ReadContext context) {
    return NetlistProblem.read(netlist, file, context);
  }
}
