package dev.inquest.owl.internal.correction;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Correction;
import dev.inquest.core.InputException;
import dev.inquest.core.UndecidedException;
import dev.inquest.owl.internal.axiom.Formulas;
import dev.inquest.owl.internal.axiom.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEntity;

/** Proposes weaker forms of a wrong axiom, and the axioms of which it may be a slip. */
public final class AxiomCorrections {
  /** Each family of edits gives at most so many proposals, as each costs reasoner calls. */
  private static final int MOST_OF_A_KIND = 16;

  private static final int LARGEST_STEP = 6;

  private final Correction<OWLAxiom> task;
  private final Term wrong;
  private final Set<List<OWLAxiom>> proposals = new LinkedHashSet<>();

  private AxiomCorrections(Correction<OWLAxiom> task) {
    this.task = task;
    wrong = Term.of(task.wrong());
  }

  /** Returns narrower and broader for equivalent, and each of the two for the other. */
  public static List<List<OWLAxiom>> ofMapping(Correction<OWLAxiom> task) {
    AxiomCorrections found = new AxiomCorrections(task);
    found.directions(found.wrong).forEach(half -> found.propose(List.of(half)));
    found.edit(TermEdits::reworded);
    return List.copyOf(found.proposals);
  }

  public static List<List<OWLAxiom>> of(
      Correction<OWLAxiom> task, Function<OWLEntity, String> names) {
    AxiomCorrections found = new AxiomCorrections(task);
    found.parts();
    found.edit(TermEdits::shortened);
    found.edit(TermEdits::reworded);
    found.cardinalities();
    if (!isList(found.wrong)) {
      RelatedNames related = new RelatedNames(task, names);
      // Nobody means a name to be a synonym of its parent or its sibling.
      if (!isSynonymy(found.wrong)) {
        found.rename(related::wider);
        found.rename(related::narrower);
        found.narrowLeftSide(related);
        found.widenToUsers(related);
        found.rename(related::siblings);
      }
      found.rename(related::speltAlike);
    }
    found.edit(TermEdits::negated);
    return List.copyOf(found.proposals);
  }

  private static boolean isSynonymy(Term term) {
    return term.name().startsWith("Equivalent")
        && term.arguments().stream().allMatch(OWLEntity.class::isInstance);
  }

  private static boolean isList(Term term) {
    return term.arguments().size() > 2
        && term.name()
            .matches(
                "Disjoint(Classes|.*Properties)|Equivalent.*|SameIndividual|DifferentIndividuals");
  }

  /** Proposes some of what an axiom says that says several things. */
  private void parts() {
    List<Object> arguments = wrong.arguments();
    if (isList(wrong)) {
      ListSplit.of(wrong, this::works).forEach(this::propose);
    } else if (wrong.name().equals("DisjointUnion")) {
      List<Object> members = arguments.subList(1, arguments.size());
      Term union = new Term("ObjectUnionOf", members);
      Term covering = new Term("EquivalentClasses", List.of(arguments.get(0), union));
      Term disjoint = new Term("DisjointClasses", members);
      directions(covering).forEach(half -> propose(List.of(half, disjoint)));
      ListSplit.of(disjoint, lists -> works(joined(covering, lists)))
          .forEach(lists -> propose(joined(covering, lists)));
      propose(List.of(disjoint));
    } else {
      directions(wrong).forEach(half -> propose(List.of(half)));
    }
  }

  private static List<Term> joined(Term first, List<Term> others) {
    return Stream.concat(Stream.of(first), others.stream()).toList();
  }

  private Stream<Term> directions(Term axiom) {
    String name = axiom.name();
    boolean inverse = name.equals("InverseObjectProperties");
    if (!inverse && !name.startsWith("Equivalent")) {
      return Stream.empty();
    }
    String inclusion =
        name.endsWith("Classes")
            ? "SubClassOf"
            : name.contains("Object") ? "SubObjectPropertyOf" : "SubDataPropertyOf";
    return Stream.of(0, 1)
        .map(
            i -> {
              Object above = axiom.arguments().get(1 - i);
              return new Term(
                  inclusion,
                  List.of(
                      axiom.arguments().get(i),
                      inverse ? new Term("ObjectInverseOf", List.of(above)) : above));
            });
  }

