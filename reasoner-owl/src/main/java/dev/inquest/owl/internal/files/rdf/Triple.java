package dev.inquest.owl.internal.files.rdf;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.NodeID;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;

/**
 * One triple as a file states it.
 *
 * @param object an IRI or a blank node; empty for a literal
 * @param place the number of the XML element or Turtle object that states it
 */
public record Triple(
    String subject,
    String predicate,
    String object,
    @Nullable Literal literal,
    int line,
    int place) {
  public static final String OWL = "http://www.w3.org/2002/07/owl#";
  static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
  static final String TYPE = RDF + "type";

  private static final Set<String> STATING =
      Stream.concat(
              Stream.of("subClassOf", "subPropertyOf", "domain", "range").map(RDFS::concat),
              Stream.of(
                      "equivalentClass",
                      "disjointWith",
                      "disjointUnionOf",
                      "hasKey",
                      "equivalentProperty",
                      "propertyDisjointWith",
                      "propertyChainAxiom",
                      "sameAs",
                      "differentFrom")
                  .map(OWL::concat))
          .collect(Collectors.toUnmodifiableSet());

  public record Literal(String text, @Nullable String language, @Nullable String datatype) {}

  public static boolean isBlank(String node) {
    return NodeID.isAnonymousNodeIRI(node);
  }

  /** Tells whether the OWL API made an IRI up, for an expression that it cannot read. */
  public static boolean isStandIn(IRI iri) {
    return iri.getNamespace().equals("http://org.semanticweb.owlapi/error#");
  }

  /** Tells whether an IRI is of RDF, RDFS, OWL, XML Schema or SWRL. */
  static boolean isVocabulary(String iri) {
    return iri.startsWith("http://www.w3.org/")
        && (iri.startsWith(OWL)
            || iri.startsWith(RDF)
            || iri.startsWith("http://www.w3.org/2006/12/owl")
            || iri.startsWith(RDFS)
            || iri.startsWith("http://www.w3.org/2001/XMLSchema#")
            || iri.startsWith("http://www.w3.org/2003/11/swrl"));
  }

  /** Tells whether this is the type of a node that holds the annotations of an axiom. */
  public boolean beginsAnnotation() {
    return predicate.equals(TYPE) && object.equals(OWL + "Axiom");
  }

  boolean saysTheSameAs(Triple other) {
    return predicate.equals(other.predicate)
        && object.equals(other.object)
        && Objects.equals(literal, other.literal);
  }

  void tell(OWLRDFConsumer consumer) {
    if (literal == null) {
      consumer.statementWithResourceValue(subject, predicate, object);
    } else {
      consumer.statementWithLiteralValue(
          subject, predicate, literal.text(), literal.language(), literal.datatype());
    }
  }

  /** Tells whether this is part of the expression or list that its blank subject stands for. */
  boolean builds() {
    return isBlank(subject)
        && isVocabulary(predicate)
        && !STATING.contains(predicate)
        && (!predicate.equals(TYPE)
            || (isVocabulary(object) && !object.endsWith("hing") && !object.endsWith("Property")));
  }
}
