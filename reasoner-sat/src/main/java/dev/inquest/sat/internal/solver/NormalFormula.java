package dev.inquest.sat.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A formula over numbered variables, in the one shape that is encoded and evaluated: the
 * disjunction or parity of some literals and inner gates, or the negation of that; or else a least
 * weight of true literals.
 */
final class NormalFormula {
  private static final NormalFormula[] NO_GATES = {};

  final boolean parity;
  final boolean negated;
  final int[] literals;
  final NormalFormula[] gates;

  /** The weights of the literals, all above 0, if this is a threshold. */
  final long @Nullable [] weights;

  final long least;

  private NormalFormula(boolean parity, boolean negated, int[] literals, NormalFormula[] gates) {
    this(parity, negated, literals, gates, null, 0);
  }

  private NormalFormula(
      boolean parity,
      boolean negated,
      int[] literals,
      NormalFormula[] gates,
      long @Nullable [] weights,
      long least) {
    this.weights = weights;
    this.least = least;
    this.parity = parity;
    this.negated = negated;
    this.literals = literals;
    this.gates = gates;
  }

  static NormalFormula clause(int... literals) {
    return new NormalFormula(false, false, literals, NO_GATES);
  }

  static NormalFormula threshold(int[] literals, long[] weights, long least) {
    return new NormalFormula(false, false, literals, NO_GATES, weights, least);
  }

  static NormalFormula anyOf(List<NormalFormula> operands) {
    return of(false, operands);
  }

  static NormalFormula allOf(List<NormalFormula> operands) {
    return anyOf(operands.stream().map(NormalFormula::negate).toList()).negate();
  }

  static NormalFormula oddOf(List<NormalFormula> operands) {
    return of(true, operands);
  }

  private static NormalFormula of(boolean parity, List<NormalFormula> operands) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    IntList literals = new IntList();
    List<NormalFormula> gates = new ArrayList<>();
    for (NormalFormula operand : operands) {
      if (operand.isLiteral()
          || (operand.parity == parity && !operand.negated && operand.weights == null)) {
        literals.addAll(operand.literals);
        Collections.addAll(gates, operand.gates);
      } else {
        gates.add(operand);
      }
    }
    return new NormalFormula(
        parity, false, literals.toArray(), gates.isEmpty() ? NO_GATES : gates.toArray(NO_GATES));
  }

  NormalFormula negate() {
    if (weights != null) {
      return threshold(
          Arrays.stream(literals).map(literal -> -literal).toArray(),
          weights,
          Arrays.stream(weights).sum() - least + 1);
    }
    return isLiteral()
        ? clause(-literals[0])
        : new NormalFormula(parity, !negated, literals, gates);
  }

  boolean isClause() {
    return !parity && !negated && gates.length == 0 && weights == null;
  }

  boolean isLiteral() {
    return literals.length == 1 && isClause();
  }

  /** Evaluates the gate. A variable past the end of the model is false. */
  boolean holds(boolean[] model) {
    if (weights != null) {
      long sum = 0;
      for (int i = 0; i < literals.length; i++) {
        sum += holds(literals[i], model) ? weights[i] : 0;
      }
      return sum >= least;
    }
    boolean odd = false;
    for (int literal : literals) {
      if (holds(literal, model)) {
        if (!parity) {
          return !negated;
        }
        odd = !odd;
      }
    }
    for (NormalFormula gate : gates) {
      if (gate.holds(model)) {
        if (!parity) {
          return !negated;
        }
        odd = !odd;
      }
    }
    return odd != negated;
  }

  private static boolean holds(int literal, boolean[] model) {
    int variable = Math.abs(literal);
    return (variable < model.length && model[variable]) == (literal > 0);
  }

  void forEachVariable(IntConsumer action) {
    for (int literal : literals) {
      action.accept(Math.abs(literal));
    }
    for (NormalFormula gate : gates) {
      gate.forEachVariable(action);
    }
  }
}
