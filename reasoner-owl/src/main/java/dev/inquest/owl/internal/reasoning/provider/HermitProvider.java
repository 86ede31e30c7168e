package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.hermit.HermitBackend;
import java.util.Map;
import org.semanticweb.owlapi.model.OWLAxiom;

/** HermiT, which is complete for OWL 2 DL. */
public final class HermitProvider implements ReasonerProvider<OWLAxiom> {
  @Override
  public String name() {
    return "hermit";
  }

  @Override
  public String description() {
    return "OWL 2 DL, by HermiT's tableau on locality modules";
  }

  @Override
  public String logic() {
    return "owl";
  }

  @Override
  public Map<String, ReasonerProvider<OWLAxiom>> profiles() {
    return new AutoProvider().profiles();
  }

  @Override
  public Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> sentences, Cancellation cancellation) {
    return new OwlReasoner(
        sentences, new HermitBackend(cancellation, HermitBackend.LARGE), cancellation);
  }
}
