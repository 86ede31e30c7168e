package dev.inquest.owl.internal.files.rdf;

import dev.inquest.owl.internal.axiom.ParseTarget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;

/**
 * Finds the triples that state an axiom. Those with just its names are candidates, and the OWL API
 * reads each by itself to tell which are right, so no second mapping from RDF to OWL is needed.
 */
public final class AxiomTriples {
  /** The types of a blank node that is an axiom, or annotates one. */
  private static final Pattern AXIOM_NODE =
      Pattern.compile(".*#(Axiom|AllDi.*|NegativePropertyAssertion)");

  private final TripleGraph graph;
  private final Map<Set<String>, List<Triple>> byNames = new HashMap<>();

  /** Indexes the statements whose subject passes a test, and all rules. */
  public AxiomTriples(TripleGraph graph, Predicate<String> subjects) {
    this.graph = graph;
    for (Triple triple : graph.all()) {
      if (isRule(triple)
          || (subjects.test(triple.subject()) && (!triple.builds() || isAxiomNode(triple)))) {
        Set<String> names = new HashSet<>();
        for (Triple part : parts(triple)) {
          Collections.addAll(names, part.subject(), part.predicate(), part.object());
        }
        names.removeIf(
            name ->
                !isName(name)
                    || isVariable(name)
                    || (isRule(triple) && name.equals(triple.subject())));
        byNames.computeIfAbsent(names, n -> new ArrayList<>(1)).add(triple);
      }
    }
  }

  private static boolean isAxiomNode(Triple triple) {
    return isRule(triple)
        || (triple.builds()
            && triple.predicate().equals(Triple.TYPE)
            && AXIOM_NODE.matcher(triple.object()).matches());
  }

  /** Unlike the other nodes that are axioms, a rule often has a name. */
  static boolean isRule(Triple triple) {
    return triple.predicate().equals(Triple.TYPE) && triple.object().endsWith("/swrl#Imp");
  }

  private static boolean isName(String node) {
    return !node.isEmpty() && !Triple.isBlank(node) && !Triple.isVocabulary(node);
  }

  private boolean isVariable(String node) {
    List<Triple> about = graph.about(node);
    return !about.isEmpty() && about.get(0).object().endsWith("/swrl#Variable");
  }

  /** Returns the triples that have just the names of an axiom. */
  public List<Triple> candidates(OWLAxiom axiom) {
    Set<String> names = new HashSet<>();
    collectNames(axiom, names);
    if (axiom instanceof OWLAnnotationAssertionAxiom a) {
      Stream.of(a.getSubject(), a.getValue())
          .filter(OWLObject::isIRI)
          .map(Object::toString)
          .filter(AxiomTriples::isName)
          .forEach(names::add);
    }
    return byNames.getOrDefault(names, List.of());
  }

  /** The signature would also have the datatypes of literals. */
  private static void collectNames(Object part, Set<String> names) {
    if (part instanceof OWLEntity entity) {
      if (isName(entity.toStringID())) {
        names.add(entity.toStringID());
      }
    } else if (part instanceof Collection<?> parts) {
      parts.forEach(each -> collectNames(each, names));
    } else if (part instanceof Stream<?> parts) {
      parts.forEach(each -> collectNames(each, names));
    } else if (part instanceof OWLObject object
        && !(part instanceof OWLLiteral || part instanceof IRI)) {
      collectNames(object.componentsWithoutAnnotations(), names);
    }
  }

  /** Returns each triple that states an axiom, and one of each node that annotates it. */
  public List<Triple> of(OWLAxiom axiom) {

    List<Triple> candidates = candidates(axiom);
    return candidates.size() == 1
        ? candidates
        : candidates.stream()
            .filter(triple -> read(triple, axiom).anyMatch(axiom::equalsIgnoreAnnotations))
            .toList();
  }

  private Stream<OWLAxiom> read(Triple statement, OWLAxiom wanted) {
    ParseTarget target = new ParseTarget();
    OWLRDFConsumer consumer = new TripleConsumer(target);
    consumer.setOntologyFormat(new RDFXMLDocumentFormat());
    try {
      consumer.startModel(IRI.create("urn:inquest:statement"));
      wanted
          .signature()
          .filter(entity -> !entity.isBuiltIn())
          .forEach(
              entity ->
                  consumer.statementWithResourceValue(
                      entity.toStringID(),
                      Triple.TYPE,
                      entity.getEntityType().getIRI().toString()));
      for (Triple t : LooseForms.standard(List.copyOf(parts(statement)), graph)) {
        if (isVariable(t.object())) {
          graph.about(t.object()).get(0).tell(consumer);
        }
        t.tell(consumer);
      }
      consumer.endModel();
    } catch (RuntimeException e) {
      return Stream.empty(); // It is no axiom by itself.
    }
    return target.inOrder().stream().map(axiom -> axiom.<OWLAxiom>getAxiomWithoutAnnotations());
  }

  /** Returns a statement with the triples that build its blank nodes. */
  private Collection<Triple> parts(Triple statement) {
    List<Triple> definition = LooseForms.definitionWith(statement, graph);
    if (!isRule(statement)
        && definition.isEmpty()
        && !Triple.isBlank(statement.subject())
        && !Triple.isBlank(statement.object())) {
      return List.of(statement);
    }
    Set<Triple> parts = new LinkedHashSet<>(List.of(statement));
    Deque<String> open = new ArrayDeque<>(List.of(statement.subject(), statement.object()));
    parts.addAll(definition);
    definition.forEach(triple -> open.push(triple.object()));
    if (isRule(statement)) {
      for (Triple side : graph.about(statement.subject())) {
        if (Triple.isVocabulary(side.predicate()) && side.predicate().matches(".*#(body|head)")) {
          parts.add(side);
          open.push(side.object());
        }
      }
    }
    while (!open.isEmpty()) {
      String node = open.pop();
      for (Triple triple : Triple.isBlank(node) ? graph.about(node) : List.<Triple>of()) {
        boolean annotates = triple.predicate().startsWith(Triple.RDFS);
        if (triple.builds() && !annotates && parts.add(triple)) {
          open.push(triple.object());
        }
      }
    }
    return parts;
  }

  /** Returns the triples to cut for some axioms: theirs, and what nothing else uses then. */
  public Set<Triple> withUnused(Collection<OWLAxiom> axioms) {
    Set<Triple> gone = new HashSet<>();
    Deque<String> open = new ArrayDeque<>();
    Map<String, List<Triple>> uses =
        graph.all().stream().collect(Collectors.groupingBy(Triple::object));
    Deque<Triple> next = new ArrayDeque<>();
    axioms.forEach(axiom -> next.addAll(of(axiom)));
    while (!next.isEmpty() || !open.isEmpty()) {
      if (!next.isEmpty()) {
        Triple triple = next.pop();
        if (gone.add(triple)) {
          Collections.addAll(open, triple.subject(), triple.object());
          if (isAxiomNode(triple)) {
            next.addAll(graph.about(triple.subject()));
          }
        }
      } else {
        String node = open.pop();
        if (Triple.isBlank(node)
            && gone.containsAll(uses.getOrDefault(node, List.of()))
            && graph.about(node).stream().allMatch(t -> t.builds() || gone.contains(t))) {
          next.addAll(graph.about(node));
        }
      }
    }
    return gone;
  }
}
