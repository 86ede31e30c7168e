package dev.inquest.features.internal.reasoning;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.features.internal.syntax.FeatureLogic;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Propositional;

/** Opens reasoners for feature models. */
public final class FeatureReasonerProvider implements ReasonerProvider<Formula> {
  @Override
  public String name() {
    return "sat4j-features";
  }

  @Override
  public String description() {
    return "Sat4j, with each product that it finds clearing many features.";
  }

  @Override
  public String logic() {
    return FeatureLogic.NAME;
  }

  @Override
  public Reasoner<Formula> open(SentenceTable<Formula> sentences, Cancellation cancellation) {
    Reasoner<Formula> solver = Propositional.newReasoner(sentences, cancellation);
    return sentences.dpi().requirement().equals(Dpi.CONSISTENCY)
        ? solver
        : new FeatureReasoner(solver, sentences);
  }
}
