package dev.inquest.sat.builder;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.PropositionalLogic;
import dev.inquest.sat.internal.syntax.PropositionalSyntax;
import dev.inquest.sat.internal.syntax.PseudoBoolean;
import java.util.List;

/** Declares the features of a product line, and makes the sentences that select them. */
public final class SelectionBuilder {
  private final PropositionalSyntax syntax;

  /** Starts a product line of its own. */
  public SelectionBuilder() {
    syntax = new PropositionalSyntax();
  }

  /** Starts that of a file, which shares its features with the problem's other files. */
  public SelectionBuilder(ReadContext context) {
    syntax = (PropositionalSyntax) context.syntax(new PropositionalLogic());
  }

  /** Declares a feature, if it is new, and returns its variable. */
  public Formula.Atom feature(String name) {
    Formula.Atom atom = Formula.atom(name);
    syntax.add(atom);
    return atom;
  }

  /**
   * Returns the wish to have a feature, or not to have it. A question asks whether to keep it.
   *
   * @throws InputException if no file of the problem has declared the feature
   */
  public Formula selection(String feature, boolean wanted) {
    if (!syntax.knows(Formula.atom(feature))) {
      throw InputException.unknown("feature", feature, syntax.names());
    }
    Formula literal = Formula.literal(feature, wanted);
    syntax.select(literal);
    return literal;
  }

  /** Returns the rule that a product has so many of these features, or more. */
  public static Formula atLeast(int count, List<Formula.Atom> features) {
    return new PseudoBoolean(terms(features), false, count).formula();
  }

  /** Returns the rule that a product has so many of these features, or fewer. */
  public static Formula atMost(int count, List<Formula.Atom> features) {
    return new PseudoBoolean(terms(features), true, count).formula();
  }

  private static List<PseudoBoolean.Term> terms(List<Formula.Atom> features) {
    return features.stream().map(feature -> new PseudoBoolean.Term(1, feature)).toList();
  }

  /** Starts a problem over these features, to which the caller adds rules and selections. */
  public Dpi.Builder<Formula> newProblem() {
    return Dpi.builder(PropositionalLogic.NAME, syntax);
  }
}
