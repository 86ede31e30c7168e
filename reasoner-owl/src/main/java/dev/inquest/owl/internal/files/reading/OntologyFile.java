package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.axiom.Formulas;
import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.rdf.Graph;
import dev.inquest.owl.internal.files.rdf.RdfXmlReader;
import dev.inquest.owl.internal.files.rdf.TurtleReader;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxOntologyParser;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.xml.sax.SAXException;

/** One parsed file, without its imports. */
final class OntologyFile {
  /** Stands for the file's place, which relative IRIs would otherwise carry into every id. */
  static final IRI NOWHERE = IRI.create("http://inquest.invalid/ontology");

  final Input input;
  final Dialect dialect;
  final String text;
  final ParseTarget ontology;
  final OWLDocumentFormat format;
  final Graph triples = new Graph();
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
      Parsed file = parse(base);
      format = file.format;
      places = file.places.get();
      Map<OWLAxiom, Integer> parsed = linesOfAxioms();
      anonymous =
          new AnonymousNames(
              ontology.anonymousIndividuals().findAny().isPresent() ? parsed.keySet() : List.of(),
              ontology.getOWLOntologyManager());
      parsed.forEach((axiom, line) -> axioms.put(anonymous.toStable(axiom), line));
    } catch (RuntimeException | SAXException e) {
      // A try-with-resources wraps the error if closing meets the same one.
      if (e.getCause() instanceof OutOfMemoryError memory) {
        throw memory;
      }
      throw new ParseErrors(input, dialect, text).explain(e, ontology.inOrder().size());
    } catch (StackOverflowError e) {
      throw Formulas.tooDeep().at(input.line(0));
    }
  }

  /** The places can be made only once the format is known. */
  private record Parsed(OWLDocumentFormat format, Supplier<Places> places) {}

  private Parsed parse(IRI base) throws SAXException {
    return switch (dialect) {
      case RDF_XML ->
          new Parsed(
              RdfXmlReader.read(input, text, base, ontology, triples),
              () -> new RdfPlaces(this, null));
      case TURTLE -> {
        TurtleReader reader = TurtleReader.read(input, text, base, ontology, triples);
        yield new Parsed(reader.format(), () -> new RdfPlaces(this, reader));
      }
      case OWL_XML ->
          new Parsed(OwlXmlReader.read(input, text, base, ontology), () -> new ListedPlaces(this));
      case FUNCTIONAL ->
          new Parsed(parse(new OWLFunctionalSyntaxOWLParser(), base), () -> new ListedPlaces(this));
      case MANCHESTER ->
          new Parsed(
              parse(new ManchesterOWLSyntaxOntologyParser(), base),
              () -> new ManchesterPlaces(this));
      case OBO -> {
        OboReader reader = new OboReader(this);
        reader.read();
        yield new Parsed(new OBODocumentFormat(), () -> new OboPlaces(reader));
      }
    };
  }

  /** A lone carriage return does not end a comment for these parsers, which would hide the rest. */
  private OWLDocumentFormat parse(OWLParser parser, IRI base) {
    String ended =
        text.contains("\n")
            ? text.replaceAll("(#[^#\r\n]*+)\r(?!\n)", "$1\n")
            : text.replace('\r', '\n');
    return parser.parse(
        new StringDocumentSource(
            dialect == Dialect.MANCHESTER ? ManchesterPlaces.withBuiltInIris(ended) : ended,
            base,
            null,
            null),
        ontology,
        new OWLOntologyLoaderConfiguration());
  }

  private Map<OWLAxiom, Integer> linesOfAxioms() {
    Map<OWLAxiom, Integer> lines = new LinkedHashMap<>();
    List<OWLAxiom> given = ontology.inOrder();
    for (int i = 0; i < given.size(); i++) {
      OWLAxiom axiom = given.get(i);
      if (axiom.isLogicalAxiom()) {
        int line = places.line(i, axiom);
        try {
          lines.putIfAbsent(Formulas.of(axiom), line);
        } catch (InputException e) {
          throw e.at(input.line(line));
        }
      }
    }
    return lines;
  }

  Map<String, String> prefixes() {
    return places instanceof OboPlaces obo ? obo.prefixes() : Sentences.prefixes(format);
  }

  List<Sentence<OWLAxiom>> sentences() {
    return Sentences.of(
        axioms.keySet().stream().filter(axiom -> !Leftovers.isGarbled(this, axiom)).toList(),
        axiom -> input.line(axioms.getOrDefault(axiom, 0)));
  }
}
