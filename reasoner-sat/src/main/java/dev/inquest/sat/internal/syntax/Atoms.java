package dev.inquest.sat.internal.syntax;

import dev.inquest.sat.Formula;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the variables of a formula. */
public final class Atoms {
  private Atoms() {}

  /** Returns them in the order in which they first stand in it. */
  public static Set<Formula.Atom> of(Formula formula) {
    Set<Formula.Atom> atoms = new LinkedHashSet<>();
    collect(formula, atoms);
    return atoms;
  }

  private static void collect(Formula formula, Set<Formula.Atom> atoms) {
    PseudoBoolean linear = PseudoBoolean.of(formula);
    if (linear != null) {
      linear.terms().forEach(term -> collect(term.literal(), atoms));
    } else if (formula instanceof Formula.Atom atom) {
      atoms.add(atom);
    } else if (formula instanceof Formula.Not not) {
      collect(not.operand(), atoms);
    } else if (formula instanceof Formula.Compound compound) {
      compound.operands().forEach(operand -> collect(operand, atoms));
    }
  }
}
