package dev.inquest.owl.internal.reasoning.locality;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;

/** What one axiom names. The OWL API sorts and caches this, which costs more than finding it. */
public final class AxiomSignature {
  /** The classes, properties and named individuals that are not built in. */
  public final Set<OWLEntity> entities = new LinkedHashSet<>();

  final Set<OWLDatatype> datatypes = new LinkedHashSet<>();
  boolean individual;
  boolean universalProperty;

  public AxiomSignature(OWLAxiom axiom) {
    axiom.componentsWithoutAnnotations().forEach(this::visit);
  }

  AxiomSignature(OWLClassExpression expression) {
    visit(expression);
  }

  private void visit(Object part) {
    if (part instanceof OWLDatatype datatype) {
      datatypes.add(datatype);
    } else if (part instanceof OWLEntity entity) {
      individual |= entity.isOWLNamedIndividual();
      universalProperty |= entity.isTopEntity() && !entity.isOWLClass();
      if (!entity.isTopEntity() && !entity.isBottomEntity()) {
        entities.add(entity);
      }
    } else if (part instanceof OWLAnonymousIndividual) {
      individual = true;
    } else if (part instanceof OWLLiteral literal) {
      datatypes.add(literal.getDatatype());
    } else if (part instanceof Collection<?> parts) {
      parts.forEach(this::visit);
    } else if (part instanceof Stream<?> parts) {
      parts.forEach(this::visit);
    } else if (part instanceof OWLObject object && !(part instanceof IRI)) {
      object.componentsWithoutAnnotations().forEach(this::visit);
    }
  }
}
