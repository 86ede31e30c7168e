package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.rdf.AxiomTriples;
import dev.inquest.owl.internal.files.rdf.RdfXmlEditor;
import dev.inquest.owl.internal.files.rdf.Triple;
import dev.inquest.owl.internal.files.rdf.TurtleReader;
import dev.inquest.text.TextEdits;
import dev.inquest.text.XmlPlace;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;

/** RDF/XML and Turtle, where an axiom is a set of triples. */
public final class RdfPlaces implements AxiomPlaces {
  private final ParsedText file;
  private final @Nullable TurtleReader turtle;
  private @Nullable AxiomTriples aboutBlanks;

  /** {@code turtle} has read the file, unless that is RDF/XML. */
  public RdfPlaces(ParsedText file, @Nullable TurtleReader turtle) {
    this.file = file;
    this.turtle = turtle;
  }

  @Override
  public int line(int position, OWLAxiom axiom) {
    int line = file.triples().of(axiom);
    if (line > 0) {
      return line;
    }
    if (aboutBlanks == null) {
      aboutBlanks = new AxiomTriples(file.triples(), Triple::isBlank);
    }
    // Reading many candidates for each of many axioms would take too long.
    return (aboutBlanks.candidates(axiom).size() > 8 ? List.<Triple>of() : aboutBlanks.of(axiom))
        .stream().mapToInt(Triple::line).min().orElse(0);
  }

  @Override
  public void remove(Set<OWLAxiom> axioms, TextEdits edits) {
    Set<Triple> gone = new AxiomTriples(file.triples(), subject -> true).withUnused(axioms);
    if (turtle != null) {
      turtle.cut(file.text(), gone, edits);
    } else {
      new RdfXmlEditor(
              file.text(),
              file.triples(),
              Sentences.prefixes(file.format()),
              file.ontology()::containsDataPropertyInSignature,
              gone,
              edits)
          .cut();
    }
  }

  @Override
  public void add(List<OWLAxiom> axioms, TextEdits edits) {
    if (turtle != null) {
      edits.insertLines(file.text().length(), AxiomSnippets.plain(file, axioms));
    } else {
      edits.insertLines(XmlPlace.in(file.text()).get(0).close(), AxiomSnippets.xml(file, axioms));
    }
  }
}
