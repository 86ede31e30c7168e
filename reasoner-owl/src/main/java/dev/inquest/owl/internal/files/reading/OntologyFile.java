package dev.inquest.owl.internal.files.reading;

import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.axiom.Formulas;
import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.files.places.AxiomPlaces;
import dev.inquest.owl.internal.files.places.ListedPlaces;
import dev.inquest.owl.internal.files.places.ManchesterPlaces;
import dev.inquest.owl.internal.files.places.ParsedText;
import dev.inquest.owl.internal.files.places.RdfPlaces;
import dev.inquest.owl.internal.files.rdf.RdfXmlReader;
import dev.inquest.owl.internal.files.rdf.TripleGraph;
import dev.inquest.owl.internal.files.rdf.TurtleReader;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
public final class OntologyFile {
  /** Stands for the file's place, which relative IRIs would otherwise carry into every id. */
  public static final IRI NOWHERE = IRI.create("http://inquest.invalid/ontology");

  public final Input input;
  public final OntologyDialect dialect;
  public final String text;
  public final IRI base;
  public final ParseTarget ontology;
  public final OWLDocumentFormat format;
  public final TripleGraph triples = new TripleGraph();
  public final ParsedText parsed;
  public final AxiomPlaces places;
  public final @Nullable OboReader obo;
  public final AnonymousNames anonymous;

  /** The logical axioms without annotations, each with its first line or 0. */
  public final Map<OWLAxiom, Integer> axioms = new LinkedHashMap<>();

  /** Parses a file. {@code imports} is asked for the entities of each import as it is met. */
  public OntologyFile(
      Input input,
      OntologyDialect dialect,
      IRI base,
      Function<IRI, Collection<OWLEntity>> imports) {
    this(input, dialect, base, imports, true);
  }

  /** Parses a file whose {@link #ontology} will not be stored, which is quicker. */
  public static OntologyFile readOnly(
      Input input,
      OntologyDialect dialect,
      IRI base,
      Function<IRI, Collection<OWLEntity>> imports) {
    return new OntologyFile(input, dialect, base, imports, false);
  }

  private OntologyFile(
      Input input,
      OntologyDialect dialect,
      IRI base,
      Function<IRI, Collection<OWLEntity>> imports,
      boolean storable) {
    this.input = input;
    this.dialect = dialect;
    this.base = base;
    text = OntologyText.of(input, dialect);
    ontology = new ParseTarget(imports);
    if (!storable && (dialect == OntologyDialect.RDF_XML || dialect == OntologyDialect.TURTLE)) {
      // This parser takes back some of the annotations that it gave, and so needs their index.
      ontology.skipSorting();
    } else if (!storable) {
      ontology.skipIndexingAnnotations();
    }
    try {
      obo = dialect == OntologyDialect.OBO ? new OboReader(this) : null;
      TurtleReader turtle =
          dialect == OntologyDialect.TURTLE
              ? TurtleReader.read(input, text, base, ontology, triples)
              : null;
      format = turtle != null ? turtle.format() : obo != null ? obo.read() : parse(base);
      parsed = new ParsedText(input, dialect, text, base, ontology, format, triples);
      places =
          switch (dialect) {
            case RDF_XML, TURTLE -> new RdfPlaces(parsed, turtle);
            case OWL_XML, FUNCTIONAL -> new ListedPlaces(parsed);
            case MANCHESTER -> new ManchesterPlaces(parsed);
            case OBO -> Objects.requireNonNull(obo).places();
          };
      Map<OWLAxiom, Integer> lines = linesOfAxioms();
      anonymous =
          new AnonymousNames(
              ontology.anonymousIndividuals().findAny().isPresent() ? lines.keySet() : List.of(),
              ontology.getOWLOntologyManager());
      lines.forEach((axiom, line) -> axioms.put(anonymous.toStable(axiom), line));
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

  private OWLDocumentFormat parse(IRI base) throws SAXException {
    return switch (dialect) {
      case RDF_XML -> RdfXmlReader.read(input, text, base, ontology, triples);
      case OWL_XML -> OwlXmlReader.read(input, text, base, ontology);
      case MANCHESTER -> parse(new ManchesterOWLSyntaxOntologyParser(), base);
      default -> parse(new OWLFunctionalSyntaxOWLParser(), base);
    };
  }

  /** A lone carriage return does not end a comment for these parsers, which would hide the rest. */
  private OWLDocumentFormat parse(OWLParser parser, IRI base) {
    String ended =
        !text.contains("\r")
            ? text
            : text.contains("\n")
                ? text.replaceAll("(#[^#\r\n]*+)\r(?!\n)", "$1\n")
                : text.replace('\r', '\n');
    return parser.parse(
        new StringDocumentSource(
            dialect == OntologyDialect.MANCHESTER ? ManchesterPlaces.withBuiltInIris(ended) : ended,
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

  public Map<String, String> prefixes() {
    return obo != null ? obo.prefixes : Sentences.prefixes(format);
  }

  public List<Sentence<OWLAxiom>> sentences() {
    return Sentences.of(
        axioms.keySet().stream().filter(axiom -> !UnparsedTriples.isGarbled(this, axiom)).toList(),
        axiom -> input.line(axioms.getOrDefault(axiom, 0)));
  }
}
