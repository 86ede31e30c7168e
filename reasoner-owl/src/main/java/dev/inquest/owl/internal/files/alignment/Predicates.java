package dev.inquest.owl.internal.files.alignment;

import java.util.List;
import org.semanticweb.owlapi.model.EntityType;

/** The logical meaning of the predicates of SSSOM. */
final class Predicates {
  /**
   * A relation, and the kinds of entity that it is for.
   *
   * @param strict whether it is false of two equivalent entities
   */
  record Meaning(Relation relation, List<EntityType<?>> kinds, boolean strict) {
    Meaning(Relation relation, List<EntityType<?>> kinds) {
      this(relation, kinds, false);
    }
  }

  static final String OWL = "http://www.w3.org/2002/07/owl#";
  static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
  static final String SKOS = "http://www.w3.org/2004/02/skos/core#";
  static final String SEMAPV = "https://w3id.org/semapv/vocab/";
  static final String SSSOM = "https://w3id.org/sssom/";

  private static final List<EntityType<?>> CLASSES = List.of(EntityType.CLASS);
  private static final List<EntityType<?>> INDIVIDUALS = List.of(EntityType.NAMED_INDIVIDUAL);
  private static final List<EntityType<?>> PROPERTIES =
      List.of(EntityType.OBJECT_PROPERTY, EntityType.DATA_PROPERTY);

  private Predicates() {}

  static Meaning of(String iri) {
    return switch (iri) {
      case SKOS + "exactMatch" -> new Meaning(Relation.EQUIVALENT, Mapping.ANY_KIND);
      // "A has the broad match B" says that B is the broader one.
      case SKOS + "broadMatch" -> new Meaning(Relation.NARROWER, Mapping.ANY_KIND, true);
      case SKOS + "narrowMatch" -> new Meaning(Relation.BROADER, Mapping.ANY_KIND, true);
      case OWL + "equivalentClass" -> new Meaning(Relation.EQUIVALENT, CLASSES);
      case OWL + "equivalentProperty" -> new Meaning(Relation.EQUIVALENT, PROPERTIES);
      case OWL + "sameAs" -> new Meaning(Relation.EQUIVALENT, INDIVIDUALS);
      case OWL + "disjointWith" -> new Meaning(Relation.DISJOINT, CLASSES);
      case OWL + "propertyDisjointWith" -> new Meaning(Relation.DISJOINT, PROPERTIES);
      case OWL + "differentFrom" -> new Meaning(Relation.DISJOINT, INDIVIDUALS);
      case RDFS + "subClassOf" -> new Meaning(Relation.NARROWER, CLASSES);
      case RDFS + "subPropertyOf" -> new Meaning(Relation.NARROWER, PROPERTIES);
      case SSSOM + "superClassOf" -> new Meaning(Relation.BROADER, CLASSES);
      case RDF + "type" -> new Meaning(Relation.INSTANCE_OF, INDIVIDUALS);
      case SKOS + "closeMatch",
          SKOS + "relatedMatch",
          SKOS + "mappingRelation",
          RDFS + "seeAlso",
          "http://www.geneontology.org/formats/oboInOwl#hasDbXref" ->
          new Meaning(Relation.LOOSE, Mapping.ANY_KIND);
      default ->
          new Meaning(iri.startsWith(SEMAPV) ? Relation.LOOSE : Relation.UNKNOWN, Mapping.ANY_KIND);
    };
  }

  /** Returns the predicate that states a link which {@link Link#of} gave. */
  static String stating(Link link) {
    boolean classes = link.first().isOWLClass();
    boolean individuals = link.first().isOWLNamedIndividual();
    return switch (link.relation()) {
      case EQUIVALENT ->
          classes ? "owl:equivalentClass" : individuals ? "owl:sameAs" : "owl:equivalentProperty";
      case NARROWER -> classes ? "rdfs:subClassOf" : "rdfs:subPropertyOf";
      case DISJOINT ->
          classes
              ? "owl:disjointWith"
              : individuals ? "owl:differentFrom" : "owl:propertyDisjointWith";
      default -> "rdf:type";
    };
  }
}
