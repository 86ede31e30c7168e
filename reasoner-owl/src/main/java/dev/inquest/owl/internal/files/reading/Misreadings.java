package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.Dpi;
import dev.inquest.core.input.ReadContext;
import dev.inquest.owl.internal.files.places.OboLine;
import dev.inquest.owl.internal.files.rdf.BlankNodes;
import dev.inquest.owl.internal.files.rdf.Triple;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.semanticweb.owlapi.formats.RDFDocumentFormat;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAnnotationPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLAnnotationPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLSubAnnotationPropertyOfAxiom;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.vocab.OWLRDFVocabulary;

/** Reports the parts of a file that the OWL API silently misreads. */
public record Misreadings(OntologyFile file, Dpi.Builder<OWLAxiom> dpi, ReadContext context) {
  public void report() {
    collapsedLists();
    unknownVocabulary();
    if (file.format instanceof RDFDocumentFormat) {
      undeclaredProperties();
      valuesOfTheWrongKind();
      redefinedNodes();
    } else if (file.obo != null) {
      oboLines(file.obo);
    }
  }

  private void omit(int line, String message) {
    dpi.omit(file.input.line(line) + ": " + message);
  }

  /** The OWL API keeps operands in a set, so "a differs from a" comes out as saying nothing. */
  private void collapsedLists() {
    file.axioms.forEach(
        (axiom, line) -> {
          if (axiom.isOfType(
                  AxiomType.DIFFERENT_INDIVIDUALS,
                  AxiomType.DISJOINT_OBJECT_PROPERTIES,
                  AxiomType.DISJOINT_DATA_PROPERTIES)
              && axiom instanceof OWLNaryAxiom<?> list
              && list.getOperandsAsList().size() == 1) {
            OWLObject only = list.getOperandsAsList().get(0);
            String predicate =
                only instanceof OWLIndividual ? "differentFrom" : "propertyDisjointWith";
            // RDF also has harmless lists of one member.
            boolean twice =
                switch (file.dialect) {
                  case RDF_XML, TURTLE ->
                      only instanceof OWLEntity entity
                          ? file.triples.relatesToItself(entity.toStringID(), predicate)
                          : file.text.contains(predicate);

                  default -> true;
                };
            if (twice) {
              omit(
                  line,
                  "An axiom seems to set "
                      + only
                      + " apart from itself, which OWL 2 cannot express. That is left out.");
            }
          }
        });
  }

  /** A mistyped owl:Nothing or owl:TransitiveProperty becomes a class like any other. */
  private void unknownVocabulary() {
    file.ontology
        .unsortedSignature()
        .filter(entity -> entity.isOWLClass() && entity.getIRI().getNamespace().equals(Triple.OWL))
        .filter(entity -> !OWLRDFVocabulary.BUILT_IN_VOCABULARY_IRIS.contains(entity.getIRI()))
        .distinct()
        .sorted()
        .forEach(
            entity ->
                omit(
                    file.axioms.entrySet().stream()
                        .filter(axiom -> axiom.getKey().containsEntityInSignature(entity))
                        .mapToInt(Map.Entry::getValue)
                        .findFirst()
                        .orElse(0),
                    "OWL has no owl:"
                        + entity.getIRI().getShortForm()
                        + ", so whatever that was to mean is left out."));
  }

  /** RDF about a property with no declaration is read as annotation, which means nothing. */
  private void undeclaredProperties() {
    List<OWLAnnotationProperty> undeclared =
        Stream.of(
                file.ontology
                    .axioms(AxiomType.ANNOTATION_PROPERTY_DOMAIN)
                    .map(OWLAnnotationPropertyDomainAxiom::getProperty),
                file.ontology
                    .axioms(AxiomType.ANNOTATION_PROPERTY_RANGE)
                    .map(OWLAnnotationPropertyRangeAxiom::getProperty),
                file.ontology
                    .axioms(AxiomType.SUB_ANNOTATION_PROPERTY_OF)
                    .filter(axiom -> !isForAnnotations(axiom.getSuperProperty()))
                    .map(OWLSubAnnotationPropertyOfAxiom::getSubProperty))
            .flatMap(Function.identity())
            .filter(property -> !isForAnnotations(property))
            .distinct()
            .sorted()
            .toList();
    if (!undeclared.isEmpty()) {
      omit(
          file.triples.firstLine(undeclared.get(0).toStringID()),
          "The property "
              + undeclared.get(0)
              + " has no declaration, so what is said of it is left out"
              + UnparsedTriples.more(undeclared)
              + ". Declare it an owl:ObjectProperty, owl:DatatypeProperty or"
              + " owl:AnnotationProperty.");
    }
  }

  private boolean isForAnnotations(OWLAnnotationProperty property) {
    return property.isBuiltIn() || file.ontology.isDeclared(property, Imports.INCLUDED);
  }

  /** A text where a resource belongs, or the reverse, turns a triple into an annotation. */
  private void valuesOfTheWrongKind() {
    Map<OWLAnnotationProperty, Boolean> logical = new HashMap<>();
    List<OWLAnnotationAssertionAxiom> misread =
        file.ontology
            .axioms(AxiomType.ANNOTATION_ASSERTION)
            .filter(axiom -> logical.computeIfAbsent(axiom.getProperty(), this::isLogical))
            .sorted()
            .toList();
    if (!misread.isEmpty()) {
      OWLAnnotationAssertionAxiom first = misread.get(0);
      omit(
          file.triples.of(first.getSubject().toString(), first.getProperty().toStringID()),
          "A triple that gives "
              + first.getProperty().getIRI().toQuotedString()
              + (first.getValue() instanceof OWLLiteral ? " a literal" : " a resource")
              + " as its value fits no OWL 2 axiom, and is left out"
              + UnparsedTriples.more(misread)
              + ".");
    }
  }

  private boolean isLogical(OWLAnnotationProperty property) {
    IRI iri = property.getIRI();
    return !isForAnnotations(property)
        && (UnparsedTriples.LOGICAL.matcher(iri.toString()).matches()
            || file.ontology.containsObjectPropertyInSignature(iri, Imports.INCLUDED)
            || file.ontology.containsDataPropertyInSignature(iri, Imports.INCLUDED));
  }

  private void redefinedNodes() {
    List<Triple> again = BlankNodes.redefinitions(file.triples);
    if (!again.isEmpty()) {
      omit(
          again.get(0).line(),
          "An expression says two things at once, and one of them is left out"
              + UnparsedTriples.more(again)
              + ". Write a restriction of its own for each.");
    }
  }

  private void oboLines(OboReader obo) {
    for (OboLine line : obo.untranslated) {
      omit(line.number(), "OWL has no " + line.tag() + " for relations, so this line is left out.");
    }
    for (OboLine line : obo.unknownTags()) {
      context.warn(
          file.input.line(line.number()),
          "OBO has no tag '" + line.tag() + "', so such lines are read as annotations.");
    }
  }
}
