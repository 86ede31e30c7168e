package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;

/** Makes problems straight from axioms, so that these tests do not rest on the formats. */
final class Problems {
  static final OWLDataFactory F = OWLManager.getOWLDataFactory();

  private static final Syntax<OWLAxiom> FUNCTIONAL =
      new Syntax<>() {
        @Override
        public OWLAxiom parse(String text) {
          return axioms(text).get(0);
        }

        @Override
        public String print(OWLAxiom axiom) {
          return axiom.toString().replaceAll("<urn:t:(\\w+)>", ":$1");
        }
      };

  private Problems() {}

  static SentenceTable<OWLAxiom> table(List<OWLAxiom> axioms, String requirement) {
    Dpi.Builder<OWLAxiom> builder = Dpi.builder("owl", FUNCTIONAL).require(requirement);
    for (int i = 0; i < axioms.size(); i++) {
      builder.suspect(Sentence.of("ax" + i, axioms.get(i)));
    }
    return new SentenceTable<>(builder.build());
  }

  static SentenceTable<OWLAxiom> table(String lines) {
    return table(axioms(lines), "coherency");
  }

  static Reasoner<OWLAxiom> open(SentenceTable<OWLAxiom> table) {
    return new HermitProvider().open(table, Cancellation.NEVER);
  }

  static IndexSet all(SentenceTable<OWLAxiom> table) {
    return IndexSet.range(0, table.size());
  }

  /** Reads one axiom a line, in functional syntax. */
  static List<OWLAxiom> axioms(String lines) {
    List<OWLAxiom> axioms = new ArrayList<>();
    for (String line : lines.lines().toList()) {
      String text = "Prefix(:=<urn:t:>) Ontology(" + line + ")";
      try {
        OWLManager.createOWLOntologyManager()
            .loadOntologyFromOntologyDocument(
                new StringDocumentSource(text, "urn:t", new FunctionalSyntaxDocumentFormat(), null))
            .logicalAxioms()
            .forEach(axioms::add);
      } catch (OWLOntologyCreationException e) {
        throw new IllegalArgumentException(line, e);
      }
    }
    return axioms;
  }

  /** Reads a file without imports. */
  static List<OWLAxiom> read(Path file) throws IOException, OWLOntologyCreationException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
      manager.getIRIMappers().add(iri -> IRI.create(file.resolveSibling("absent").toUri()));
      return manager
          .loadOntologyFromOntologyDocument(in)
          .logicalAxioms()
          .<OWLAxiom>map(axiom -> axiom.getAxiomWithoutAnnotations())
          .distinct()
          .sorted()
          .toList();
    }
  }

  /** Lists minimal diagnoses, small ones first, with the calls that an engine would make. */
  static List<IndexSet> diagnoses(Reasoner<OWLAxiom> reasoner, IndexSet all, int limit) {
    List<IndexSet> found = new ArrayList<>();
    List<IndexSet> conflicts = new ArrayList<>();
    Deque<IndexSet[]> open = new ArrayDeque<>();
    open.add(new IndexSet[] {IndexSet.EMPTY, IndexSet.EMPTY});
    while (!open.isEmpty() && found.size() < limit) {
      IndexSet[] node = open.remove();
      IndexSet removed = node[0];
      IndexSet kept = node[1];
      if (!removed.stream()
          .allMatch(
              a ->
                  conflicts.stream()
                      .anyMatch(c -> c.contains(a) && c.intersection(removed).size() == 1))) {
        continue;
      }
      IndexSet conflict =
          conflicts.stream().filter(c -> !c.intersects(removed)).findFirst().orElse(null);
      if (conflict == null && found.stream().noneMatch(removed::containsAll)) {
        if (reasoner.violates(all.minus(removed)) instanceof Verdict.Yes yes) {
          conflict = Minimiser.minimal(yes.core(), set -> reasoner.violates(set).isYes());
          conflicts.add(conflict);
          // Candidates that were dropped as not minimal may be needed for the new conflict.
          open.clear();
          open.add(new IndexSet[] {IndexSet.EMPTY, IndexSet.EMPTY});
          continue;
        }
        found.add(removed);
      }
      for (int axiom : conflict == null ? new int[0] : conflict.minus(kept).toArray()) {
        open.add(new IndexSet[] {removed.with(axiom), kept});
        kept = kept.with(axiom);
      }
    }
    return found;
  }
}
