package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.el.ElPartBackend;
import dev.inquest.owl.internal.reasoning.el.ElSaturation;
import java.util.List;
import java.util.function.BiFunction;
import org.semanticweb.owlapi.model.OWLAxiom;

/** A reasoner for the EL part, as a profile or a first stage. Users do not choose it by name. */
record ElPartProvider(
    String name, ElPartReasoner.Use use, BiFunction<List<OWLAxiom>, Cancellation, Prover> provers)
    implements ReasonerProvider<OWLAxiom> {
  static final String PROFILE = "el";

  static ElPartProvider saturation(ElPartReasoner.Use use) {
    return new ElPartProvider(PROFILE, use, ElSaturation::new);
  }

  @Override
  public String logic() {
    return "owl";
  }

  @Override
  public Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> sentences, Cancellation cancellation) {
    return ElPartReasoner.open(
        sentences,
        new ElPartBackend(name, axioms -> provers.apply(axioms, cancellation)),
        use,
        cancellation);
  }
}
