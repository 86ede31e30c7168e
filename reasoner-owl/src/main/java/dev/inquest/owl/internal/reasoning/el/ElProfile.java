package dev.inquest.owl.internal.reasoning.el;

import java.util.List;
import java.util.Optional;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLTransitiveObjectPropertyAxiom;
import uk.ac.manchester.cs.owl.owlapi.OWLSubClassOfAxiomImpl;

/**
 * The axioms for which the rules of EL are complete: OWL 2 EL without data, nominals, keys and
 * Self, but with complements on the right and unions on the left. ELK skips or misreads the rest
 * without a word.
 */
public final class ElProfile {
  private ElProfile() {}

  /** Returns why ELK would not be complete for these axioms together, if it would not. */
  public static Optional<String> objection(List<OWLAxiom> axioms) {
    boolean range = false;
    boolean link = false;
    for (OWLAxiom axiom : axioms) {
      if (!admits(axiom)) {
        return Optional.of("It is outside the part of OWL 2 EL for which ELK is complete.");
      }
      range |= axiom instanceof OWLObjectPropertyRangeAxiom;
      link |=
          axiom instanceof OWLSubPropertyChainOfAxiom
              || axiom instanceof OWLObjectPropertyAssertionAxiom;
    }
    return range && link
        ? Optional.of("ELK may miss the range of a property that is asserted or chained.")
        : Optional.empty();
  }

  public static boolean admits(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom a) {
      return contraposed(a).map(ElProfile::admits).orElse(false)
          || (left(a.getSubClass()) && right(a.getSuperClass()));
    } else if (axiom instanceof OWLEquivalentClassesAxiom a) {
      return a.getOperandsAsList().stream().allMatch(c -> left(c) && right(c));
    } else if (axiom instanceof OWLDisjointClassesAxiom a) {
      return a.getOperandsAsList().stream().allMatch(ElProfile::left);
    } else if (axiom instanceof OWLObjectPropertyDomainAxiom a) {
      return plain(a.getProperty()) && right(a.getDomain());
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom a) {
      return plain(a.getProperty()) && right(a.getRange());
    } else if (axiom instanceof OWLSubObjectPropertyOfAxiom a) {
      return plain(a.getSubProperty()) && plain(a.getSuperProperty());
    } else if (axiom instanceof OWLEquivalentObjectPropertiesAxiom a) {
      return a.properties().allMatch(ElProfile::plain);
    } else if (axiom instanceof OWLTransitiveObjectPropertyAxiom a) {
      return plain(a.getProperty());
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom a) {
      return plain(a.getSuperProperty())
          && a.getPropertyChain().size() > 1
          && a.getPropertyChain().stream().allMatch(ElProfile::plain);
    } else if (axiom instanceof OWLClassAssertionAxiom a) {
      return a.getIndividual().isNamed() && right(a.getClassExpression());
    } else if (axiom instanceof OWLObjectPropertyAssertionAxiom a) {
      return plain(a.getProperty()) && a.getSubject().isNamed() && a.getObject().isNamed();
    }
    return axiom instanceof OWLNaryIndividualAxiom a
        && a.individuals().allMatch(OWLIndividual::isNamed);
  }

  /**
   * Tells whether the rules of EL derive all that any search does from the axiom. A range can be
   * missed along a chain.
   */
  public static boolean isChased(OWLAxiom axiom) {
    return admits(axiom) && !(axiom instanceof OWLSubPropertyChainOfAxiom);
  }

  /** Turns {@code not C SubClassOf not D}, which refutations use, into {@code D SubClassOf C}. */
  public static Optional<OWLAxiom> contraposed(OWLAxiom axiom) {
    return axiom instanceof OWLSubClassOfAxiom a
            && a.getSubClass() instanceof OWLObjectComplementOf sub
            && a.getSuperClass() instanceof OWLObjectComplementOf sup
        ? Optional.of(new OWLSubClassOfAxiomImpl(sup.getOperand(), sub.getOperand(), List.of()))
        : Optional.empty();
  }

  private static boolean left(OWLClassExpression expression) {
    if (expression instanceof OWLNaryBooleanClassExpression nary) {
      return nary.getOperandsAsList().stream().allMatch(ElProfile::left);
    }
    return expression instanceof OWLObjectSomeValuesFrom some
        ? plain(some.getProperty()) && left(some.getFiller())
        : expression.isOWLClass();
  }

  private static boolean right(OWLClassExpression expression) {
    if (expression instanceof OWLObjectIntersectionOf and) {
      return and.getOperandsAsList().stream().allMatch(ElProfile::right);
    } else if (expression instanceof OWLObjectComplementOf not) {
      return left(not.getOperand());
    }
    return expression instanceof OWLObjectSomeValuesFrom some
        ? plain(some.getProperty()) && right(some.getFiller())
        : expression.isOWLClass();
  }

  static boolean plain(OWLObjectPropertyExpression property) {
    return property.isNamed() && !property.isTopEntity() && !property.isBottomEntity();
  }
}
