package dev.inquest.owl.internal.reasoning.provider;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataHasValue;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLDataPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNegativeDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLQuantifiedDataRestriction;

/**
 * Tells where a datatype that the backend does not know, such as {@code xsd:QName}, may hide a
 * fault. The backend takes it for some set of values, and its literals for any values. That loses
 * nothing while it meets no other datatype, and nothing counts, compares or classifies its
 * literals.
 */
final class OpaqueDatatypes {
  private final Predicate<OWLDatatype> opaque;
  private final Map<OWLDataProperty, Family> families = new HashMap<>();
  private final Set<OWLDatatype> doubtful = new TreeSet<>();

  /** Data properties that may share values. */
  private static final class Family {
    final List<OWLDataProperty> members = new ArrayList<>();
    final Set<OWLDatatype> datatypes = new HashSet<>();
    boolean hasLiteral;
    boolean examinesValues;
  }

  private OpaqueDatatypes(Predicate<OWLDatatype> opaque) {
    this.opaque = opaque;
  }

  /** Returns those of the opaque datatypes that may hide a fault of these axioms, sorted. */
  static List<OWLDatatype> hidingFaults(Stream<OWLAxiom> axioms, Predicate<OWLDatatype> opaque) {
    OpaqueDatatypes survey = new OpaqueDatatypes(opaque);
    axioms.forEach(survey::add);
    survey.families.keySet().stream()
        .filter(OWLDataProperty::isTopEntity)
        .findAny()
        .ifPresent(top -> survey.join(List.copyOf(survey.families.keySet())));
    survey.families.values().stream()
        .distinct()
        .filter(f -> f.datatypes.size() > 1 || (f.hasLiteral && f.examinesValues))
        .forEach(family -> survey.doubt(family.datatypes.stream()));
    return List.copyOf(survey.doubtful);
  }

  private void add(OWLAxiom axiom) {
    if (axiom instanceof OWLDataPropertyAssertionAxiom assertion) {
      note(family(assertion.getProperty()), assertion.getObject());
    } else if (axiom instanceof OWLNegativeDataPropertyAssertionAxiom denial) {
      note(family(denial.getProperty()), denial.getObject());
      family(denial.getProperty()).examinesValues = true;
    } else if (axiom instanceof OWLDataPropertyRangeAxiom range) {
      note(family(range.getProperty()), range.getRange());
      family(range.getProperty()).examinesValues |= !range.getRange().isOWLDatatype();
    } else if (axiom instanceof OWLDatatypeDefinitionAxiom) {
      doubt(axiom.datatypesInSignature());
    } else if (axiom.isOfType(AxiomType.SUB_DATA_PROPERTY, AxiomType.EQUIVALENT_DATA_PROPERTIES)) {
      join(axiom.dataPropertiesInSignature().toList());
    } else if (axiom.isOfType(AxiomType.DISJOINT_DATA_PROPERTIES, AxiomType.SWRL_RULE)) {
      join(axiom.dataPropertiesInSignature().toList()).examinesValues = true;
      doubt(axiom.datatypesInSignature());
    } else if (axiom.isOfType(AxiomType.FUNCTIONAL_DATA_PROPERTY, AxiomType.HAS_KEY)) {
      axiom.dataPropertiesInSignature().forEach(property -> family(property).examinesValues = true);
    }
    axiom.nestedClassExpressions().forEach(this::add);
  }

  private void add(OWLClassExpression expression) {
    if (expression instanceof OWLDataHasValue value) {
      note(family(value.getProperty()), value.getFiller());
      family(value.getProperty()).examinesValues = true;
    } else if (expression instanceof OWLQuantifiedDataRestriction restriction) {
      note(family(restriction.getProperty()), restriction.getFiller());
      family(restriction.getProperty()).examinesValues = true;
    }
  }

  private void note(Family family, OWLLiteral literal) {
    family.datatypes.add(literal.getDatatype());
    family.hasLiteral = true;
  }

  private void note(Family family, OWLDataRange range) {
    range.datatypesInSignature().filter(t -> !t.isTopDatatype()).forEach(family.datatypes::add);
    if (!range.isOWLDatatype()) {
      doubt(range.datatypesInSignature());
    }
  }

  private void doubt(Stream<OWLDatatype> datatypes) {
    datatypes.filter(opaque).forEach(doubtful::add);
  }

  private Family family(OWLDataPropertyExpression property) {
    return families.computeIfAbsent(
        property.asOWLDataProperty(),
        first -> {
          Family family = new Family();
          family.members.add(first);
          return family;
        });
  }

  private Family join(List<OWLDataProperty> properties) {
    List<Family> parts = properties.stream().map(this::family).distinct().toList();
    Family whole =
        parts.stream().max(Comparator.comparingInt(f -> f.members.size())).orElseGet(Family::new);
    for (Family part : parts) {
      if (!part.equals(whole)) {
        part.members.forEach(member -> families.put(member, whole));
        whole.members.addAll(part.members);
        whole.datatypes.addAll(part.datatypes);
        whole.hasLiteral |= part.hasLiteral;
        whole.examinesValues |= part.examinesValues;
      }
    }
    return whole;
  }
}
