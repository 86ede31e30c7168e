package dev.inquest.csp.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.syntax.CspLogic;

/** Opens reasoners on Choco Solver. */
public final class ChocoProvider implements ReasonerProvider<Constraint> {
  @Override
  public String name() {
    return "choco";
  }

  @Override
  public String description() {
    return "The constraint solver Choco, with cores and reused solutions.";
  }

  @Override
  public String logic() {
    return CspLogic.NAME;
  }

  @Override
  public boolean allowsSecondReasoner() {
    return true;
  }

  @Override
  public Reasoner<Constraint> open(SentenceTable<Constraint> sentences, Cancellation cancellation) {
    return new CspReasoner(
        sentences, cancellation, () -> new ChocoNetwork(sentences, cancellation));
  }
}
