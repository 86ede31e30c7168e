package dev.inquest.owl.internal.format;

import dev.inquest.core.InputException;
import dev.inquest.core.Syntax;
import dev.inquest.owl.internal.syntax.Formulas;
import dev.inquest.owl.internal.syntax.FunctionalPrinter;
import dev.inquest.owl.internal.syntax.ParserMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxStorer;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterSyntaxStorer;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.model.OWLStorer;
import org.semanticweb.owlapi.owlxml.renderer.OWLXMLStorer;
import org.semanticweb.owlapi.rdf.rdfxml.renderer.RDFXMLStorer;
import org.semanticweb.owlapi.rdf.turtle.renderer.TurtleStorer;

/** Writes a file again in its own syntax, with axioms taken out and put in. It uses up the file. */
final class Rewriter {
  private static final String CONVERT =
      "Make the change in an editor, or save the ontology in functional syntax and repair that.";

  private final OntologyFile file;
  private final Set<OWLAxiom> removed;
  private final List<OWLAxiom> added;

  Rewriter(OntologyFile file, Set<OWLAxiom> removed, List<OWLAxiom> added) {
    this.file = file;
    this.removed = removed;
    this.added = added.stream().map(file.anonymous::toParsed).toList();
  }

  byte[] write() {
    if (removed.isEmpty() && added.isEmpty()) {
      return file.input.bytes().clone();
    }
    boolean inPlace =
        file.isLaidOut()
            && (file.dialect == Dialect.FUNCTIONAL
                || (added.isEmpty() && file.text.equals(file.input.text())));
    return inPlace ? file.input.encode(edited()) : stored();
  }

  private boolean isRemoved(OWLAxiom axiom) {
    return axiom.isLogicalAxiom() && removed.contains(file.anonymous.toStable(Formulas.of(axiom)));
  }

  private String edited() {
    String text = file.text;
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < file.layout.axioms().size(); i++) {
      if (isRemoved(file.ontology.inOrder().get(i))) {
        Span span = withItsLine(file.layout.axioms().get(i));
        out.append(text, copied, span.start());
        copied = span.end();
      }
    }
    out.append(text, copied, file.layout.close());
    FunctionalPrinter printer =
        new FunctionalPrinter(this::abbreviated, OWLAnonymousIndividual::toStringID);
    if (!added.isEmpty() && !isLineEnd(out.charAt(out.length() - 1))) {
      out.append(file.input.lineEnd());
    }
    added.forEach(axiom -> out.append(printer.print(axiom)).append(file.input.lineEnd()));
    return out.append(text, file.layout.close(), text.length()).toString();
  }

  /** Takes in the indentation and the line end, if the axiom has its lines to itself. */
  private Span withItsLine(Span span) {
    String text = file.text;
    int start = span.start();
    int end = span.end();
    while (" \t".indexOf(text.charAt(start - 1)) >= 0) {
      start--;
    }
    while (" \t".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return isLineEnd(text.charAt(start - 1)) && isLineEnd(text.charAt(end))
        ? new Span(start, end + (text.startsWith("\r\n", end) ? 2 : 1), span.line())
        : span;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private String abbreviated(IRI iri) {
    String full = iri.toString();
    return new TreeMap<>(Sentences.prefixes(file.format))
        .entrySet().stream()
            .filter(
                prefix ->
                    full.startsWith(prefix.getValue())
                        && full.substring(prefix.getValue().length()).matches("[A-Za-z_][\\w-]*"))
            .map(prefix -> prefix.getKey() + full.substring(prefix.getValue().length()))
            .findFirst()
            .orElse(iri.toQuotedString());
  }

  private byte[] stored() {
    if (!Leftovers.triples(file).isEmpty()
        || file.axioms.keySet().stream().anyMatch(axiom -> Leftovers.isGarbled(file, axiom))) {
      throw new InputException(
          file.input.line(0),
          "writing this file again would lose the RDF in it that is no OWL 2",
          "Correct what the warnings name, or make the change in a text editor.");
    }
    OWLOntology ontology = file.ontology;
    ontology.removeAxioms(ontology.axioms().filter(this::isRemoved).toList());
    ontology.addAxioms(added);
    ontology.getOWLOntologyManager().setOntologyFormat(ontology, file.format);
    OWLStorer storer =
        switch (file.dialect) {
          case RDF_XML -> new RDFXMLStorer();
          case OWL_XML -> new OWLXMLStorer();
          case TURTLE -> new TurtleStorer();
          case FUNCTIONAL -> new FunctionalSyntaxStorer();
          case MANCHESTER -> new ManchesterSyntaxStorer();
        };
    StringDocumentTarget out = new StringDocumentTarget();
    try {
      storer.storeOntology(ontology, out, file.format);
    } catch (OWLOntologyStorageException | IOException | OWLRuntimeException e) {
      throw new InputException(
          file.input.line(0),
          "the result cannot be written in "
              + file.dialect.title
              + ": "
              + ParserMessage.of(e).cause(),
          CONVERT);
    }
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Refuses a result that does not read as it should: writers drop what their syntax lacks. */
  static void check(List<OWLAxiom> expected, OntologyFile result, Syntax<OWLAxiom> syntax) {
    Map<String, OWLAxiom> wanted = byShape(expected);
    Map<String, OWLAxiom> got = byShape(result.axioms.keySet());
    Stream.concat(
            wanted.entrySet().stream().filter(e -> !got.containsKey(e.getKey())),
            got.entrySet().stream().filter(e -> !wanted.containsKey(e.getKey())))
        .findFirst()
        .ifPresent(
            differing -> {
              throw new InputException(
                  result.input.line(0),
                  "writing the result in "
                      + result.dialect.title
                      + " would change the axiom: "
                      + syntax.print(differing.getValue()),
                  CONVERT);
            });
  }

  /** Leaves out what a syntax may write in its own way: anonymous names, and lists as pairs. */
  private static Map<String, OWLAxiom> byShape(Collection<OWLAxiom> axioms) {
    FunctionalPrinter printer = new FunctionalPrinter(IRI::toQuotedString, individual -> "_");
    Map<String, OWLAxiom> shapes = new TreeMap<>();
    for (OWLAxiom axiom : axioms) {
      boolean chained =
          axiom.isOfType(
              AxiomType.EQUIVALENT_CLASSES,
              AxiomType.EQUIVALENT_OBJECT_PROPERTIES,
              AxiomType.EQUIVALENT_DATA_PROPERTIES,
              AxiomType.SAME_INDIVIDUAL);
      Collection<? extends OWLAxiom> parts =
          chained ? ((OWLNaryAxiom<?>) axiom).splitToAnnotatedPairs() : List.of(axiom);
      parts.forEach(part -> shapes.put(printer.print(part), axiom));
    }
    return shapes;
  }
}
