package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.owl.internal.axiom.ParseTarget;
import java.util.List;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.vocab.OWL2Datatype;
import org.semanticweb.owlapi.vocab.XSDVocabulary;

/** The entities that every ontology has. */
final class BuiltIns {
  private static final String OWL = "http://www.w3.org/2002/07/owl#";
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  private BuiltIns() {}

  static boolean owns(IRI iri) {
    return iri.isReservedVocabulary();
  }

  static List<OWLEntity> at(IRI iri) {
    OWLDataFactory factory = ParseTarget.FACTORY;
    return switch (iri.toString()) {
      case OWL + "Thing", OWL + "Nothing" -> List.of(factory.getOWLClass(iri));
      case OWL + "topObjectProperty", OWL + "bottomObjectProperty" ->
          List.of(factory.getOWLObjectProperty(iri));
      case OWL + "topDataProperty", OWL + "bottomDataProperty" ->
          List.of(factory.getOWLDataProperty(iri));
      default ->
          OWL2Datatype.isBuiltIn(iri)
                  || Stream.of(XSDVocabulary.values()).anyMatch(type -> type.getIRI().equals(iri))
              ? List.of(factory.getOWLDatatype(iri))
              : List.of();
    };
  }

  /** Returns what Manchester syntax lets one write without a prefix. */
  static List<OWLEntity> named(String word) {
    return switch (word) {
      case "Thing",
          "Nothing",
          "topObjectProperty",
          "bottomObjectProperty",
          "topDataProperty",
          "bottomDataProperty" ->
          at(IRI.create(OWL + word));
      case "string", "integer", "int", "decimal", "float", "double", "boolean", "dateTime" ->
          at(IRI.create(XSD + word));
      case "Literal" -> List.of(ParseTarget.FACTORY.getTopDatatype());
      default -> List.of();
    };
  }
}
