package dev.inquest.sat.internal.syntax;

import dev.inquest.core.Correction;
import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Formula.Atom;
import dev.inquest.sat.Formula.Compound;
import dev.inquest.sat.Formula.Not;
import dev.inquest.sat.internal.syntax.PseudoBoolean.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The formulas that lie one slip away from a wrong one. */
final class FormulaCorrections {
  /** Of each kind of edit, since each proposal costs reasoner calls. */
  private static final int MOST = 48;

  private static final int NEAR_NAMES = 3;

  private final Correction<Formula> task;
  private final List<String> names;

  FormulaCorrections(Correction<Formula> task, List<String> names) {
    this.task = task;
    this.names = names;
  }

  List<List<Formula>> list() {
    List<Formula> found = new ArrayList<>();
    Formula wrong = task.wrong();
    rebound(found);
    for (Function<Formula, List<Formula>> edit :
        List.<Function<Formula, List<Formula>>>of(
            FormulaCorrections::negated,
            FormulaCorrections::reconnected,
            FormulaCorrections::shortened,
            this::renamed)) {
      List<Formula> edited = new ArrayList<>();
      visit(
          wrong,
          UnaryOperator.identity(),
          edited,
          (part, whole) ->
              edit.apply(part).stream()
                  .limit(MOST - edited.size())
                  .map(whole)
                  .forEach(edited::add));
      found.addAll(edited);
    }
    return found.stream().distinct().map(List::of).toList();
  }

  /** Shows each part, with the way to put another in its place, until enough is found. */
  private static void visit(
      Formula part,
      UnaryOperator<Formula> whole,
      List<Formula> found,
      BiConsumer<Formula, UnaryOperator<Formula>> visitor) {
    visitor.accept(part, whole);
    if (part instanceof Not not && !(not.operand() instanceof Atom)) {
      visit(not.operand(), other -> whole.apply(opposite(other)), found, visitor);
    }
    PseudoBoolean linear = PseudoBoolean.of(part);
    if (linear != null) {
      for (int i = 0; i < linear.terms().size() && found.size() < MOST; i++) {
        int at = i;
        Term term = linear.terms().get(i);
        visitor.accept(
            term.literal(),
            other ->
                whole.apply(
                    over(
                        linear,
                        with(linear.terms(), at, List.of(new Term(term.weight(), other))))));
      }
    } else if (part instanceof Compound compound) {
      for (int i = 0; i < compound.operands().size() && found.size() < MOST; i++) {
        int at = i;
        visit(
            compound.operands().get(i),
            other ->
                whole.apply(
                    new Compound(
                        compound.connective(), with(compound.operands(), at, List.of(other)))),
            found,
            visitor);
      }
    }
  }

  private void rebound(List<Formula> found) {
    visit(
        task.wrong(),
        UnaryOperator.identity(),
        found,
        (part, whole) -> {
          PseudoBoolean linear = PseudoBoolean.of(part);
          if (linear != null) {
            LongFunction<Formula> at =
                bound ->
                    whole.apply(
                        new PseudoBoolean(linear.terms(), linear.atMost(), bound).formula());
            long reach = linear.terms().stream().mapToLong(term -> Math.abs(term.weight())).sum();
            nearest(at, linear.bound(), reach + 1).ifPresent(found::add);
            nearest(at, linear.bound(), -reach - 1).ifPresent(found::add);
          }
        });
  }

  /** Bisects between a bound that fails and one so far off that it always or never holds. */
  private Optional<Formula> nearest(LongFunction<Formula> at, long fails, long works) {
    if (!task.works(List.of(at.apply(works)))) {
      return Optional.empty();
    }
    while (Math.abs(works - fails) > 1) {
      long middle = fails + (works - fails) / 2;
      if (task.works(List.of(at.apply(middle)))) {
        works = middle;
      } else {
        fails = middle;
      }
    }
    return Optional.of(at.apply(works));
  }

  private static Formula opposite(Formula formula) {
    return formula instanceof Not not ? not.operand() : Formula.not(formula);
  }

  private static List<Formula> negated(Formula part) {
    PseudoBoolean linear = PseudoBoolean.of(part);
    return List.of(
        linear == null
            ? opposite(part)
            : new PseudoBoolean(linear.terms(), !linear.atMost(), linear.bound()).formula());
  }

  private static List<Formula> reconnected(Formula part) {
    if (!(part instanceof Compound compound) || PseudoBoolean.of(part) != null) {
      return List.of();
    }
    List<Formula> operands = compound.operands();
    List<Formula> reversed = new ArrayList<>(operands);
    Collections.reverse(reversed);
    return switch (compound.connective()) {
      case AND -> List.of(Formula.or(operands));
      case OR -> List.of(Formula.and(operands), Formula.xor(operands));
      case XOR -> List.of(Formula.or(operands));
      case IMPLIES -> List.of(new Compound(Connective.IMPLIES, reversed));
      case IFF ->
          List.of(
              new Compound(Connective.IMPLIES, operands),
              new Compound(Connective.IMPLIES, reversed));
    };
  }

  private static List<Formula> shortened(Formula part) {
    PseudoBoolean linear = PseudoBoolean.of(part);
    if (linear != null) {
      return dropped(linear.terms()).map(rest -> over(linear, rest)).toList();
    }
    return part instanceof Compound compound
        ? dropped(compound.operands())
            .map(rest -> rest.size() == 1 ? rest.get(0) : new Compound(compound.connective(), rest))
            .toList()
        : List.of();
  }

  private List<Formula> renamed(Formula part) {
    boolean positive = !(part instanceof Not);
    return (positive ? part : opposite(part)) instanceof Atom atom
        ? task.nearest(atom.name(), names, NEAR_NAMES).stream()
            .map(name -> Formula.literal(name, positive))
            .toList()
        : List.of();
  }

  private static Formula over(PseudoBoolean linear, List<Term> terms) {
    return new PseudoBoolean(terms, linear.atMost(), linear.bound()).formula();
  }

  private static <T> Stream<List<T>> dropped(List<T> items) {
    return IntStream.range(0, items.size() < 2 ? 0 : Math.min(items.size(), MOST))
        .mapToObj(i -> with(items, i, List.of()));
  }

  private static <T> List<T> with(List<T> items, int at, List<T> instead) {
    List<T> changed = new ArrayList<>(items);
    changed.remove(at);
    changed.addAll(at, instead);
    return changed;
  }
}
