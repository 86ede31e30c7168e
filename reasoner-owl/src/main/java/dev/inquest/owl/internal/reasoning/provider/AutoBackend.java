package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.el.ElProfile;
import dev.inquest.owl.internal.reasoning.el.ElSaturation;
import dev.inquest.owl.internal.reasoning.hermit.HermitBackend;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;

/** Saturates the large sets of axioms that are in EL, and gives HermiT all others. */
final class AutoBackend implements Backend {
  /** Below this many axioms, a tableau is as quick. */
  static final int LARGE = HermitBackend.LARGE;

  private final Backend hermit;
  private final Cancellation cancellation;
  private final int large;
  private boolean usedHermit;
  private boolean usedEl;

  AutoBackend(Cancellation cancellation, int large) {
    hermit = new HermitBackend(cancellation, large);
    this.cancellation = cancellation;
    this.large = large;
  }

  /** Only HermiT ever refuses. */
  @Override
  public String name() {
    return hermit.name();
  }

  @Override
  public String decidedBy() {
    return !usedEl ? "hermit" : usedHermit ? "el+hermit" : "el";
  }

  @Override
  public Prover load(List<OWLAxiom> axioms) {
    if (axioms.size() >= large && ElProfile.objection(axioms).isEmpty()) {
      usedEl = true;
      return new ElSaturation(axioms, cancellation);
    }
    usedHermit = true;
    return hermit.load(axioms);
  }

  @Override
  public Optional<Predicate<OWLAxiom>> quickFragment(int axioms) {
    return axioms >= 16 * large ? Optional.of(ElProfile::admits) : Optional.empty();
  }

  @Override
  public void allow(long steps) {
    hermit.allow(steps);
  }

  @Override
  public boolean knows(OWLDatatype datatype) {
    return hermit.knows(datatype);
  }

  @Override
  public void close() {
    hermit.close();
  }
}