  /** Proposes the nearest numbers, and goes further until one of them works. */
  private void cardinalities() {
    boolean cured = false;
    for (int step = 1; step <= LARGEST_STEP && !cured; step++) {
      int distance = step;
      for (Term edited : edits(part -> TermEdits.counted(part, distance))) {
        if (works(List.of(edited))) {
          cured = true;
          propose(List.of(edited));
        }
      }
    }
  }

  /** Proposes an inclusion or a disjointness for all the subclasses of which it can hold. */
  private void narrowLeftSide(RelatedNames related) {
    int sides =
        wrong.name().equals("SubClassOf") ? 1 : wrong.name().equals("DisjointClasses") ? 2 : 0;
    for (int side = 0; side < sides; side++) {
      if (wrong.arguments().get(side) instanceof OWLClass whole) {
        List<OWLEntity> open = new ArrayList<>(related.children(whole));
        List<Object> parts = new ArrayList<>();
        for (int next = 0; next < Math.min(open.size(), MOST_OF_A_KIND); next++) {
          parts.add(open.get(next));
          if (!works(List.of(TermEdits.with(wrong, side, union(parts))))) {
            parts.remove(open.get(next));
            related.children(open.get(next)).stream()
                .filter(c -> !open.contains(c))
                .forEachOrdered(open::add);
          }
        }
        if (!parts.isEmpty()) {
          propose(List.of(TermEdits.with(wrong, side, union(parts))));
        }
      }
    }
  }

  /** Proposes a domain or a range that takes in a class which is used with the property. */
  private void widenToUsers(RelatedNames related) {
    if (wrong.name().matches(".*PropertyDomain|ObjectPropertyRange")
        && wrong.arguments().get(0) instanceof OWLEntity property) {
      for (OWLEntity user : related.usedWith(property)) {
        propose(List.of(TermEdits.with(wrong, 1, union(List.of(wrong.arguments().get(1), user)))));
      }
    }
  }

  private static Object union(List<Object> classes) {
    return classes.size() == 1 ? classes.get(0) : new Term("ObjectUnionOf", List.copyOf(classes));
  }

  /** Gives each name of the axiom its best replacement before any gets its second. */
  private void rename(Function<OWLEntity, List<OWLEntity>> related) {
    Map<Object, List<OWLEntity>> others = new HashMap<>();
    task.wrong().signature().forEach(entity -> others.put(entity, related.apply(entity)));
    IntStream.range(0, others.values().stream().mapToInt(List::size).max().orElse(0))
        .boxed()
        .flatMap(
            rank ->
                edits(part -> others.getOrDefault(part, List.of()).stream().skip(rank).limit(1))
                    .stream())
        .limit(MOST_OF_A_KIND)
        .forEachOrdered(edited -> propose(List.of(edited)));
  }

  private void edit(Function<Object, Stream<?>> edit) {
    edits(edit).forEach(edited -> propose(List.of(edited)));
  }

  private List<Term> edits(Function<Object, Stream<?>> edit) {
    return TermEdits.anywhere(wrong, edit).limit(MOST_OF_A_KIND).map(Term.class::cast).toList();
  }

  private void propose(List<Term> terms) {
    axioms(terms).ifPresent(proposals::add);
  }

  /** What cannot be decided is proposed all the same, so that the list says that it is unsure. */
  private boolean works(List<Term> terms) {
    Optional<List<OWLAxiom>> axioms = axioms(terms);
    try {
      return axioms.filter(task::works).isPresent();
    } catch (CancelledException stopped) {
      throw stopped;
    } catch (UndecidedException unknown) {
      axioms.ifPresent(proposals::add);
      return false;
    }
  }

  /** Is empty where an edit has made something that OWL does not allow. */
  private static Optional<List<OWLAxiom>> axioms(List<Term> terms) {
    try {
      return Optional.of(terms.stream().map(Formulas::of).toList());
    } catch (InputException noAxiom) {
      return Optional.empty();
    }
  }
}
