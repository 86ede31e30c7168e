package dev.inquest.owl.internal.reasoning.el;

import dev.inquest.owl.internal.axiom.ParseTarget;
import java.util.List;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataAllValuesFrom;
import org.semanticweb.owlapi.model.OWLDataCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataMaxCardinality;
import org.semanticweb.owlapi.model.OWLDataPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLDataRestriction;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectAllValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectHasValue;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectMaxCardinality;
import org.semanticweb.owlapi.model.OWLObjectMinCardinality;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectRestriction;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLQuantifiedObjectRestriction;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubDataPropertyOfAxiom;

/** Weakens any axiom to axioms that {@link ElProfile} admits. Each of them follows from it. */
final class ElForms {
  private static final OWLDataFactory F = ParseTarget.FACTORY;
  private static final OWLClass THING = F.getOWLThing();
  private static final OWLClass NOTHING = F.getOWLNothing();

  private ElForms() {}

  /** Returns the class that stands for just this individual. */
  static OWLClass nominal(OWLIndividual individual) {
    return F.getOWLClass("urn:inquest:nominal:" + individual.toStringID());
  }

  /** Returns the class that stands for having a value for a data property. */
  static OWLClass hasValue(OWLDataPropertyExpression property) {
    return F.getOWLClass("urn:inquest:has-value:" + property.asOWLDataProperty().toStringID());
  }

  static List<OWLAxiom> of(OWLAxiom axiom) {
    return ElProfile.admits(axiom)
        ? List.of(axiom)
        : weaker(ElProfile.contraposed(axiom).orElse(axiom)).filter(ElProfile::admits).toList();
  }

