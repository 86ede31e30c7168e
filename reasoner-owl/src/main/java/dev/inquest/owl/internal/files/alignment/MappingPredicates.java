package dev.inquest.owl.internal.files.alignment;

import java.util.List;
import java.util.Optional;
import org.semanticweb.owlapi.model.EntityType;

/** The logical meaning of the predicates of SSSOM. */
final class MappingPredicates {
  /**
   * A relation, and the kinds of entity that it is for.
   *
   * @param strict whether it is false of two equivalent entities
   */
  record Meaning(MappingRelation relation, List<EntityType<?>> kinds, boolean strict) {
    Meaning(MappingRelation relation, List<EntityType<?>> kinds) {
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

  private MappingPredicates() {}

  static Meaning of(String iri) {
    return switch (iri) {
      case SKOS + "exactMatch" -> new Meaning(MappingRelation.EQUIVALENT, Mapping.ANY_KIND);
      // "A has the broad match B" says that B is the broader one.
      case SKOS + "broadMatch" -> new Meaning(MappingRelation.NARROWER, Mapping.ANY_KIND, true);
      case SKOS + "narrowMatch" -> new Meaning(MappingRelation.BROADER, Mapping.ANY_KIND, true);
      case OWL + "equivalentClass" -> new Meaning(MappingRelation.EQUIVALENT, CLASSES);
      case OWL + "equivalentProperty" -> new Meaning(MappingRelation.EQUIVALENT, PROPERTIES);
      case OWL + "sameAs" -> new Meaning(MappingRelation.EQUIVALENT, INDIVIDUALS);
      case OWL + "disjointWith" -> new Meaning(MappingRelation.DISJOINT, CLASSES);
      case OWL + "propertyDisjointWith" -> new Meaning(MappingRelation.DISJOINT, PROPERTIES);
      case OWL + "differentFrom" -> new Meaning(MappingRelation.DISJOINT, INDIVIDUALS);
      case RDFS + "subClassOf" -> new Meaning(MappingRelation.NARROWER, CLASSES);
      case RDFS + "subPropertyOf" -> new Meaning(MappingRelation.NARROWER, PROPERTIES);
      case SSSOM + "superClassOf" -> new Meaning(MappingRelation.BROADER, CLASSES);
      case RDF + "type" -> new Meaning(MappingRelation.INSTANCE_OF, INDIVIDUALS);
      case SKOS + "closeMatch",
          SKOS + "relatedMatch",
          SKOS + "mappingRelation",
          RDFS + "seeAlso",
          "http://www.geneontology.org/formats/oboInOwl#hasDbXref" ->
          new Meaning(MappingRelation.LOOSE, Mapping.ANY_KIND);
      default ->
          new Meaning(
              iri.startsWith(SEMAPV) ? MappingRelation.LOOSE : MappingRelation.UNKNOWN,
              Mapping.ANY_KIND);
    };
  }

  /**
   * Returns the predicate for a link in a row that has its entities in an order of its own.
   *
   * @param relation what the link claims in that order
   * @param skos whether the row is in the terms of SKOS
   */
  static Optional<String> restating(Link link, MappingRelation relation, boolean skos) {
    return Optional.ofNullable(
        switch (relation) {
          case EQUIVALENT -> skos ? "skos:exactMatch" : stating(link);
          case NARROWER -> skos ? "skos:broadMatch" : stating(link);
          case BROADER ->
              skos || !link.first().isOWLClass() ? "skos:narrowMatch" : "sssom:superClassOf";
          case HAS_INSTANCE -> null;
          default -> stating(link);
        });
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
