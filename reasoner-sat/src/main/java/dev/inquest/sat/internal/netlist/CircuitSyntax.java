package dev.inquest.sat.internal.netlist;

import dev.inquest.core.Correction;
import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.Syntax;
import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.AtomNames;
import dev.inquest.sat.internal.syntax.Atoms;
import dev.inquest.sat.internal.syntax.PropositionalSyntax;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The sentences about one circuit: readings such as {@code a=1 b=0}, gates as a netlist writes
 * them, and propositional formulas over its wires.
 */
final class CircuitSyntax implements Syntax<Formula> {
  /** A quoted name, or a word; either may have a value. */
  private static final Pattern OPERAND =
      Pattern.compile(
          "(\"[^\"]*+\"|[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.]*+)(?:\\h*+=\\h*+(\\w++))?");

  private final Netlist netlist;
  private final PropositionalSyntax shared;
  private final Map<Formula, Gate> gates = new ConcurrentHashMap<>();

  CircuitSyntax(Netlist netlist, PropositionalSyntax shared) {
    this.netlist = netlist;
    this.shared = shared;
    netlist.wires().forEach(wire -> shared.add(Formula.atom(wire)));
  }

  /** Returns a gate's formula, and notes which gate that stands for. */
  Formula behaviour(Gate gate) {
    Formula formula = gate.behaviour();
    gates.putIfAbsent(formula, gate);
    shared.noteGate(formula);
    return formula;
  }

  @Nullable Gate gate(Formula formula) {
    return gates.get(formula);
  }

  @Override
  public Formula parse(String written) {
    String text = written.strip();
    boolean readings = !Readings.pairs(text).isEmpty();
    Gate gate = !readings && text.startsWith("[") ? term(text) : BenchFormat.gate(text);
    if (readings && gate == null) {
      return Readings.parse(text, netlist, Source.NONE).formula();
    }
    Formula formula =
        gate != null
            ? gate.behaviour()
            : new PropositionalSyntax().parse(OPERAND.matcher(text).replaceAll(this::operand));
    refuseNewNames(formula);
    return gate != null ? behaviour(gate) : formula;
  }

  private static Gate term(String text) {
    PrologTerms terms = new PrologTerms(text, "");
    Gate gate = SysFormat.gate(terms).gate();
    terms.expect("");
    return gate;
  }

  /** Puts {@code a=0} and a wire named 1 in a form that the propositional parser takes. */
  private String operand(MatchResult match) {
    String name = match.group(1);
    String value = match.group(2);
    boolean digit = name.matches("[01]") && netlist.has(name);
    String sign = value == null || Wires.value(name, value) ? "" : "!";
    return Matcher.quoteReplacement(sign + (digit ? AtomNames.typed(name) : name));
  }

  private void refuseNewNames(Formula formula) {
    for (Formula.Atom atom : Atoms.of(formula)) {
      if (!shared.knows(atom)) {
        throw InputException.unknown("wire", atom.name(), netlist.wires());
      }
    }
  }

  @Override
  public List<List<Formula>> corrections(Correction<Formula> task) {
    Gate gate = gates.get(task.wrong());
    return gate == null
        ? shared.corrections(task)
        : gate.retyped().stream().map(other -> List.of(behaviour(other))).toList();
  }

  /** Another gate than the netlist's is shown as it would stand there. */
  @Override
  public String print(Formula formula) {
    Gate gate = gates.get(formula);
    return gate == null || netlist.has(gate) ? plain(formula) : BenchFormat.print(gate);
  }

  private String plain(Formula formula) {
    List<Formula> parts =
        formula instanceof Formula.Compound all && all.connective() == Connective.AND
            ? all.operands()
            : List.of(formula);
    Map<String, String> readings = new LinkedHashMap<>();
    for (Formula part : parts) {
      Formula bare = part instanceof Formula.Not not ? not.operand() : part;
      if (!(bare instanceof Formula.Atom atom)
          || !netlist.has(atom.name())
          || readings.put(atom.name(), atom.name() + (bare.equals(part) ? "=1" : "=0")) != null) {
        return shared.print(formula);
      }
    }
    return String.join(" ", readings.values());
  }

  /** A single reading is its own id, which no gate can have. */
  @Override
  public String id(Formula formula) {
    if (gates.containsKey(formula)) {
      return shared.id(formula);
    }
    String text = print(formula);
    return Readings.pairs(text).size() == 1 ? text : Syntax.super.id(formula);
  }

  @Override
  public String noun(Formula formula) {
    return gates.containsKey(formula) ? "gate" : Syntax.super.noun(formula);
  }

  @Override
  public boolean isEvidence(Formula formula) {
    Gate gate = gates.get(formula);
    return gate != null
        ? !netlist.has(gate)
        : Atoms.of(formula).stream().anyMatch(atom -> !netlist.isInput(atom.name()));
  }

  @Override
  public Collection<String> names() {
    return Collections.unmodifiableSet(netlist.wires());
  }

  /** A gate is about its output. Readings are about all the gates. */
  @Override
  public List<String> mentions(Formula formula) {
    return gates.containsKey(formula) ? shared.mentions(formula) : List.of();
  }

  @Override
  public List<String> constructs(Formula formula) {
    Gate gate = gates.get(formula);
    return gate != null ? List.of(gate.type().construct()) : shared.constructs(formula);
  }
}
