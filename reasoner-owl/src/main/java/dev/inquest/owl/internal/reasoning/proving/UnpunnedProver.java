package dev.inquest.owl.internal.reasoning.proving;

import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.locality.AxiomSignature;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.change.AddAxiomData;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.util.OWLObjectTransformer;

/**
 * Keeps apart an object property and a data property of one name. OWL 2 DL forbids that, but real
 * ontologies have it, and HermiT would take the two for one without a word.
 */
public final class UnpunnedProver implements Prover {
  private final OWLDataFactory factory = OWLManager.getOWLDataFactory();
  private final Set<OWLDataProperty> punned;
  private final Prover prover;

  public UnpunnedProver(Backend backend, List<OWLAxiom> axioms, Set<OWLDataProperty> punned) {
    this.punned = punned;
    OWLObjectTransformer<OWLDataProperty> transformer =
        new OWLObjectTransformer<>(
            part -> true, p -> rename(p).asOWLDataProperty(), factory, OWLDataProperty.class);
    prover = backend.load(axioms.stream().map(axiom -> rename(axiom, transformer)).toList());
  }

  private OWLAxiom rename(OWLAxiom axiom, OWLObjectTransformer<OWLDataProperty> transformer) {
    if (Collections.disjoint(punned, new AxiomSignature(axiom).entities)) {
      return axiom;
    }
    return transformer.change(axiom).stream()
        .filter(AddAxiomData.class::isInstance)
        .findFirst()
        .orElseThrow()
        .getAxiom();
  }

  private OWLEntity rename(OWLEntity entity) {
    return entity instanceof OWLDataProperty property && punned.contains(property)
        ? factory.getOWLDataProperty("urn:inquest:data:" + property.toStringID())
        : entity;
  }

  private List<ElementProbe> rename(List<ElementProbe> probes) {
    return probes.stream()
        .map(p -> new ElementProbe(p.at(), p.in().stream().map(this::rename).toList(), p.out()))
        .toList();
  }

  @Override
  public boolean satisfiable(List<ElementProbe> probes) {
    return prover.satisfiable(rename(probes));
  }

  @Override
  public boolean hasSeen(OWLEntity entity) {
    return prover.hasSeen(rename(entity));
  }

  @Override
  public Optional<List<Types>> types(List<ElementProbe> probes) {
    return prover.types(rename(probes));
  }
}
