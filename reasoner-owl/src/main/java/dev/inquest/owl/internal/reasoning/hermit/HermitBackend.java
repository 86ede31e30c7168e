package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.backend.ReasonerWatchdog;
import dev.inquest.owl.internal.reasoning.datatype.DatatypeMap;
import java.util.List;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;

/** HermiT's hypertableau, on clauses and data values of our own making. */
public final class HermitBackend implements Backend {
  private final DatatypeMap datatypes = new DatatypeMap();
  private final Cancellation cancellation;
  private final ReasonerWatchdog watchdog;

  public HermitBackend(Cancellation cancellation) {
    this.cancellation = cancellation;
    watchdog = new ReasonerWatchdog(cancellation);
  }

  @Override
  public String name() {
    return "HermiT";
  }

  @Override
  public Prover load(List<OWLAxiom> axioms) {
    return watchdog.run(
        () ->
            new HermitProver(
                Clausifier.tableau(axioms, datatypes, watchdog.flag(), cancellation), watchdog));
  }

  @Override
  public boolean knows(OWLDatatype datatype) {
    return datatypes.knows(datatype);
  }

  @Override
  public void close() {
    watchdog.close();
  }
}
