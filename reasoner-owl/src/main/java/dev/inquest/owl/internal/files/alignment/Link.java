package dev.inquest.owl.internal.files.alignment;

import static dev.inquest.owl.internal.axiom.ParseTarget.FACTORY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;

/** A relation between two entities of known kind: the step between a mapping and its axiom. */
record Link(OWLEntity first, MappingRelation relation, OWLEntity second) {
  /** Returns the link that says the same as an axiom, if there is one. */
  static Optional<Link> of(OWLAxiom axiom) {
    List<OWLEntity> two = axiom.signature().sorted().toList();
    return two.size() != 2
        ? Optional.empty()
        : Stream.of(
                MappingRelation.EQUIVALENT,
                MappingRelation.NARROWER,
                MappingRelation.DISJOINT,
                MappingRelation.INSTANCE_OF)
            .flatMap(
                relation ->
                    Stream.of(
                        new Link(two.get(0), relation, two.get(1)),
                        new Link(two.get(1), relation, two.get(0))))
            .filter(link -> link.axiom().equals(Optional.of(axiom)))
            .findFirst();
  }

  /** Returns the link that says the same from the other end. */
  Link reversed() {
    MappingRelation converse =
        switch (relation) {
          case NARROWER -> MappingRelation.BROADER;
          case BROADER -> MappingRelation.NARROWER;
          case INSTANCE_OF -> MappingRelation.HAS_INSTANCE;
          case HAS_INSTANCE -> MappingRelation.INSTANCE_OF;
          default -> relation;
        };
    return new Link(/* first= */ second, converse, /* second= */ first);
  }

  /** Returns its axiom, unless OWL has none for these kinds of entity. */
  Optional<OWLAxiom> axiom() {
    if (relation == MappingRelation.BROADER || relation == MappingRelation.HAS_INSTANCE) {
      return reversed().axiom();
    } else if (first instanceof OWLClass a && second instanceof OWLClass b) {
      return switch (relation) {
        case EQUIVALENT -> Optional.of(FACTORY.getOWLEquivalentClassesAxiom(a, b));
        case NARROWER -> Optional.of(FACTORY.getOWLSubClassOfAxiom(a, b));
        case DISJOINT -> Optional.of(FACTORY.getOWLDisjointClassesAxiom(a, b));
        default -> Optional.empty();
      };
    } else if (first instanceof OWLObjectProperty a && second instanceof OWLObjectProperty b) {
      return switch (relation) {
        case EQUIVALENT -> Optional.of(FACTORY.getOWLEquivalentObjectPropertiesAxiom(a, b));
        case NARROWER -> Optional.of(FACTORY.getOWLSubObjectPropertyOfAxiom(a, b));
        case DISJOINT -> Optional.of(FACTORY.getOWLDisjointObjectPropertiesAxiom(a, b));
        default -> Optional.empty();
      };
    } else if (first instanceof OWLDataProperty a && second instanceof OWLDataProperty b) {
      return switch (relation) {
        case EQUIVALENT -> Optional.of(FACTORY.getOWLEquivalentDataPropertiesAxiom(a, b));
        case NARROWER -> Optional.of(FACTORY.getOWLSubDataPropertyOfAxiom(a, b));
        case DISJOINT -> Optional.of(FACTORY.getOWLDisjointDataPropertiesAxiom(a, b));
        default -> Optional.empty();
      };
    } else if (first instanceof OWLNamedIndividual a && second instanceof OWLNamedIndividual b) {
      return switch (relation) {
        case EQUIVALENT -> Optional.of(FACTORY.getOWLSameIndividualAxiom(a, b));
        case DISJOINT -> Optional.of(FACTORY.getOWLDifferentIndividualsAxiom(a, b));
        default -> Optional.empty();
      };
    }
    return relation == MappingRelation.INSTANCE_OF
            && first instanceof OWLNamedIndividual a
            && second instanceof OWLClass b
        ? Optional.of(FACTORY.getOWLClassAssertionAxiom(b, a))
        : Optional.empty();
  }
}
