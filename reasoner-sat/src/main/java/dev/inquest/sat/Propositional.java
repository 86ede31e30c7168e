package dev.inquest.sat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Plugins;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Logic;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import java.util.Objects;

/** Where a program that builds a propositional problem starts. */
public final class Propositional {
  /** The logic's name, for {@link dev.inquest.core.Dpi#builder}. */
  public static final String LOGIC = "propositional";

  private Propositional() {}

  /** Returns a syntax for one new problem. */
  @SuppressWarnings("unchecked") // A logic's name fixes the type of its formulas.
  public static Syntax<Formula> newSyntax() {
    return plugins().named(Logic.class, LOGIC).newSyntax();
  }

  /**
   * Opens the reasoner "sat4j", for a logic of another name whose sentences are formulas. Its
   * requirement is consistency.
   */
  @SuppressWarnings("unchecked") // A reasoner's name fixes the type of its formulas.
  public static Reasoner<Formula> newReasoner(
      SentenceTable<Formula> sentences, Cancellation cancellation) {
    return plugins().named(ReasonerProvider.class, "sat4j").open(sentences, cancellation);
  }

  private static Plugins plugins() {
    return Plugins.from(Objects.requireNonNull(Propositional.class.getClassLoader()));
  }
}
