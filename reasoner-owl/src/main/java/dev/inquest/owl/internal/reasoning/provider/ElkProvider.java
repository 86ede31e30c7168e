package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.elk.ElkProver;
import java.util.Map;
import org.semanticweb.owlapi.model.OWLAxiom;

/** ELK alone. It takes the EL part of the axioms, and names the rest as left out. */
public final class ElkProvider implements ReasonerProvider<OWLAxiom> {
  @Override
  public String name() {
    return "elk";
  }

  @Override
  public String description() {
    return "The EL part, by ELK; names the other axioms as left out";
  }

  @Override
  public String logic() {
    return "owl";
  }

  @Override
  public Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> sentences, Cancellation cancellation) {
    return new ElPartProvider("ELK", ElPartReasoner.Use.ALONE, ElkProver::new)
        .open(sentences, cancellation);
  }

  @Override
  public Map<String, ReasonerProvider<OWLAxiom>> profiles() {
    return Map.of(
        ElPartProvider.PROFILE,
        new ElPartProvider("ELK", ElPartReasoner.Use.PROFILE, ElkProver::new));
  }
}
