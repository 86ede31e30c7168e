package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.elk.ElkBackend;
import org.semanticweb.owlapi.model.OWLAxiom;

/** ELK alone. It leaves undecided whatever it is not complete for. */
public final class ElkProvider implements ReasonerProvider<OWLAxiom> {
  @Override
  public String name() {
    return "elk";
  }

  @Override
  public String description() {
    return "OWL 2 EL without data and nominals, by ELK; names any other axiom as undecided";
  }

  @Override
  public String logic() {
    return "owl";
  }

  @Override
  public Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> sentences, Cancellation cancellation) {
    return new OwlReasoner(sentences, new ElkBackend(cancellation), cancellation);
  }
}
