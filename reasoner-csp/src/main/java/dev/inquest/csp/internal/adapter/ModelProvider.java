package dev.inquest.csp.internal.adapter;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;

/** Serves the problems that {@code ChocoProblem} builds. No file has this logic. */
public final class ModelProvider implements ReasonerProvider<Rule> {
  static final String NAME = "choco-model";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Not for files: serves a Choco model that a Java program gives to ChocoProblem";
  }

  @Override
  public int priority() {
    return -100;
  }

  @Override
  public String logic() {
    return NAME;
  }

  @Override
  public Reasoner<Rule> open(SentenceTable<Rule> sentences, Cancellation cancellation) {
    return new ModelReasoner(
        ((ModelSyntax) sentences.dpi().syntax()).network, sentences, cancellation);
  }
}
