package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.rdf.AxiomTriples;
import dev.inquest.owl.internal.files.rdf.RdfXmlEditor;
import dev.inquest.owl.internal.files.rdf.Triple;
import dev.inquest.owl.internal.files.rdf.TurtleEditor;
import dev.inquest.owl.internal.files.rdf.TurtleReader;
import dev.inquest.owl.internal.files.text.Margins;
import dev.inquest.text.TextEdits;
import dev.inquest.text.XmlPlace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
  public void replace(Map<OWLAxiom, List<OWLAxiom>> axioms, TextEdits edits) {
    AxiomTriples triples = new AxiomTriples(file.triples(), subject -> true);
    Set<Triple> gone = triples.withUnused(axioms.keySet());
    Set<Triple> replaced = new HashSet<>();
    axioms.forEach(
        (old, fresh) -> {
          List<Triple> stated = fresh.isEmpty() ? List.of() : triples.of(old);
          if (!stated.isEmpty()) {
            Triple main =
                stated.stream()
                    .filter(t -> !t.beginsAnnotation())
                    .findFirst()
                    .orElse(stated.get(0));
            Triple note = stated.stream().filter(Triple::beginsAnnotation).findFirst().orElse(main);
            if (turtle != null
                ? new TurtleEditor(file.text(), turtle, edits)
                    .put(main, note, file.input(), AxiomSnippets.plain(file, fresh))
                : putXml(main, note, new XmlSnippet(file, fresh), edits)) {
              replaced.add(main);
            }
          }
        });
    gone.removeAll(replaced);
    if (turtle != null) {
      new TurtleEditor(file.text(), turtle, edits).cut(gone);
    } else {
      new RdfXmlEditor(
              file.text(),
              file.triples(),
              Sentences.prefixes(file.format()),
              file.ontology()::containsDataPropertyInSignature,
              gone,
              replaced,
              edits)
          .cut();
    }
  }

  /** As {@link TurtleEditor#put}. */
  private boolean putXml(Triple main, Triple note, XmlSnippet snippet, TextEdits edits) {
    List<XmlPlace> all = XmlPlace.in(file.text());
    XmlPlace old = all.get(main.place());
    boolean isProperty = main.predicate().endsWith(old.name().replaceFirst(".*:", ""));
    List<XmlPlace> inside = new ArrayList<>();
    List<XmlPlace> outside = new ArrayList<>();
    for (XmlPlace element : snippet.elements()) {
      if (isProperty && snippet.describes(element, main.subject())) {
        inside.addAll(element.children());
      } else {
        outside.add(element);
      }
    }
    if (!inside.isEmpty()) {
      edits.replace(
          old.start(), old.end(), snippet.written(inside, Margins.at(file.text(), old.start())));
    }
    if (!outside.isEmpty()) {
      int start = all.get(note.place()).start();
      XmlPlace top =
          all.get(0).children().stream()
              .filter(child -> child.end() > start)
              .findFirst()
              .orElseThrow();
      String margin = edits.indentation(top.start());
      Margins.insertAfter(file.text(), top.end(), margin + snippet.written(outside, margin), edits);
    }
    return !inside.isEmpty();
  }

  @Override
  public void add(List<OWLAxiom> axioms, TextEdits edits) {
    if (turtle != null) {
      edits.insertLines(file.text().length(), "\n" + AxiomSnippets.plain(file, axioms));
    } else {
      edits.insertLines(
          XmlPlace.in(file.text()).get(0).close(), new XmlSnippet(file, axioms).lines());
    }
  }
}
