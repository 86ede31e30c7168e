package dev.inquest.owl.internal.reasoning.proving;

import dev.inquest.core.IndexSet;
import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.el.ElProfile;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import java.util.ArrayList;
import java.util.List;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.SWRLRule;

/** Loads numbered axioms into the backend. */
public final class Provers {
  private final AxiomIndex index;
  private final Backend backend;
  private final boolean declaresIndividual;
  private IndexSet leftOut = IndexSet.EMPTY;

  /** The backend cannot take these axioms, with the helper axioms of a question. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final transient IndexSet axioms;
    public final transient List<OWLAxiom> helpers;

    Refusal(IndexSet axioms, List<OWLAxiom> helpers, Unsupported cause) {
      super(cause.getMessage(), cause);
      this.axioms = axioms;
      this.helpers = helpers;
    }
  }

  Provers(AxiomIndex index, Backend backend, boolean declaresIndividual) {
    this.index = index;
    this.backend = backend;
    this.declaresIndividual = declaresIndividual;
  }

  /** Returns those of the axioms that keep the backend from its quick way with the others. */
  public IndexSet slow(IndexSet axioms) {
    return backend
        .quickFragment(axioms.size())
        .map(quick -> axioms.filter(axiom -> !quick.test(index.axiom(axiom))))
        .orElse(IndexSet.EMPTY);
  }

  /** Has all later tests go without these axioms. */
  public void leaveOut(IndexSet axioms) {
    leftOut = axioms;
  }

  /**
   * Returns the axioms that a search for proofs may use, and still prove no more than the backend.
   */
  public IndexSet takenWhole(IndexSet axioms) {
    return backend.weakens()
        ? axioms.filter(axiom -> ElProfile.isChased(index.axiom(axiom)))
        : axioms.minus(leftOut);
  }

  public Prover load(IndexSet axioms) {
    return load(axioms, List.of());
  }

  public Prover load(IndexSet axioms, List<OWLAxiom> helpers) {
    List<OWLAxiom> all = new ArrayList<>(helpers);
    for (int axiom : axioms.minus(leftOut).toArray()) {
      all.add(index.axiom(axiom));
    }
    if (declaresIndividual && all.stream().anyMatch(SWRLRule.class::isInstance)) {
      // Rules apply to individuals that are only declared. Those can all be one.
      OWLDataFactory f = ParseTarget.FACTORY;
      all.add(
          f.getOWLClassAssertionAxiom(
              f.getOWLThing(), f.getOWLNamedIndividual("urn:inquest:declared")));
    }
    try {
      return index.punned().isEmpty()
          ? backend.load(all)
          : new UnpunnedProver(backend, all, index.punned());
    } catch (Unsupported unsupported) {
      throw new Refusal(axioms, helpers, unsupported);
    }
  }
}
