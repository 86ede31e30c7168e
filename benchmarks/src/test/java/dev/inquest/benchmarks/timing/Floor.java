package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** What any tool on the OWL API pays: start Java, load the file, classify it once with HermiT. */
public final class Floor {
  private Floor() {}

  /** Prints the number of unsatisfiable classes in the file. */
  public static void main(String[] args) throws IOException, OWLOntologyCreationException {
    System.out.println("{\"unsatisfiable\": " + unsatisfiable(load(Path.of(args[0]))).size() + "}");
  }

  static OWLOntology load(Path file) throws IOException, OWLOntologyCreationException {
    OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
    manager
        .getIRIMappers()
        .add(
            iri -> {
              throw new IllegalArgumentException("Imports are not fetched: " + iri);
            });
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return manager.loadOntologyFromOntologyDocument(in);
    } finally {
      manager.getIRIMappers().clear();
    }
  }

  static List<OWLClass> unsatisfiable(OWLOntology ontology) {
    OWLReasoner reasoner = new ReasonerFactory().createReasoner(ontology);
    try {
      reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
      return reasoner.getUnsatisfiableClasses().getEntitiesMinusBottom().stream().sorted().toList();
    } finally {
      reasoner.dispose();
    }
  }
}
