package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.core.Gloss;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAnnotationValue;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.vocab.OWLRDFVocabulary;
import org.semanticweb.owlapi.vocab.SKOSVocabulary;

/**
 * The definitions of a problem's terms, and the annotations of its axioms. Loading only keeps them:
 * they are sorted out when the first sentence is shown.
 */
final class Glossary {
  /** The properties that define a term, best first. Many ontologies have only comments. */
  private static final List<IRI> DEFINING =
      List.of(
          OwlNames.obo("IAO:0000115"),
          SKOSVocabulary.DEFINITION.getIRI(),
          OwlNames.obo("IAO:0000600"),
          OWLRDFVocabulary.RDFS_COMMENT.getIRI());

  private static final Pattern OBO_ID =
      Pattern.compile("http://purl\\.obolibrary\\.org/obo/([A-Za-z][A-Za-z0-9]*)_(\\w+)");

  private record Definition(IRI term, int rank, OWLLiteral text) {}

  private final OwlNames names;
  private final List<Definition> newDefinitions = new ArrayList<>();
  private final List<OWLAxiom> newAxioms = new ArrayList<>();
  private final Map<IRI, List<Definition>> definitions = new HashMap<>();
  private final Map<OWLAxiom, List<OWLAnnotation>> annotations = new HashMap<>();

  Glossary(OwlNames names) {
    this.names = names;
  }

  void learn(IRI term, OWLAnnotationProperty property, OWLLiteral text) {
    int rank = DEFINING.indexOf(property.getIRI());
    if (rank >= 0) {
      newDefinitions.add(new Definition(term, rank, text));
    }
  }

  void learn(OWLOntology ontology) {
    ontology.logicalAxioms().filter(OWLAxiom::isAnnotated).forEach(newAxioms::add);
  }

  Gloss gloss(OWLAxiom axiom) {
    index();
    List<Gloss.Term> terms =
        axiom
            .signature()
            .map(OWLEntity::getIRI)
            .filter(iri -> !BuiltIns.owns(iri))
            .distinct()
            .map(this::term)
            .toList();
    List<Gloss.Note> notes =
        annotations.getOrDefault(axiom, List.of()).stream()
            .filter(annotation -> !(annotation.getValue() instanceof OWLAnonymousIndividual))
            .map(this::note)
            .distinct()
            .sorted(Comparator.comparing(Gloss.Note::kind).thenComparing(Gloss.Note::text))
            .toList();
    return new Gloss(EnglishReading.of(axiom, names), terms, notes);
  }

  private void index() {
    for (Definition definition : newDefinitions) {
      definitions.computeIfAbsent(definition.term(), k -> new ArrayList<>(1)).add(definition);
    }
    for (OWLAxiom axiom : newAxioms) {
      annotations
          .computeIfAbsent(axiom.getAxiomWithoutAnnotations(), k -> new ArrayList<>(1))
          .addAll(axiom.annotationsAsList());
    }
    newDefinitions.clear();
    newAxioms.clear();
  }

  private Gloss.Term term(IRI iri) {
    String definition =
        definitions.getOrDefault(iri, List.of()).stream()
            .filter(d -> !d.text().getLiteral().isBlank())
            .min(Comparator.comparingInt(Definition::rank).thenComparing(d -> names.rank(d.text())))
            .map(d -> d.text().getLiteral().strip())
            .orElse("");
    boolean invented = iri.toString().startsWith(EntityResolver.NEW_NAMES);
    return new Gloss.Term(names.display(iri), id(iri), invented ? "" : iri.toString(), definition);
  }

  private static String id(IRI iri) {
    Matcher obo = OBO_ID.matcher(iri.toString());
    String local = OwlNames.shortName(iri);
    return obo.matches()
        ? obo.group(1) + ":" + obo.group(2)
        : local.isEmpty() ? iri.toString() : local;
  }

  private Gloss.Note note(OWLAnnotation annotation) {
    IRI property = annotation.getProperty().getIRI();
    OWLAnnotationValue value = annotation.getValue();
    return new Gloss.Note(
        names
            .bestLabel(property)
            .map(label -> label.getLiteral().strip())
            .orElseGet(() -> id(property)),
        value instanceof OWLLiteral literal ? literal.getLiteral().strip() : value.toString());
  }
}
