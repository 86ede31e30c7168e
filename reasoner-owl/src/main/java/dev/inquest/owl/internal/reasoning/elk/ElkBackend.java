package dev.inquest.owl.internal.reasoning.elk;

import dev.inquest.core.Cancellation;
import dev.inquest.core.input.Option;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import java.util.List;
import java.util.Optional;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;

/** ELK, held to the axioms for which it is complete. */
public final class ElkBackend implements Backend {
  private final Cancellation cancellation;

  public ElkBackend(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  @Override
  public String name() {
    return "ELK";
  }

  @Override
  public Prover load(List<OWLAxiom> axioms) {
    cancellation.check();
    Optional<String> objection = ElProfile.objection(axioms);
    if (objection.isPresent()) {
      throw new Unsupported(objection.get());
    }
    return new ElkProver(axioms, cancellation);
  }

  @Override
  public String remedy() {
    return "Use " + Option.mention("reasoner", "auto") + ", which gives such axioms to HermiT";
  }

  /** It refuses every axiom with data, so no value goes unchecked in silence. */
  @Override
  public boolean knows(OWLDatatype datatype) {
    return true;
  }

  @Override
  public void close() {}
}
