package dev.inquest.owl.internal.reasoning.provider;

import static dev.inquest.owl.internal.reasoning.provider.Problems.F;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;

/** Small random ontologies in EL, with now and then an axiom from outside it. */
final class RandomEl {
  private final Random random;

  RandomEl(long seed) {
    random = new Random(seed);
  }

  List<OWLAxiom> axioms(int count, boolean mixed) {
    return Stream.generate(() -> mixed && random.nextInt(8) == 0 ? universal() : axiom())
        .distinct()
        .limit(count)
        .toList();
  }

  private OWLAxiom universal() {
    return F.getOWLSubClassOfAxiom(name(), F.getOWLObjectAllValuesFrom(role(), name()));
  }

  OWLAxiom axiom() {
    return switch (random.nextInt(20)) {
      case 0, 1 -> F.getOWLSubClassOfAxiom(name(), name().getObjectComplementOf());
      case 2 -> F.getOWLDisjointClassesAxiom(name("ABC"), name("DEF"), some());
      case 3, 4 -> F.getOWLEquivalentClassesAxiom(name("ABC"), complex());
      case 5 -> F.getOWLObjectPropertyDomainAxiom(role(), name());
      case 6 -> F.getOWLObjectPropertyRangeAxiom(role(), name());
      case 7 -> F.getOWLSubObjectPropertyOfAxiom(role(), role());
      case 8 -> F.getOWLTransitiveObjectPropertyAxiom(role());
      case 9 -> F.getOWLClassAssertionAxiom(complex(), individual("ab"));
      case 10 -> F.getOWLObjectPropertyAssertionAxiom(role(), individual("ab"), individual("bc"));
      case 11 ->
          random.nextBoolean()
              ? F.getOWLSameIndividualAxiom(individual("a"), individual("bc"))
              : F.getOWLDifferentIndividualsAxiom(individual("ab"), individual("c"));
      case 12 -> F.getOWLSubClassOfAxiom(F.getOWLObjectUnionOf(name(), some()), name());
      case 13, 14 -> F.getOWLSubClassOfAxiom(complex(), name());
      case 15, 16 -> F.getOWLSubClassOfAxiom(name(), complex());
      default -> F.getOWLSubClassOfAxiom(name(), name());
    };
  }

  private OWLClassExpression complex() {
    return random.nextBoolean() ? some() : F.getOWLObjectIntersectionOf(name(), some());
  }

  private OWLClassExpression some() {
    return F.getOWLObjectSomeValuesFrom(role(), name());
  }

  private OWLClass name() {
    return name("ABCDEFGH");
  }

  private OWLClass name(String letters) {
    return F.getOWLClass(pick(letters));
  }

  private OWLObjectProperty role() {
    return F.getOWLObjectProperty(pick("rst"));
  }

  private OWLIndividual individual(String letters) {
    return F.getOWLNamedIndividual(pick(letters));
  }

  private String pick(String letters) {
    return "urn:t:" + letters.charAt(random.nextInt(letters.length()));
  }
}