  private static Stream<OWLAxiom> weaker(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom a) {
      return inclusion(a.getSubClass(), a.getSuperClass());
    } else if (axiom instanceof OWLEquivalentClassesAxiom a) {
      List<OWLClassExpression> all = a.getOperandsAsList();
      return all.stream()
          .flatMap(
              sub ->
                  all.stream().filter(sup -> !sup.equals(sub)).flatMap(sup -> inclusion(sub, sup)));
    } else if (axiom instanceof OWLDisjointClassesAxiom a) {
      List<OWLClassExpression> parts =
          a.operands()
              .map(ElForms::narrower)
              .filter(part -> !part.isOWLNothing())
              .distinct()
              .toList();
      return parts.size() < 2 ? Stream.empty() : Stream.of(F.getOWLDisjointClassesAxiom(parts));
    } else if (axiom instanceof OWLDisjointUnionAxiom a) {
      Stream<OWLAxiom> apart =
          a.getOperandsAsList().size() < 2
              ? Stream.empty()
              : weaker(a.getOWLDisjointClassesAxiom());
      return Stream.concat(weaker(a.getOWLEquivalentClassesAxiom()), apart);
    } else if (axiom instanceof OWLClassAssertionAxiom a) {
      return Stream.of(
          F.getOWLClassAssertionAxiom(wider(a.getClassExpression()), a.getIndividual()));
    } else if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> a) {
      return weaker(
          F.getOWLClassAssertionAxiom(a.asOWLSubClassOfAxiom().getSuperClass(), a.getSubject()));
    } else if (axiom instanceof OWLObjectPropertyDomainAxiom a) {
      return end(a.getProperty().getInverseProperty(), a.getDomain());
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom a) {
      return end(a.getProperty(), a.getRange());
    } else if (axiom instanceof OWLDataPropertyDomainAxiom a && !a.getProperty().isTopEntity()) {
      return inclusion(hasValue(a.getProperty()), a.getDomain());
    } else if (axiom instanceof OWLSubDataPropertyOfAxiom a && !a.getSubProperty().isTopEntity()) {
      return inclusion(hasValue(a.getSubProperty()), hasValue(a.getSuperProperty()));
    }
    return Stream.empty();
  }

  private static Stream<OWLAxiom> inclusion(OWLClassExpression sub, OWLClassExpression sup) {
    OWLClassExpression left = narrower(sub);
    OWLClassExpression right = wider(sup);
    return left.isOWLNothing() || right.isOWLThing()
        ? Stream.empty()
        : Stream.of(F.getOWLSubClassOfAxiom(left, right));
  }

  /** The range of an inverse is a domain. */
  private static Stream<OWLAxiom> end(
      OWLObjectPropertyExpression property, OWLClassExpression range) {
    OWLObjectProperty named = property.getNamedProperty();
    return Stream.of(
        property.isNamed()
            ? F.getOWLObjectPropertyRangeAxiom(named, wider(range))
            : F.getOWLObjectPropertyDomainAxiom(named, wider(range)));
  }

  /** Returns an expression for the right side that has all members of this one. */
  private static OWLClassExpression wider(OWLClassExpression expression) {
    if (expression instanceof OWLObjectIntersectionOf and) {
      return F.getOWLObjectIntersectionOf(and.operands().map(ElForms::wider));
    } else if (expression instanceof OWLObjectComplementOf not) {
      return not(narrower(not.getOperand()));
    } else if (expression instanceof OWLObjectAllValuesFrom all) {
      return not(
          narrower(
              F.getOWLObjectSomeValuesFrom(all.getProperty(), all.getFiller().getComplementNNF())));
    } else if (expression instanceof OWLObjectCardinalityRestriction count
        && count.getCardinality() == 0) {
      return count instanceof OWLObjectMinCardinality
          ? THING
          : not(narrower(F.getOWLObjectSomeValuesFrom(count.getProperty(), count.getFiller())));
    } else if (expression instanceof OWLObjectRestriction some
        && ElProfile.plain(some.getProperty())
        && !(some instanceof OWLObjectMaxCardinality)) {
      return F.getOWLObjectSomeValuesFrom(some.getProperty(), wider(filler(some)));
    } else if (expression instanceof OWLDataRestriction some) {
      boolean demands =
          some instanceof OWLDataCardinalityRestriction count
              ? count.getCardinality() > 0 && !(count instanceof OWLDataMaxCardinality)
              : !(some instanceof OWLDataAllValuesFrom);
      return demands ? hasValue(some.getProperty()) : THING;
    } else if (expression instanceof OWLObjectOneOf list && list.getOperandsAsList().size() == 1) {
      return nominal(list.getOperandsAsList().get(0));
    }
    return expression.isOWLClass() ? expression : THING;
  }

  /** Returns an expression for the left side that has only members of this one. */
  private static OWLClassExpression narrower(OWLClassExpression expression) {
    if (expression instanceof OWLObjectIntersectionOf and) {
      List<OWLClassExpression> parts = and.operands().map(ElForms::narrower).toList();
      return parts.contains(NOTHING) ? NOTHING : F.getOWLObjectIntersectionOf(parts);
    } else if (expression instanceof OWLObjectUnionOf or) {
      return F.getOWLObjectUnionOf(or.operands().map(ElForms::narrower));
    } else if (expression instanceof OWLObjectOneOf list) {
      return F.getOWLObjectUnionOf(list.individuals().map(ElForms::nominal));
    }
    boolean one =
        expression instanceof OWLObjectSomeValuesFrom
            || expression instanceof OWLObjectHasValue
            || (expression instanceof OWLObjectMinCardinality count && count.getCardinality() == 1);
    if (one
        && expression instanceof OWLObjectRestriction some
        && ElProfile.plain(some.getProperty())) {
      return F.getOWLObjectSomeValuesFrom(some.getProperty(), narrower(filler(some)));
    }
    return expression.isOWLClass() ? expression : NOTHING;
  }

  private static OWLClassExpression filler(OWLObjectRestriction restriction) {
    return restriction instanceof OWLObjectHasValue value
        ? nominal(value.getFiller())
        : restriction instanceof OWLQuantifiedObjectRestriction quantified
            ? quantified.getFiller()
            : THING;
  }

  private static OWLClassExpression not(OWLClassExpression expression) {
    return expression.isOWLNothing() ? THING : F.getOWLObjectComplementOf(expression);
  }
}
