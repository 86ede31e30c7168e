package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.InputException;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.PseudoBoolean;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Turns a formula into equivalent clauses, with no helper variables. */
final class ClausalForm {
  private static final int MAX_CLAUSES = 10_000;

  private final ToIntFunction<Formula.Atom> numbers;

  /** A parity needs each operand with both values, which nested ones would double at each level. */
  private final IdentityHashMap<Formula, List<Set<Integer>>> holding = new IdentityHashMap<>();

  private final IdentityHashMap<Formula, List<Set<Integer>>> failing = new IdentityHashMap<>();

  ClausalForm(ToIntFunction<Formula.Atom> numbers) {
    this.numbers = numbers;
  }

  /** Returns the clauses that say that the formula has this value. */
  List<Set<Integer>> of(Formula formula, boolean value) {
    IdentityHashMap<Formula, List<Set<Integer>>> known = value ? holding : failing;
    List<Set<Integer>> clauses = known.get(formula);
    if (clauses == null) {
      clauses = expand(formula, value);
      known.put(formula, clauses);
    }
    return clauses;
  }

  private List<Set<Integer>> expand(Formula formula, boolean value) {
    if (formula instanceof Formula.Atom atom) {
      int number = numbers.applyAsInt(atom);
      return List.of(Set.of(value ? number : -number));
    }
    if (formula instanceof Formula.Not not) {
      return of(not.operand(), !value);
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return constant((formula == Formula.Constant.TRUE) == value);
    }
    PseudoBoolean linear = PseudoBoolean.of(formula);
    if (linear != null) {
      return threshold((value ? linear : linear.negation()).normal());
    }
    List<Formula> operands = compound.operands();
    return switch (compound.connective()) {
      case AND -> junction(operands, value, i -> value);
      case OR -> junction(operands, !value, i -> value);
      case IMPLIES -> junction(operands, !value, i -> value == (i == operands.size() - 1));
      case XOR -> parity(operands, value);
      case IFF -> parity(operands, value == (operands.size() % 2 == 1));
    };
  }

  int number(Formula literal) {
    return of(literal, true).get(0).iterator().next();
  }

  /** Gives a clause for each minimal set of literals that the sum cannot do without. */
  private List<Set<Integer>> threshold(PseudoBoolean sum) {
    long spare = sum.total() - sum.bound();
    if (sum.bound() <= 0 || spare < 0) {
      return constant(sum.bound() <= 0);
    }
    List<PseudoBoolean.Term> terms =
        sum.terms().stream().sorted(Comparator.comparingLong(term -> -term.weight())).toList();
    long[] rest = new long[terms.size() + 1];
    for (int i = terms.size() - 1; i >= 0; i--) {
      rest[i] = rest[i + 1] + terms.get(i).weight();
    }
    List<Set<Integer>> clauses = new ArrayList<>();
    Deque<Integer> chosen = new ArrayDeque<>();
    for (int next = 0; !chosen.isEmpty() || rest[next] > spare; next++) {
      if (spare >= 0 && rest[next] > spare) {
        chosen.addLast(next);
        spare -= terms.get(next).weight();
        continue;
      }
      if (spare < 0) {
        Set<Integer> clause = new LinkedHashSet<>();
        chosen.forEach(i -> clause.add(number(terms.get(i).literal())));
        clauses.add(clause);
        limit(clauses.size());
      }
      next = chosen.removeLast();
      spare += terms.get(next).weight();
    }
    return clauses;
  }

  private static List<Set<Integer>> constant(boolean value) {
    return value ? List.of() : List.of(Set.of());
  }

  /** Says that all of the operands, or else some, have the value given for their position. */
  private List<Set<Integer>> junction(List<Formula> operands, boolean all, IntPredicate value) {
    return junction(operands, all, value, 0, operands.size());
  }

  private List<Set<Integer>> junction(
      List<Formula> operands, boolean all, IntPredicate value, int from, int to) {
    if (to - from == 1) {
      return of(operands.get(from), value.test(from));
    }
    int middle = (from + to) / 2;
    List<Set<Integer>> left = junction(operands, all, value, from, middle);
    List<Set<Integer>> right = junction(operands, all, value, middle, to);
    return all ? both(left, right) : either(left, right);
  }

  private List<Set<Integer>> parity(List<Formula> operands, boolean odd) {
    List<Set<Integer>> isOdd = constant(false);
    List<Set<Integer>> isEven = constant(true);
    for (Formula operand : operands) {
      List<Set<Integer>> holds = of(operand, true);
      List<Set<Integer>> fails = of(operand, false);
      List<Set<Integer>> nextOdd = both(either(isOdd, holds), either(isEven, fails));
      isEven = both(either(isEven, holds), either(isOdd, fails));
      isOdd = nextOdd;
    }
    return odd ? isOdd : isEven;
  }

  private static List<Set<Integer>> both(List<Set<Integer>> left, List<Set<Integer>> right) {
    limit((long) left.size() + right.size());
    return Stream.concat(left.stream(), right.stream()).distinct().toList();
  }

  private static List<Set<Integer>> either(List<Set<Integer>> left, List<Set<Integer>> right) {
    limit((long) left.size() * right.size());
    Set<Set<Integer>> clauses = new LinkedHashSet<>();
    for (Set<Integer> one : left) {
      for (Set<Integer> other : right) {
        if (other.stream().noneMatch(literal -> one.contains(-literal))) {
          Set<Integer> clause = new LinkedHashSet<>(one);
          clause.addAll(other);
          clauses.add(clause);
        }
      }
    }
    return List.copyOf(clauses);
  }

  private static void limit(long clauses) {
    if (clauses > MAX_CLAUSES) {
      throw new InputException(
          "a sentence to be added would take more than " + MAX_CLAUSES + " clauses",
          "State it as simpler sentences, or keep it in a .dpi file that includes this one.");
    }
  }
}
