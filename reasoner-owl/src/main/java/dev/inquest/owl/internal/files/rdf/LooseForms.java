package dev.inquest.owl.internal.files.rdf;

import static dev.inquest.owl.internal.files.rdf.Triple.OWL;
import static dev.inquest.owl.internal.files.rdf.Triple.RDF;
import static dev.inquest.owl.internal.files.rdf.Triple.RDFS;
import static dev.inquest.owl.internal.files.rdf.Triple.TYPE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts two forms that OWL 2's mapping to RDF lacks into standard ones that follow from them by the
 * RDF-based semantics. A datatype that is described under its own name gets a definition. A
 * restriction with several conditions becomes their intersection.
 */
final class LooseForms {
  private static final Set<String> FACETED = owl("onDatatype", "withRestrictions");
  private static final Set<String> DEFINING =
      owl(
          "onDatatype",
          "withRestrictions",
          "datatypeComplementOf",
          "oneOf",
          "unionOf",
          "intersectionOf");
  private static final Set<String> QUALIFIERS = owl("onClass", "onDataRange");
  private static final String ON_PROPERTY = OWL + "onProperty";

  private LooseForms() {}

  private static Set<String> owl(String... names) {
    return Stream.of(names).map(OWL::concat).collect(Collectors.toUnmodifiableSet());
  }

  /** Returns some triples of a graph, with standard forms in place of the loose ones. */
  static List<Triple> standard(List<Triple> triples, TripleGraph graph) {
    Set<Triple> replaced = new HashSet<>();
    Set<String> seen = new HashSet<>();
    List<Triple> added = new ArrayList<>();
    for (Triple triple : triples) {
      List<Triple> definition = definitionWith(triple, graph);
      if (!definition.isEmpty() && seen.add(triple.subject())) {
        replaced.addAll(definition);
        define(definition, "_:genid-datatype-" + added.size(), added);
      } else if (triple.predicate().equals(ON_PROPERTY)
          && Triple.isBlank(triple.subject())
          && graph.about(triple.subject()).size() > 3
          && seen.add(triple.subject())) {
        split(graph.about(triple.subject()), replaced, added);
      }
    }
    return added.isEmpty()
        ? triples
        : Stream.concat(triples.stream().filter(t -> !replaced.contains(t)), added.stream())
            .toList();
  }

  /** Returns the {@link #definition} of which a triple is a part; empty if there is none. */
  static List<Triple> definitionWith(Triple triple, TripleGraph graph) {
    return DEFINING.contains(triple.predicate()) ? definition(triple.subject(), graph) : List.of();
  }

  /** Returns the triples that describe a datatype under its own name, if they make one range. */
  static List<Triple> definition(String name, TripleGraph graph) {
    List<Triple> about = graph.about(name);
    if (Triple.isBlank(name)
        || Triple.isVocabulary(name)
        || about.stream()
            .noneMatch(t -> t.predicate().equals(TYPE) && t.object().equals(RDFS + "Datatype"))) {
      return List.of();
    }
    List<Triple> parts = about.stream().filter(t -> DEFINING.contains(t.predicate())).toList();
    Set<String> predicates = parts.stream().map(Triple::predicate).collect(Collectors.toSet());
    boolean whole =
        predicates.equals(FACETED)
            ? parts.size() == 2
            : parts.size() == 1 && !FACETED.containsAll(predicates);
    return whole ? parts : List.of();
  }

  private static void define(List<Triple> definition, String range, List<Triple> added) {
    Triple first = definition.get(0);
    added.add(arc(range, TYPE, RDFS + "Datatype", first));
    definition.forEach(triple -> added.add(moved(triple, range)));
    added.add(arc(first.subject(), OWL + "equivalentClass", range, first));
  }

  /** Leaves alone a restriction of which it is not clear what belongs to which condition. */
  private static void split(List<Triple> about, Set<Triple> replaced, List<Triple> added) {
    List<Triple> conditions =
        about.stream().filter(t -> BlankNodes.CONDITION.matcher(t.predicate()).matches()).toList();
    if (conditions.stream().allMatch(t -> t.saysTheSameAs(conditions.get(0)))) {
      return;
    }
    List<Triple> properties =
        about.stream().filter(t -> t.predicate().equals(ON_PROPERTY)).toList();
    List<Triple> qualifiers =
        about.stream().filter(t -> QUALIFIERS.contains(t.predicate())).toList();
    List<Triple> kept =
        conditions.stream().filter(t -> !qualifiers.isEmpty() || !isAtLeastNone(t)).toList();
    if (kept.isEmpty()
        || properties.size() != 1
        || qualifiers.size() != (kept.stream().anyMatch(LooseForms::isQualified) ? 1 : 0)
        || about.stream()
            .anyMatch(
                t ->
                    DEFINING.contains(t.predicate())
                        || t.predicate().equals(OWL + "complementOf"))) {
      return;
    }
    Triple property = properties.get(0);
    String node = property.subject();
    Stream.of(conditions, properties, qualifiers).forEach(replaced::addAll);
    about.stream().filter(t -> t.object().equals(OWL + "Restriction")).forEach(replaced::add);
    if (kept.size() > 1) {
      added.add(arc(node, TYPE, OWL + "Class", property));
      added.add(arc(node, OWL + "intersectionOf", node + "-list-0", property));
    }
    for (int i = 0; i < kept.size(); i++) {
      String part = kept.size() > 1 ? node + "-part-" + i : node;
      added.add(arc(part, TYPE, OWL + "Restriction", property));
      added.add(moved(property, part));
      added.add(moved(kept.get(i), part));
      if (isQualified(kept.get(i))) {
        added.add(moved(qualifiers.get(0), part));
      }
      if (kept.size() > 1) {
        String rest = i + 1 < kept.size() ? node + "-list-" + (i + 1) : RDF + "nil";
        added.add(arc(node + "-list-" + i, RDF + "first", part, property));
        added.add(arc(node + "-list-" + i, RDF + "rest", rest, property));
      }
    }
  }

  private static boolean isQualified(Triple condition) {
    return condition.predicate().endsWith("ualifiedCardinality");
  }

  /** This holds of everything, whichever class was meant to qualify it. */
  private static boolean isAtLeastNone(Triple condition) {
    return condition.predicate().equals(OWL + "minQualifiedCardinality")
        && condition.literal() != null
        && condition.literal().text().strip().equals("0");
  }

  private static Triple arc(String subject, String predicate, String object, Triple origin) {
    return new Triple(subject, predicate, object, null, origin.line(), -1);
  }

  private static Triple moved(Triple triple, String subject) {
    return new Triple(
        subject, triple.predicate(), triple.object(), triple.literal(), triple.line(), -1);
  }
}
