package dev.inquest.owl.internal.reasoning.entailment;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Abduction;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/**
 * Works back from an axiom that does not follow: through the definitions of its superclass to the
 * parts that are not met, and from there to axioms that would meet them. Used once.
 */
public final class MissingLinks {
  private static final int DEEPEST = 2;

  /** How many definitions, fillers or superclasses are tried at each step. */
  private static final int WIDEST = 4;

  private final AxiomIndex index;
  private final OWLDataFactory factory;
  private final IndexSet axioms;
  private final Predicate<OWLAxiom> follows;
  private final Set<OWLAxiom> unmet = new LinkedHashSet<>();
  private final Set<OWLAxiom> close = new LinkedHashSet<>();
  private final Set<OWLAxiom> general = new LinkedHashSet<>();
  private IndexSet definitions = IndexSet.EMPTY;

  public MissingLinks(
      AxiomIndex index, OWLDataFactory factory, IndexSet axioms, Predicate<OWLAxiom> follows) {
    this.index = index;
    this.factory = factory;
    this.axioms = axioms;
    this.follows = follows;
  }

  public Abduction<OWLAxiom> to(OWLAxiom goal) {
    if (goal instanceof OWLSubClassOfAxiom inclusion) {
      trace(inclusion.getSubClass(), inclusion.getSuperClass(), 0);
    } else if (goal instanceof OWLClassAssertionAxiom assertion) {
      trace(assertion.getIndividual(), assertion.getClassExpression(), 0);
    } else if (goal instanceof OWLEquivalentClassesAxiom equivalence) {
      for (OWLSubClassOfAxiom half : new TreeSet<>(equivalence.asOWLSubClassOfAxioms())) {
        if (!follows.test(half)) {
          unmet.add(half);
          trace(half.getSubClass(), half.getSuperClass(), 0);
        }
      }
    }
    unmet.remove(goal);
    close.add(goal);
    close.addAll(general);
    return new Abduction<>(definitions, List.copyOf(unmet), List.copyOf(close));
  }

  /**
   * The subject is a class expression or an individual, and is not known to be a {@code wanted}.
   */
  private void trace(OWLObject subject, OWLClassExpression wanted, int depth) {
    if (wanted.asConjunctSet().size() > 1) {
      parts(subject, wanted, depth, depth == 0);
    } else if (wanted instanceof OWLClass named && depth < DEEPEST) {
      unfold(subject, named, depth);
    } else if (wanted instanceof OWLObjectSomeValuesFrom some && depth <= DEEPEST) {
      inherited(subject).stream()
          .filter(OWLObjectSomeValuesFrom.class::isInstance)
          .map(OWLObjectSomeValuesFrom.class::cast)
          .filter(has -> has.getProperty().equals(some.getProperty()))
          .map(OWLObjectSomeValuesFrom::getFiller)
          .limit(WIDEST)
          .filter(filler -> mayGoUnder(filler, some.getFiller()))
          .forEach(filler -> close.add(isA(filler, some.getFiller())));
    }
    close.add(isA(subject, wanted));
    inherited(subject).stream()
        .filter(OWLClassExpression::isOWLClass)
        .limit(WIDEST)
        .filter(parent -> mayGoUnder(parent, wanted))
        .forEach(parent -> general.add(isA(parent, wanted)));
  }

  /** Tries the definitions of a class, and the general inclusions that end in it. */
  private void unfold(OWLObject subject, OWLClass named, int depth) {
    int tried = 0;
    for (int number : about(named).toArray()) {
      for (OWLSubClassOfAxiom inclusion : inclusions(index.axiom(number))) {
        OWLClassExpression sufficient = inclusion.getSubClass();
        boolean defines =
            sufficient.isAnonymous() || index.axiom(number) instanceof OWLEquivalentClassesAxiom;
        if (defines && inclusion.getSuperClass().equals(named) && tried++ < WIDEST) {
          if (depth == 0) {
            definitions = definitions.union(IndexSet.of(number));
          }
          parts(subject, sufficient, depth + 1, depth == 0);
        }
      }
    }
  }

  private void parts(OWLObject subject, OWLClassExpression whole, int depth, boolean shown) {
    List<OWLClassExpression> open =
        whole.conjunctSet().sorted().filter(part -> !follows.test(isA(subject, part))).toList();
    if (shown) {
      open.forEach(part -> unmet.add(isA(subject, part)));
    }
    if (open.size() == 1) {
      trace(subject, open.get(0), depth);
    }
  }

  /** A class that is put under its own subclass collapses with it, which nobody means. */
  private boolean mayGoUnder(OWLClassExpression sub, OWLClassExpression sup) {
    return sub.isOWLClass() && !follows.test(isA(sup, sub));
  }

  /** Returns what the subject is stated to be, directly or through named classes, nearest first. */
  private List<OWLClassExpression> inherited(OWLObject subject) {
    List<OWLClassExpression> found = new ArrayList<>();
    Set<OWLObject> seen = new HashSet<>(Set.of(subject));
    stated(subject).filter(seen::add).forEachOrdered(found::add);
    for (int next = 0; next < found.size(); next++) {
      stated(found.get(next)).filter(seen::add).forEachOrdered(found::add);
    }
    return found;
  }

  private Stream<OWLClassExpression> stated(OWLObject subject) {
    if (!(subject instanceof OWLEntity entity)) {
      return subject instanceof OWLClassExpression complex
          ? complex.conjunctSet().sorted()
          : Stream.empty();
    }
    Object sub = entity instanceof OWLIndividual one ? factory.getOWLObjectOneOf(one) : entity;
    return about(entity).stream()
        .mapToObj(index::axiom)
        .flatMap(axiom -> inclusions(axiom).stream())
        .filter(inclusion -> inclusion.getSubClass().equals(sub))
        .flatMap(inclusion -> inclusion.getSuperClass().conjunctSet().sorted());
  }

  private IndexSet about(OWLEntity entity) {
    return entity.isBuiltIn()
        ? IndexSet.EMPTY
        : index.mentioning(index.symbol(entity)).intersection(axioms);
  }

  private static List<OWLSubClassOfAxiom> inclusions(OWLAxiom axiom) {
    if (axiom instanceof OWLEquivalentClassesAxiom equivalence) {
      return equivalence.asOWLSubClassOfAxioms().stream().sorted().toList();
    }
    if (axiom instanceof OWLClassAssertionAxiom assertion) {
      return List.of(assertion.asOWLSubClassOfAxiom());
    }
    return axiom instanceof OWLSubClassOfAxiom inclusion ? List.of(inclusion) : List.of();
  }

  private OWLAxiom isA(OWLObject subject, OWLClassExpression type) {
    return subject instanceof OWLIndividual individual
        ? factory.getOWLClassAssertionAxiom(type, individual)
        : factory.getOWLSubClassOfAxiom((OWLClassExpression) subject, type);
  }
}
