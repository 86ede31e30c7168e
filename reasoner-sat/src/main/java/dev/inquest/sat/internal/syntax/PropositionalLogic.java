package dev.inquest.sat.internal.syntax;

import dev.inquest.core.input.Logic;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Propositional;
import java.util.List;

/** Propositional logic. */
public final class PropositionalLogic implements Logic<Formula> {
  public static final String NAME = Propositional.LOGIC;
  public static final String LITERALS = "literals";
  public static final String IMPLICATIONS = "implications";
  public static final List<String> ENTAILMENT_TYPES = List.of(LITERALS, IMPLICATIONS);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Formulas over true and false, with ! & xor | -> and <->.";
  }

  @Override
  public PropositionalSyntax newSyntax() {
    return new PropositionalSyntax();
  }

  @Override
  public List<String> entailmentTypes() {
    return ENTAILMENT_TYPES;
  }

  @Override
  public List<String> constructs() {
    // The last six are types of gates, which only a netlist has.
    return List.of(
        "not", "and", "xor", "or", "implies", "iff", "atmost", "atleast", "nand", "nor", "xnor",
        "buf", "vdd", "gnd");
  }
}
