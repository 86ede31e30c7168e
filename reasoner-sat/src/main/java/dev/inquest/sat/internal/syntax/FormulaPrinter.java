package dev.inquest.sat.internal.syntax;

import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;

/** Writes a formula with no more parentheses than the parser needs. */
final class FormulaPrinter {
  private FormulaPrinter() {}

  static String print(Formula formula) {
    StringBuilder out = new StringBuilder();
    write(formula, false, out);
    return out.toString();
  }

  private static void write(Formula formula, boolean enclosed, StringBuilder out) {
    PseudoBoolean linear = PseudoBoolean.of(formula);
    if (linear != null) {
      out.append(linear.keyword()).append('(').append(linear.bound());
      for (PseudoBoolean.Term term : linear.terms()) {
        write(
            term.literal(),
            false,
            out.append(term.weight() == 1 ? ", " : ", " + term.weight() + "*"));
      }
      out.append(')');
      return;
    }
    out.append(enclosed ? "(" : "");
    if (formula instanceof Formula.Atom atom) {
      out.append(AtomNames.typed(atom.name()));
    } else if (formula instanceof Formula.Not not) {
      write(not.operand(), not.operand() instanceof Formula.Compound, out.append('!'));
    } else if (formula instanceof Formula.Compound compound) {
      String separator = "";
      for (Formula operand : compound.operands()) {
        boolean looser =
            operand instanceof Formula.Compound inner
                && inner.connective().compareTo(compound.connective()) >= 0;
        write(operand, looser, out.append(separator));
        separator = symbol(compound.connective());
      }
    } else {
      out.append(formula == Formula.Constant.TRUE);
    }
    out.append(enclosed ? ")" : "");
  }

  private static String symbol(Connective connective) {
    return switch (connective) {
      case AND -> " & ";
      case XOR -> " xor ";
      case OR -> " | ";
      case IMPLIES -> " -> ";
      case IFF -> " <-> ";
    };
  }
}
