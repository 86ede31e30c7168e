package dev.inquest.owl.internal.axiom;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import uk.ac.manchester.cs.owl.owlapi.OWLAnnotationPropertyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLClassImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLLiteralImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLNamedIndividualImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLObjectPropertyImpl;

/** The OWL API's factory, with a cheaper way to share the entities that are named often. */
final class SharingFactory extends OWLDataFactoryImpl {
  private static final long serialVersionUID = 1;
  private static final int SLOTS = 1 << 16;

  /** The last entity for each hash. Entities are immutable, so a race only costs a copy. */
  private final transient @Nullable OWLEntity[] recent = new OWLEntity[SLOTS];

  @Override
  public OWLClass getOWLClass(IRI iri) {
    return shared(iri, OWLClassImpl.class, OWLClassImpl::new);
  }

  @Override
  public OWLObjectProperty getOWLObjectProperty(IRI iri) {
    return shared(iri, OWLObjectPropertyImpl.class, OWLObjectPropertyImpl::new);
  }

  @Override
  public OWLNamedIndividual getOWLNamedIndividual(IRI iri) {
    return shared(iri, OWLNamedIndividualImpl.class, OWLNamedIndividualImpl::new);
  }

  @Override
  public OWLAnnotationProperty getOWLAnnotationProperty(IRI iri) {
    return shared(iri, OWLAnnotationPropertyImpl.class, OWLAnnotationPropertyImpl::new);
  }

  private <E extends OWLEntity> E shared(IRI iri, Class<E> kind, Function<IRI, E> maker) {
    int slot = iri.hashCode() & (SLOTS - 1);
    OWLEntity known = recent[slot];
    if (known != null && kind.isInstance(known) && known.getIRI().equals(iri)) {
      return kind.cast(known);
    }
    E made = maker.apply(iri);
    recent[slot] = made;
    return made;
  }

  /** The OWL API reads every malformed boolean as false. Kept as it is, a reasoner names it. */
  @Override
  public OWLLiteral getOWLLiteral(String text, OWLDatatype datatype) {
    return datatype.isBoolean() && !text.strip().matches("(?i)true|false|0|1")
        ? new OWLLiteralImpl(text, "", datatype)
        : super.getOWLLiteral(text, datatype);
  }
}
