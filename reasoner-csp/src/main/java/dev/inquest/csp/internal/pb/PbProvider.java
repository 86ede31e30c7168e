package dev.inquest.csp.internal.pb;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.solver.CspReasoner;
import dev.inquest.csp.internal.syntax.CspLogic;

/** Opens the default reasoner for constraints. */
public final class PbProvider implements ReasonerProvider<Constraint> {
  static final String NAME = "sat4j-pb";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Learns and counts on small domains, and leaves the rest to Choco.";
  }

  @Override
  public int priority() {
    return 1;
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
        sentences, cancellation, () -> new BackendChoice(sentences, cancellation));
  }
}
