package dev.inquest.owl.internal.reasoning.hermit;

import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.AtomicRole;
import org.semanticweb.HermiT.model.Individual;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;

/** HermiT's names for entities. What starts with "internal:" is no name of the user's. */
final class HermitSymbols {
  static final AtomicRole TOP = AtomicRole.create("internal:top");
  static final AtomicRole BOTTOM = AtomicRole.create("internal:bottom");

  /** Links two data values that are not the same. Unlike HermiT's inequality, it can be watched. */
  static final AtomicRole DIFFERS = AtomicRole.create("internal:differs");

  private static final String DATA = "internal:data#";

  private HermitSymbols() {}

  static AtomicConcept concept(OWLEntity type) {
    return AtomicConcept.create(type.toStringID());
  }

  static AtomicRole role(OWLEntity property) {
    if (property.isOWLDataProperty()) {
      return AtomicRole.create(DATA + property.toStringID());
    }
    return property.isTopEntity()
        ? TOP
        : property.isBottomEntity() ? BOTTOM : AtomicRole.create(property.toStringID());
  }

  static boolean isData(Object role) {
    return role instanceof AtomicRole atomic && atomic.getIRI().startsWith(DATA);
  }

  static Individual individual(OWLIndividual individual) {
    return individual.isNamed()
        ? Individual.create(individual.toStringID())
        : Individual.createAnonymous(individual.toStringID());
  }
}
