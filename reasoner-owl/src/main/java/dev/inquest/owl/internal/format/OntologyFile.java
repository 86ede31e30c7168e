package dev.inquest.owl.internal.format;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.syntax.Formulas;
import dev.inquest.owl.internal.syntax.ParseTarget;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxOntologyParser;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;
import org.semanticweb.owlapi.rdf.turtle.parser.TurtleOntologyParser;

/** One parsed file, without its imports. */
final class OntologyFile {
  /** Stands for the file's place, which relative IRIs would otherwise carry into every id. */
  static final IRI NOWHERE = IRI.create("http://inquest.invalid/ontology");

  final Input input;
  final Dialect dialect;
  final String text;
  final ParseTarget ontology;
  final OWLDocumentFormat format;
  final TripleLines triples = new TripleLines();
  final Places places;
  final AnonymousNames anonymous;

  /** The logical axioms without annotations, each with its first line or 0. */
  final Map<OWLAxiom, Integer> axioms = new LinkedHashMap<>();

  /** Parses a file. {@code imports} is asked for the entities of each import as it is met. */
  OntologyFile(
      Input input, Dialect dialect, IRI base, Function<IRI, Collection<OWLEntity>> imports) {
    this.input = input;
    this.dialect = dialect;
    text = OntologyText.of(input, dialect);
    ontology = new ParseTarget(imports);
    try {
      if (dialect == Dialect.OBO) {
        OboReader reader = new OboReader(this);
        reader.read();
        format = new OBODocumentFormat();
        places = new OboPlaces(reader);
      } else {
        format = parse(dialect, text, base, ontology, triples);
        places =
            switch (dialect) {
              case RDF_XML, TURTLE -> new RdfPlaces(this, base.toString());
              case MANCHESTER -> new ManchesterPlaces(this);
              default -> new ListedPlaces(this);
            };
      }
      new ParseErrors(input, dialect, text).refuseUnknownElements();
      Map<OWLAxiom, Integer> parsed = linesOfAxioms();
      anonymous =
          new AnonymousNames(
              ontology.anonymousIndividuals().findAny().isPresent() ? parsed.keySet() : List.of(),
              ontology.getOWLOntologyManager());
      parsed.forEach((axiom, line) -> axioms.put(anonymous.toStable(axiom), line));
    } catch (RuntimeException e) {
      throw new ParseErrors(input, dialect, text).explain(e, ontology.inOrder().size());
    } catch (StackOverflowError e) {
      throw new InputException(
          input.line(0),
          "an expression is nested too deeply, or contains itself",
          "Give some of its parts a name of their own.");
    }
  }

  private static OWLDocumentFormat parse(
      Dialect dialect, String text, IRI base, ParseTarget ontology, TripleLines triples) {
    // Honest files expand at most about one entity for every few characters.
    OWLOntologyLoaderConfiguration settings =
        new OWLOntologyLoaderConfiguration()
            .setEntityExpansionLimit(String.valueOf(text.length() + 64_000L));
    if (dialect == Dialect.RDF_XML) {
      return RdfXmlReader.read(text, base, ontology, settings, triples);
    }
    // A lone carriage return does not end a comment for these parsers, which would hide the rest.
    StringDocumentSource source =
        new StringDocumentSource(
            text.contains("\n") ? text : text.replace('\r', '\n'), base, null, null);
    return switch (dialect) {
      case OWL_XML -> new OWLXMLParser().parse(source, ontology, settings);
      case TURTLE -> new TurtleOntologyParser().parse(source, ontology, settings);
      case FUNCTIONAL -> new OWLFunctionalSyntaxOWLParser().parse(source, ontology, settings);
      default -> new ManchesterOWLSyntaxOntologyParser().parse(source, ontology, settings);
    };
  }

  private Map<OWLAxiom, Integer> linesOfAxioms() {
    Map<OWLAxiom, Integer> lines = new LinkedHashMap<>();
    List<OWLAxiom> given = ontology.inOrder();
    for (int i = 0; i < given.size(); i++) {
      OWLAxiom axiom = given.get(i);
      if (axiom.isLogicalAxiom()) {
        lines.putIfAbsent(Formulas.of(axiom), places.line(i, axiom));
      }
    }
    return lines;
  }

  List<Sentence<OWLAxiom>> sentences() {
    return Sentences.of(
        axioms.keySet().stream().filter(axiom -> !Leftovers.isGarbled(this, axiom)).toList(),
        axiom -> input.line(axioms.getOrDefault(axiom, 0)));
  }
}
