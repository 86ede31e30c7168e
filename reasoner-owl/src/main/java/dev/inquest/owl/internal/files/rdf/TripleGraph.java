package dev.inquest.owl.internal.files.rdf;

import static dev.inquest.owl.internal.files.rdf.Triple.OWL;
import static dev.inquest.owl.internal.files.rdf.Triple.RDFS;
import static dev.inquest.owl.internal.files.rdf.Triple.TYPE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.NodeID;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLUnaryPropertyAxiom;

/** The lines of the triples of an RDF file, and from them those of its axioms. */
public final class TripleGraph {
  /** An entity with more triples is not searched for each of its axioms. */
  private static final int MOST_SEARCHED = 500;

  private static final Pattern EXPRESSION_TYPE = Pattern.compile(".*#(Class|Restriction|List)");
  private static final Pattern EXPRESSION_PART =
      Pattern.compile(
          ".*#(first|rest|(union|intersection|complement|one)Of|on(Property|Class)|.*ValuesFrom|hasValue|.*ardinality)");

  private final List<Triple> all = new ArrayList<>();
  private final Map<String, List<Triple>> bySubject = new HashMap<>();

  private @Nullable List<Triple> standard;

  void add(Triple triple) {
    all.add(triple);
    bySubject.computeIfAbsent(triple.subject(), s -> new ArrayList<>(4)).add(triple);
  }

  List<Triple> all() {
    return all;
  }

  /** Returns the triples in the forms of OWL 2. The graph must be whole by then. */
  List<Triple> standard() {
    if (standard == null) {
      standard = LooseForms.standard(all, this);
    }
    return standard;
  }

  private static boolean buildsExpression(Triple triple) {
    return triple.predicate().equals(TYPE)
        ? EXPRESSION_TYPE.matcher(triple.object()).matches()
        : EXPRESSION_PART.matcher(triple.predicate()).matches();
  }

  /**
   * Returns the blank nodes of class expressions that nothing uses. Old editors left them behind.
   */
  public Set<String> unusedExpressions() {
    Map<String, Integer> uses = new HashMap<>();
    bySubject
        .values()
        .forEach(arcs -> arcs.forEach(arc -> uses.merge(arc.object(), 1, Integer::sum)));
    Deque<String> open =
        bySubject.keySet().stream()
            .filter(node -> !uses.containsKey(node))
            .collect(Collectors.toCollection(ArrayDeque::new));
    Set<String> unused = new HashSet<>();
    while (!open.isEmpty()) {
      String node = open.pop();
      if (NodeID.isAnonymousNodeIRI(node)
          && uses.getOrDefault(node, 0) <= 1
          && about(node).stream().allMatch(TripleGraph::buildsExpression)
          && unused.add(node)) {
        about(node).forEach(arc -> open.push(arc.object()));
      }
    }
    return unused;
  }

  /** Returns the names whose only use is as the object of one owl:equivalentProperty. */
  public Set<String> aliases() {
    Set<String> once = new HashSet<>();
    Set<String> otherwise = new HashSet<>(bySubject.keySet());
    for (Triple triple : all) {
      otherwise.add(triple.predicate());
      if (!triple.predicate().equals(OWL + "equivalentProperty") || !once.add(triple.object())) {
        otherwise.add(triple.object());
      }
    }
    once.removeIf(name -> otherwise.contains(name) || Triple.isVocabulary(name));
    return once;
  }

  public boolean relatesToItself(String node, String predicate) {
    return about(node).stream()
        .anyMatch(arc -> arc.predicate().equals(OWL + predicate) && arc.object().equals(node));
  }

  List<Triple> about(String subject) {
    return bySubject.getOrDefault(subject, List.of());
  }

  /** Returns the line of the first triple with this subject, or 0. */
  public int firstLine(String subject) {
    return about(subject).isEmpty() ? 0 : about(subject).get(0).line();
  }

  /** Returns the line of the first triple with this subject and predicate, or 0. */
  public int of(String subject, String predicate) {
    return about(subject).stream()
        .filter(arc -> arc.predicate().equals(predicate))
        .mapToInt(Triple::line)
        .findFirst()
        .orElse(0);
  }

