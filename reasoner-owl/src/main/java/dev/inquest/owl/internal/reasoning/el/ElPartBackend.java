package dev.inquest.owl.internal.reasoning.el;

import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;

/** Gives a reasoner for EL the EL part of any axioms. A fault that it finds is real. */
public final class ElPartBackend implements Backend {
  private final String name;
  private final Function<List<OWLAxiom>, Prover> provers;
  private final Map<OWLAxiom, List<OWLAxiom>> forms = new HashMap<>();

  private boolean incomplete;

  public ElPartBackend(String name, Function<List<OWLAxiom>, Prover> provers) {
    this.name = name;
    this.provers = provers;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Prover load(List<OWLAxiom> axioms) {
    List<OWLAxiom> part = new ArrayList<>();
    for (OWLAxiom axiom : axioms) {
      if (ElProfile.admits(axiom)) {
        part.add(axiom);
      } else {

        part.addAll(forms.computeIfAbsent(axiom, ElForms::of));
      }
    }
    incomplete = incomplete || !forms.isEmpty() || ElProfile.objection(part).isPresent();
    return provers.apply(part);
  }

  @Override
  public boolean weakens() {
    return true;
  }

  /** Tells whether it has been given anything for which it is not complete. */
  public boolean wasIncomplete() {
    return incomplete;
  }

  /** Every axiom with data counts as weakened, so no value goes unchecked in silence. */
  @Override
  public boolean knows(OWLDatatype datatype) {
    return true;
  }

  @Override
  public void close() {}
}
