package dev.inquest.csp.internal.model;

import dev.inquest.csp.sentence.CspSentence;
import java.util.List;

/**
 * A sentence of the logic {@code csp}. Implementations are immutable, and equal when they are the
 * same sentence.
 */
public interface Constraint extends CspSentence {
  /** Returns every variable that it reads, each once. */
  List<Variable> scope();

  /**
   * Tells whether values from the domains satisfy it. This is its meaning: every solution that the
   * solver finds is checked against it.
   */
  boolean holds(Assignment assignment);

  /**
   * Posts Choco constraints that can be satisfied exactly where this one {@link #holds}. All that
   * is posted or created during the call belongs to this sentence, and is switched on and off with
   * it: so share no auxiliary variable with another sentence, and change no domain directly.
   */
  void post(ChocoEncoding encoding);

  /** Posts the opposite. By default it checks values against {@link #holds}, and prunes late. */
  default void postNegation(ChocoEncoding encoding) {
    encoding.check(negation());
  }

  default Constraint negation() {
    return new Negation(this);
  }

  /** Returns each use of an operator or kind of constraint, by name, for priors. */
  default List<String> constructs() {
    return List.of();
  }
}
