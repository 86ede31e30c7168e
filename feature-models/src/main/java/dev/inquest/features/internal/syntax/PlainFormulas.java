package dev.inquest.features.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What this module does with formulas that are made of connectives alone. */
public final class PlainFormulas {
  public static final int DEEPEST = 200;
  private static final int MOST_CLAUSES = 64;
  private static final int MOST_IN_PAIRS = 300;

  private PlainFormulas() {}

  public static InputException tooDeep() {
    return new InputException(
        "this is nested more than " + DEEPEST + " levels deep", "Split it, or flatten it.");
  }

  public static Formula opposite(Formula formula) {
    return formula instanceof Formula.Not not ? not.operand() : Formula.not(formula);
  }

  /** Returns the feature of a literal; nothing for any other formula. */
  public static Optional<String> featureOf(Formula literal) {
    return (literal instanceof Formula.Not not ? not.operand() : literal)
            instanceof Formula.Atom atom
        ? Optional.of(atom.name())
        : Optional.empty();
  }

  public static Formula atMostOne(List<? extends Formula> operands) {
    if (operands.size() > MOST_IN_PAIRS) {
      throw new InputException(
          "'at most one' of more than " + MOST_IN_PAIRS + " features is too long as a constraint",
          "Make them an alternative group of the tree.");
    }
    List<Formula> pairs = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      for (Formula later : operands.subList(i + 1, operands.size())) {
        pairs.add(Formula.or(opposite(operands.get(i)), opposite(later)));
      }
    }
    return Formula.and(pairs);
  }

  static Formula renamed(Formula formula, UnaryOperator<String> name) {
    if (formula instanceof Formula.Atom atom) {
      return Formula.atom(name.apply(atom.name()));
    }
    if (formula instanceof Formula.Not not) {
      return Formula.not(renamed(not.operand(), name));
    }
    return formula instanceof Formula.Compound compound
        ? new Formula.Compound(
            compound.connective(), compound.operands().stream().map(f -> renamed(f, name)).toList())
        : formula;
  }

  /** Returns the same as clauses of literals, unless there are too many. */
  public static Optional<List<List<Formula>>> clauses(Formula formula) {
    return Optional.ofNullable(clauses(formula, true));
  }

  private static @Nullable List<List<Formula>> clauses(Formula formula, boolean holds) {
    if (formula instanceof Formula.Not not) {
      return clauses(not.operand(), !holds);
    }
    if (formula instanceof Formula.Atom atom) {
      return List.of(List.of(Formula.literal(atom.name(), holds)));
    }
    if (!(formula instanceof Formula.Compound compound)
        || compound.connective() == Connective.XOR) {
      return null;
    }
    List<Formula> operands = compound.operands();
    if (compound.connective() == Connective.IFF) {
      Formula a = operands.get(0);
      Formula b = operands.get(1);
      // Each side is visited twice, which nested equivalences would multiply.
      return operands.size() > 2 || hasEquivalence(a) || hasEquivalence(b)
          ? null
          : clauses(Formula.and(Formula.implies(a, b), Formula.implies(b, a)), holds);
    }
    boolean conjunction = (compound.connective() == Connective.AND) == holds;
    List<List<Formula>> all = new ArrayList<>(conjunction ? List.of() : List.of(List.of()));
    for (int i = 0; i < operands.size(); i++) {
      boolean premise = compound.connective() == Connective.IMPLIES && i < operands.size() - 1;
      List<List<Formula>> part = clauses(operands.get(i), holds != premise);
      if (part == null
          || (conjunction ? all.size() + part.size() : all.size() * part.size()) > MOST_CLAUSES) {
        return null;
      }
      if (conjunction) {
        all.addAll(part);
      } else {
        all =
            all.stream()
                .flatMap(
                    a ->
                        part.stream()
                            .map(b -> Stream.concat(a.stream(), b.stream()).distinct().toList()))
                .toList();
      }
    }
    return all;
  }

  private static boolean hasEquivalence(Formula formula) {
    return formula instanceof Formula.Not not
        ? hasEquivalence(not.operand())
        : formula instanceof Formula.Compound compound
            && (compound.connective() == Connective.IFF
                || compound.operands().stream().anyMatch(PlainFormulas::hasEquivalence));
  }
}
