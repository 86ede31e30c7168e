package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owl.explanation.api.ExplanationGenerator;
import org.semanticweb.owl.explanation.impl.blackbox.Configuration;
import org.semanticweb.owl.explanation.impl.blackbox.DivideAndConquerContractionStrategy;
import org.semanticweb.owl.explanation.impl.blackbox.InitialEntailmentCheckStrategy;
import org.semanticweb.owl.explanation.impl.blackbox.StructuralTypePriorityExpansionStrategy;
import org.semanticweb.owl.explanation.impl.blackbox.checker.BlackBoxExplanationGeneratorFactory;
import org.semanticweb.owl.explanation.impl.blackbox.checker.SatisfiabilityEntailmentCheckerFactory;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;

/** Conflicts by owlexplanation: the minimal ones among all justifications of all empty classes. */
public final class Justifications {
  private Justifications() {}

  /** Prints the number of minimal conflicts in the file. */
  public static void main(String[] args) throws IOException, OWLOntologyCreationException {
    OWLOntology ontology = Floor.load(Path.of(args[0]));
    OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
    Supplier<OWLOntologyManager> managers = OWLManager::createOWLOntologyManager;
    // The library's default strategies. Its own way to make them leaves a null, and crashes.
    Configuration<OWLAxiom> configuration =
        new Configuration<>(
            new SatisfiabilityEntailmentCheckerFactory(new ReasonerFactory(), managers),
            new StructuralTypePriorityExpansionStrategy<>(
                InitialEntailmentCheckStrategy.PERFORM, managers),
            new DivideAndConquerContractionStrategy<>(),
            managers);
    ExplanationGenerator<OWLAxiom> generator =
        new BlackBoxExplanationGeneratorFactory<>(configuration)
            .createExplanationGenerator(ontology);
    Set<Set<OWLAxiom>> all = new HashSet<>();
    for (OWLClass empty : Floor.unsatisfiable(ontology)) {
      generator
          .getExplanations(factory.getOWLSubClassOfAxiom(empty, factory.getOWLNothing()))
          .forEach(explanation -> all.add(explanation.getAxioms()));
    }
    long minimal =
        all.stream()
            .filter(
                set ->
                    all.stream()
                        .noneMatch(other -> other.size() < set.size() && set.containsAll(other)))
            .count();
    System.out.println("{\"conflicts\": " + minimal + "}");
  }
}
