package dev.inquest.owl.internal.reasoning.provider;

import static dev.inquest.owl.internal.reasoning.provider.Problems.F;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiomSetShortCut;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiomShortCut;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;

/** The oracle: a new HermiT on all the axioms for each question, through its public interface. */
final class PlainHermit {
  private final OWLOntologyManager manager =
      new OWLOntologyManagerImpl(
          new OWLDataFactoryImpl() {
            // Without this, HermiT crashes on axioms like Thing SubClassOf Nothing.
            @Override
            public OWLObjectUnionOf getOWLObjectUnionOf(
                Collection<? extends OWLClassExpression> parts) {
              return super.getOWLObjectUnionOf(parts.isEmpty() ? List.of(getOWLNothing()) : parts);
            }
          },
          new NoOpReadWriteLock());

  PlainHermit() {
    manager
        .getOntologyFactories()
        .set(OWLManager.createOWLOntologyManager().getOntologyFactories());
  }

  boolean consistent(List<OWLAxiom> axioms) {
    return ask(axioms, OWLReasoner::isConsistent);
  }

  boolean violates(List<OWLAxiom> axioms, boolean coherency) {
    return !consistent(axioms) || (coherency && !unsatisfiable(axioms).isEmpty());
  }

  List<OWLEntity> unsatisfiable(List<OWLAxiom> axioms) {
    return ask(
        axioms,
        hermit ->
            hermit
                .getRootOntology()
                .signature()
                .filter(
                    e ->
                        !e.isBuiltIn()
                            && !e.isOWLNamedIndividual()
                            && !hermit.isSatisfiable(member(e)))
                .toList());
  }

  private static OWLClassExpression member(OWLEntity entity) {
    if (entity.isOWLObjectProperty()) {
      return F.getOWLObjectSomeValuesFrom(entity.asOWLObjectProperty(), F.getOWLThing());
    }
    return entity.isOWLClass()
        ? entity.asOWLClass()
        : F.getOWLDataSomeValuesFrom(entity.asOWLDataProperty(), F.getTopDatatype());
  }

  boolean entails(List<OWLAxiom> axioms, OWLAxiom goal) {
    return !entailed(axioms, List.of(goal)).isEmpty();
  }

  List<OWLAxiom> entailed(List<OWLAxiom> axioms, List<OWLAxiom> goals) {
    return ask(
        axioms,
        hermit ->
            goals.stream()
                .filter(goal -> !hermit.isConsistent() || follows(hermit, goal))
                .toList());
  }

  private static boolean follows(OWLReasoner hermit, OWLAxiom goal) {
    if (goal instanceof OWLSubClassOfAxiom a) {
      return !hermit.isSatisfiable(
          F.getOWLObjectIntersectionOf(
              a.getSubClass(), F.getOWLObjectComplementOf(a.getSuperClass())));
    } else if (goal instanceof OWLSubClassOfAxiomShortCut a) {
      return follows(hermit, a.asOWLSubClassOfAxiom());
    } else if (goal instanceof OWLDisjointUnionAxiom a) {
      return follows(hermit, a.getOWLEquivalentClassesAxiom())
          && follows(hermit, a.getOWLDisjointClassesAxiom());
    } else if (goal instanceof OWLSubClassOfAxiomSetShortCut a) {
      return a.asOWLSubClassOfAxioms().stream().allMatch(part -> follows(hermit, part));
    }
    return hermit.isEntailed(goal);
  }

  private <T> T ask(List<OWLAxiom> axioms, Function<OWLReasoner, T> question) {
    try {
      OWLReasoner hermit =
          new org.semanticweb.HermiT.Reasoner(new Configuration(), manager.createOntology(axioms));
      try {
        return question.apply(hermit);
      } finally {
        hermit.dispose();
        manager.clearOntologies();
      }
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
  }
}
