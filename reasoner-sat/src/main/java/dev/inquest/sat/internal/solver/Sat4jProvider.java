package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.PropositionalLogic;

/** Opens reasoners on Sat4j. */
public final class Sat4jProvider implements ReasonerProvider<Formula> {
  @Override
  public String name() {
    return "sat4j";
  }

  @Override
  public String description() {
    return "The SAT solver Sat4j, used incrementally.";
  }

  @Override
  public String logic() {
    return PropositionalLogic.NAME;
  }

  @Override
  public boolean allowsSecondReasoner() {
    return true;
  }

  @Override
  public Reasoner<Formula> open(SentenceTable<Formula> sentences, Cancellation cancellation) {
    return new SatReasoner(sentences, cancellation);
  }
}
