package dev.inquest.owl.internal.reasoning.provider;

import static dev.inquest.owl.internal.reasoning.provider.Problems.F;

import dev.inquest.core.IndexSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.SWRLVariable;

/** Random axioms of OWL 2 DL over few names. Property t is the only one that is not simple. */
final class RandomAxioms {
  private final Random random;
  private final boolean nominals;
  private final boolean exotic;

  RandomAxioms(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    nominals = random.nextBoolean();
    exotic = random.nextInt(3) == 0;
  }

  List<OWLAxiom> axioms(int count) {
    return Stream.generate(this::axiom).distinct().limit(count).toList();
  }

  IndexSet subset(IndexSet set) {
    double share = 0.4 + 0.6 * random.nextDouble();
    return set.filter(i -> random.nextDouble() < share);
  }

  OWLAxiom axiom() {
    return switch (random.nextInt(12)) {
      case 0, 1 -> F.getOWLSubClassOfAxiom(named(), named());
      case 2, 3, 4 -> F.getOWLSubClassOfAxiom(named(), expression(2));
      case 5 -> F.getOWLSubClassOfAxiom(expression(1), expression(1));
      case 6 -> F.getOWLEquivalentClassesAxiom(named(), expression(1));
      case 7 -> F.getOWLDisjointClassesAxiom(named("A", "B"), named("C", "D", "E"));
      case 8, 9 -> assertion();
      default -> propertyAxiom();
    };
  }

  private OWLAxiom assertion() {
    return switch (random.nextInt(exotic ? 12 : 9)) {
      case 0, 1, 2 -> F.getOWLClassAssertionAxiom(expression(1), individual());
      case 3, 4 -> F.getOWLObjectPropertyAssertionAxiom(role(), individual(), individual());
      case 5 -> F.getOWLDataPropertyAssertionAxiom(data(), individual(), literal());
      case 6 -> F.getOWLSameIndividualAxiom(individual("a"), individual("b", "c"));
      case 7 -> F.getOWLDifferentIndividualsAxiom(individual("a", "b"), individual("c"));
      case 8 -> F.getOWLNegativeObjectPropertyAssertionAxiom(role(), individual(), individual());
      case 9 -> F.getOWLNegativeDataPropertyAssertionAxiom(data(), individual(), literal());
      case 10 -> F.getOWLHasKeyAxiom(named(), random.nextBoolean() ? data() : property("r", "s"));
      default -> {
        SWRLVariable x = F.getSWRLVariable("urn:t:x");
        yield F.getSWRLRule(
            List.of(F.getSWRLClassAtom(named(), x)), List.of(F.getSWRLClassAtom(named(), x)));
      }
    };
  }

  private OWLAxiom propertyAxiom() {
    return switch (random.nextInt(19)) {
      case 0, 1 -> F.getOWLObjectPropertyDomainAxiom(role(), expression(1));
      case 2, 3 -> F.getOWLObjectPropertyRangeAxiom(role(), expression(1));
      case 4 -> F.getOWLSubObjectPropertyOfAxiom(simple(), role());
      case 5 -> F.getOWLInverseObjectPropertiesAxiom(property("r"), property("s"));
      case 6 -> F.getOWLFunctionalObjectPropertyAxiom(simple());
      case 7 -> F.getOWLTransitiveObjectPropertyAxiom(property("t"));
      case 8 ->
          F.getOWLSubPropertyChainOfAxiom(List.of(property("r"), property("s")), property("t"));
      case 9 -> F.getOWLSymmetricObjectPropertyAxiom(property("r", "s"));
      case 10 -> F.getOWLAsymmetricObjectPropertyAxiom(simple());
      case 11 -> F.getOWLDisjointObjectPropertiesAxiom(property("r"), property("s"));
      case 12 ->
          random.nextBoolean()
              ? F.getOWLReflexiveObjectPropertyAxiom(simple())
              : F.getOWLIrreflexiveObjectPropertyAxiom(simple());
      case 13 -> F.getOWLDataPropertyDomainAxiom(data(), named());
      case 14, 15 -> F.getOWLDataPropertyRangeAxiom(data(), range());
      case 16 -> F.getOWLFunctionalDataPropertyAxiom(data());
      case 17 -> F.getOWLSubDataPropertyOfAxiom(data(), data());
      default -> F.getOWLDisjointUnionAxiom(named("A", "E"), List.of(named("B"), named("C", "D")));
    };
  }

  private OWLClassExpression expression(int depth) {
    if (depth == 0) {
      return random.nextInt(15) > 0
          ? named()
          : random.nextBoolean() ? F.getOWLThing() : F.getOWLNothing();
    }
    OWLClassExpression inner = expression(depth - 1);
    return switch (random.nextInt(nominals ? 17 : 15)) {
      case 0, 1 -> F.getOWLObjectComplementOf(inner);
      case 2 -> F.getOWLObjectIntersectionOf(inner, expression(depth - 1));
      case 3 -> F.getOWLObjectUnionOf(inner, expression(depth - 1));
      case 4, 5 -> F.getOWLObjectSomeValuesFrom(role(), inner);
      case 6 ->
          F.getOWLObjectAllValuesFrom(
              exotic && random.nextInt(3) == 0 ? F.getOWLTopObjectProperty() : role(), inner);
      case 7 -> F.getOWLObjectMinCardinality(random.nextInt(3), simple(), inner);
      case 8 -> F.getOWLObjectMaxCardinality(random.nextInt(2), simple(), inner);
      case 9 -> F.getOWLDataSomeValuesFrom(data(), range());
      case 10 ->
          random.nextBoolean()
              ? F.getOWLDataAllValuesFrom(data(), range())
              : F.getOWLDataHasValue(data(), literal());
      case 11 ->
          random.nextBoolean()
              ? F.getOWLObjectHasSelf(simple())
              : F.getOWLDataExactCardinality(random.nextInt(3), data(), range());
      case 15 -> F.getOWLObjectOneOf(individual(), individual());
      case 16 -> F.getOWLObjectHasValue(role(), individual());
      default -> inner;
    };
  }

  private OWLDataRange range() {
    return switch (random.nextInt(5)) {
      case 0 -> F.getIntegerOWLDatatype();
      case 1 -> F.getStringOWLDatatype();
      case 2 -> F.getOWLDataOneOf(literal());
      case 3 -> F.getOWLDatatypeMinMaxInclusiveRestriction(random.nextInt(2), 1);
      default -> F.getTopDatatype();
    };
  }

  private OWLLiteral literal() {
    return random.nextInt(4) == 0 ? F.getOWLLiteral("x") : F.getOWLLiteral(random.nextInt(3));
  }

  private OWLClass named() {
    return named("A", "B", "C", "D", "E");
  }

  private OWLClass named(String... names) {
    return F.getOWLClass(pick(names));
  }

  private OWLObjectPropertyExpression role() {
    return random.nextInt(4) == 0 ? property("t") : simple();
  }

  private OWLObjectPropertyExpression simple() {
    OWLObjectProperty property = property("r", "s");
    return random.nextInt(5) == 0 ? property.getInverseProperty() : property;
  }

  private OWLObjectProperty property(String... names) {
    return F.getOWLObjectProperty(pick(names));
  }

  private OWLDataProperty data() {
    return F.getOWLDataProperty(pick("d", "e"));
  }

  private OWLNamedIndividual individual() {
    return individual("a", "b", "c");
  }

  private OWLNamedIndividual individual(String... names) {
    return F.getOWLNamedIndividual(pick(names));
  }

  private IRI pick(String... names) {
    return IRI.create("urn:t:" + names[random.nextInt(names.length)]);
  }
}