  /** Returns a line of the axiom; else that of the entity which it is about; else 0. */
  public int of(OWLAxiom axiom) {
    if (bySubject.isEmpty()) {
      return 0;
    } else if (axiom instanceof OWLSubClassOfAxiom a) {
      return find(a.getSubClass(), RDFS + "subClassOf", a.getSuperClass());
    } else if (axiom instanceof OWLClassAssertionAxiom a) {
      return find(a.getIndividual(), TYPE, a.getClassExpression());
    } else if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> a
        && a.getProperty() instanceof OWLEntity p) {
      return find(a.getSubject(), p.toStringID(), a.getObject());
    } else if (axiom instanceof OWLAnnotationAssertionAxiom a) {
      return find(a.getSubject(), a.getProperty().toStringID(), a.getValue());
    } else if (axiom instanceof OWLSubPropertyAxiom<?> a) {
      return find(a.getSubProperty(), RDFS + "subPropertyOf", a.getSuperProperty());
    } else if (axiom instanceof OWLPropertyDomainAxiom<?> a) {
      return find(a.getProperty(), RDFS + "domain", a.getDomain());
    } else if (axiom instanceof OWLPropertyRangeAxiom<?, ?> a) {
      return find(a.getProperty(), RDFS + "range", a.getRange());
    } else if (axiom instanceof OWLUnaryPropertyAxiom<?> a) {
      String kind =
          a.getAxiomType()
              .getName()
              .replace("Irrefex", "Irreflex")
              .replace("Object", "")
              .replace("Data", "");
      return find(a.getProperty(), TYPE, IRI.create(OWL + kind));
    } else if (axiom instanceof OWLDatatypeDefinitionAxiom a) {
      List<Triple> direct = LooseForms.definition(a.getDatatype().toStringID(), this);
      return direct.isEmpty()
          ? find(a.getDatatype(), OWL + "equivalentClass", a.getDataRange())
          : direct.get(0).line();
    } else if (axiom instanceof OWLHasKeyAxiom a) {
      return find(a.getClassExpression(), OWL + "hasKey", a);
    } else if (axiom instanceof OWLDisjointUnionAxiom a) {
      return find(a.getOWLClass(), OWL + "disjointUnionOf", a);
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom a
        && a.getSuperProperty() instanceof OWLEntity p) {
      return find(p, OWL + "propertyChainAxiom", a);
    }
    return axiom instanceof OWLNaryAxiom<?> a ? ofPair(a) : 0;
  }

  private int ofPair(OWLNaryAxiom<?> axiom) {
    List<? extends OWLObject> pair = axiom.getOperandsAsList();
    String predicate =
        OWL
            + switch (axiom.getAxiomType().getName()) {
              case "EquivalentClasses" -> "equivalentClass";
              case "DisjointClasses" -> "disjointWith";
              case "InverseObjectProperties" -> "inverseOf";
              case "SameIndividual" -> "sameAs";
              case "DifferentIndividuals" -> "differentFrom";
              case "EquivalentObjectProperties", "EquivalentDataProperties" -> "equivalentProperty";
              default -> "propertyDisjointWith";
            };
    if (pair.isEmpty() || pair.size() > 2) {
      return 0;
    }
    // The OWL API keeps one operand of a triple that relates a name to itself.
    OWLObject last = pair.get(pair.size() - 1);
    int line = find(pair.get(0), predicate, last);
    return line > 0 ? line : find(last, predicate, pair.get(0));
  }

  private int find(OWLObject subject, String predicate, OWLObject object) {
    List<Triple> arcs =
        subject instanceof OWLEntity entity
            ? about(entity.toStringID())
            : subject instanceof IRI ? about(subject.toString()) : List.of();
    if (arcs.isEmpty() || arcs.size() > MOST_SEARCHED) {
      return arcs.isEmpty() ? 0 : arcs.get(0).line();
    }
    String named =
        object instanceof OWLEntity entity && !Triple.isStandIn(entity.getIRI())
            ? entity.toStringID()
            : object instanceof IRI ? object.toString() : object instanceof OWLLiteral ? "" : null;
    List<Triple> fitting = new ArrayList<>();
    for (Triple arc : arcs) {
      if (arc.predicate().equals(predicate)
          && (named == null
              ? NodeID.isAnonymousNodeIRI(arc.object())
              : arc.object().equals(named))) {
        fitting.add(arc);
      }
    }
    if (named == null && fitting.size() > 1) {
      Set<String> names =
          object
              .unsortedSignature()
              .filter(e -> !e.getIRI().isReservedVocabulary())
              .map(OWLEntity::toStringID)
              .collect(Collectors.toSet());
      fitting.removeIf(arc -> !namesBelow(arc.object()).equals(names));
    }
    boolean sure = fitting.size() == 1 || (!fitting.isEmpty() && named != null && !named.isEmpty());
    return sure
        ? fitting.get(0).line()
        : fitting.isEmpty() && named != null ? 0 : arcs.get(0).line();
  }

  /** Returns the names that the expression of a blank node uses. */
  private Set<String> namesBelow(String blank) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(blank));
    while (!open.isEmpty()) {
      String node = open.pop();
      if (seen.add(node) && NodeID.isAnonymousNodeIRI(node)) {
        about(node).forEach(arc -> open.push(arc.object()));
      }
    }
    seen.removeIf(
        node ->
            node.isEmpty()
                || NodeID.isAnonymousNodeIRI(node)
                || node.startsWith("http://www.w3.org/"));
    return seen;
  }
}
