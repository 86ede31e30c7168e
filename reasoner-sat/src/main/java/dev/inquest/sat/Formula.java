package dev.inquest.sat;

import dev.inquest.sat.internal.lazy.LazyOperands;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A propositional formula. Immutable, and equal to another of the same shape.
 *
 * <p>A chain of one connective is kept flat, and may have any length. The parser refuses more than
 * 200 levels of parentheses and negations; code should stay within that too.
 *
 * <p>A cardinality or pseudo-Boolean constraint is a disjunction that splits on its first literal.
 * Its operands are made when asked for, and walking all of them can take exponential time.
 */
public sealed interface Formula {
  /** The most levels of parentheses and negations that the parser reads. */

  /** A truth value. */
  enum Constant implements Formula {
    FALSE,
    TRUE
  }

  /** A variable. Its name is any text of one line, and is kept in Unicode's composed form. */
  record Atom(String name) implements Formula {
    public Atom {
      boolean ascii = true;
      for (int i = 0; i < name.length(); i++) {
        char c = name.charAt(i);
        if (c == '\n' || c == '\r') {
          throw new IllegalArgumentException("a name cannot span lines");
        }
        ascii &= c < 0x80;
      }
      if (name.isEmpty()) {
        throw new IllegalArgumentException("a name cannot be empty");
      }
      name = ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Atom atom && name.equals(atom.name);
    }

    @Override
    public int hashCode() {
      // Mixes the bits, or the clauses over x1, x2, ... would often collide.
      int hash = name.hashCode() * 0x9E3779B9;
      return hash ^ (hash >>> 15);
    }
  }

  /** A negation. */
  record Not(Formula operand) implements Formula {
    public Not {
      Objects.requireNonNull(operand);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Not not && operand.equals(not.operand);
    }

    @Override
    public int hashCode() {
      return ~operand.hashCode();
    }
  }

  /** Two or more formulas joined by one connective. Grouping that changes nothing is dropped. */
  record Compound(Connective connective, List<Formula> operands) implements Formula {
    public Compound {
      Objects.requireNonNull(connective);
      if (operands.size() < 2) {
        throw new IllegalArgumentException("a connective needs two operands");
      }
      operands = operands instanceof LazyOperands<?> ? operands : flat(connective, operands);
    }

    private static List<Formula> flat(Connective connective, List<Formula> operands) {
      List<Formula> flat = new ArrayList<>(operands.size());
      int left = operands.size();
      for (Formula operand : operands) {
        left--;
        if (operand instanceof Compound inner
            && inner.connective == connective
            && !(inner.operands instanceof LazyOperands<?>)
            && (connective != Connective.IMPLIES || left == 0)) {
          flat.addAll(inner.operands);
        } else {
          flat.add(operand);
        }
      }
      return List.copyOf(flat);
    }

    private Object shape() {
      return operands instanceof LazyOperands<?> lazy ? lazy.origin() : operands;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Compound that
          && connective == that.connective
          && shape().equals(that.shape());
    }

    @Override
    public int hashCode() {
      return 31 * shape().hashCode() + connective.name().hashCode();
    }
  }

  static Formula constant(boolean value) {
    return value ? Constant.TRUE : Constant.FALSE;
  }

  /**
   * Returns the variable with this name.
   *
   * @throws IllegalArgumentException if the name is empty or spans lines
   */
  static Atom atom(String name) {
    return new Atom(name);
  }

  /** Returns the formula that says that the named variable has this value. */
  static Formula literal(String name, boolean value) {
    return value ? atom(name) : not(atom(name));
  }

  static Formula not(Formula operand) {
    return new Not(operand);
  }

  static Formula and(Formula... operands) {
    return and(List.of(operands));
  }

  /** Returns the conjunction, which is true for no operands. */
  static Formula and(List<? extends Formula> operands) {
    return join(Connective.AND, operands, Constant.TRUE);
  }

  static Formula or(Formula... operands) {
    return or(List.of(operands));
  }

  /** Returns the disjunction, which is false for no operands. */
  static Formula or(List<? extends Formula> operands) {
    return join(Connective.OR, operands, Constant.FALSE);
  }

  static Formula xor(Formula... operands) {
    return xor(List.of(operands));
  }

  /** Returns the formula that holds if an odd number of the operands does. */
  static Formula xor(List<? extends Formula> operands) {
    return join(Connective.XOR, operands, Constant.FALSE);
  }

  static Formula implies(Formula premise, Formula conclusion) {
    return new Compound(Connective.IMPLIES, List.of(premise, conclusion));
  }

  static Formula iff(Formula left, Formula right) {
    return new Compound(Connective.IFF, List.of(left, right));
  }

  private static Formula join(
      Connective connective, List<? extends Formula> operands, Formula ofNone) {
    return switch (operands.size()) {
      case 0 -> ofNone;
      case 1 -> operands.get(0);
      default -> new Compound(connective, Collections.unmodifiableList(operands));
    };
  }
}
