package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.owl.internal.axiom.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * The parts of an axiom that can matter to an explanation. A part cannot if the names that stand
 * nowhere else can be given a meaning that makes it say nothing.
 */
final class AxiomParts {
  private static final Set<String> MET_BY_NO_VALUE =
      Set.of(
          "ObjectAllValuesFrom", "DataAllValuesFrom", "ObjectMaxCardinality", "DataMaxCardinality");
  private static final Set<String> MET_BY_ONE_VALUE =
      Set.of("ObjectHasValue", "DataHasValue", "ObjectHasSelf");

  private final Term axiom;
  private final List<OWLEntity> uses;
  private final Predicate<OWLEntity> shared;

  /** Takes the axiom, and what tells if the rest of the explanation, or its symptom, has a name. */
  AxiomParts(OWLAxiom axiom, Predicate<OWLEntity> shared) {
    this.axiom = Term.of(axiom);
    this.shared = shared;
    uses = entities(this.axiom).toList();
  }

  /** Returns each use of a name that is not built in, the axiom's subject first. */
  static Stream<OWLEntity> entities(Object part) {
    if (part instanceof Term term) {
      List<Object> arguments = new ArrayList<>(term.arguments());
      if (term.name().endsWith("Assertion")) {
        Collections.swap(arguments, 0, 1);
      }
      return arguments.stream().flatMap(AxiomParts::entities);
    }
    return part instanceof OWLEntity entity && !BuiltIns.owns(entity.getIRI())
        ? Stream.of(entity)
        : Stream.empty();
  }

  /** Returns the conjuncts or disjoint classes that can matter; none if all can. */
  List<Object> thatMatter() {
    List<Object> a = axiom.arguments();
    List<Object> parts =
        switch (axiom.name()) {
          case "DisjointClasses" -> a;
          case "ClassAssertion" -> conjuncts(a.get(0));
          case "SubClassOf", "ObjectPropertyDomain", "ObjectPropertyRange" -> conjuncts(a.get(1));
          case "EquivalentClasses" -> a.size() == 2 ? conjuncts(a.get(1)) : List.of();
          default -> List.of();
        };
    boolean disjoint = axiom.name().equals("DisjointClasses");
    List<Object> kept =
        parts.stream()
            .filter(part -> !(disjoint ? isFree(part) : isIdle(part) || isCovered(part, parts)))
            .toList();
    return kept.size() < parts.size() ? kept : List.of();
  }

  private static List<Object> conjuncts(Object expression) {
    return expression instanceof Term term && term.name().equals("ObjectIntersectionOf")
        ? term.arguments()
        : List.of();
  }

  /** Tells whether this is a name that stands only here, and so may mean anything. */
  private boolean isFree(Object part) {
    return part instanceof OWLEntity entity
        && !shared.test(entity)
        && Collections.frequency(uses, entity) == 1;
  }

  /** Tells whether free names can make this class expression true of everything. */
  private boolean isIdle(Object part) {
    if (!(part instanceof Term term)) {
      return isFree(part);
    }
    List<Object> a = term.arguments();
    if (MET_BY_NO_VALUE.contains(term.name()) || MET_BY_ONE_VALUE.contains(term.name())) {
      return isFree(a.get(term.name().endsWith("Cardinality") ? 1 : 0))
          || (term.name().equals("ObjectAllValuesFrom") && isIdle(a.get(1)));
    }
    return switch (term.name()) {
      case "ObjectIntersectionOf" -> a.stream().allMatch(this::isIdle);
      case "ObjectUnionOf" -> a.stream().anyMatch(this::isIdle);
      case "ObjectComplementOf" -> isFree(a.get(0));
      case "ObjectSomeValuesFrom" -> isFree(a.get(0)) && isIdle(a.get(1));
      default -> false;
    };
  }

  /** Tells whether it only asks for some value, which a conjunct that is kept does too. */
  private boolean isCovered(Object part, List<Object> conjuncts) {
    return part instanceof Term term
        && isSome(term)
        && isIdle(term.arguments().get(1))
        && conjuncts.stream()
            .anyMatch(
                conjunct ->
                    conjunct instanceof Term other
                        && isSome(other)
                        && other.arguments().get(0).equals(term.arguments().get(0))
                        && !isIdle(other.arguments().get(1)));
  }

  private static boolean isSome(Term term) {
    return term.name().equals("ObjectSomeValuesFrom");
  }
}
