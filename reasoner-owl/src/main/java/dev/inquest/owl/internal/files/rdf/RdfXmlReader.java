package dev.inquest.owl.internal.files.rdf;

import dev.inquest.core.input.Input;
import dev.inquest.text.XmlParser;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFParser;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** The OWL API's RDF/XML parser, made to note the line of each triple. */
public final class RdfXmlReader extends RDFParser {
  private final RDFXMLDocumentFormat format = new RDFXMLDocumentFormat();
  private final TripleGraph graph;

  /** The open elements, innermost last. */
  private final List<Element> open = new ArrayList<>();

  private int elements;

  private record Element(
      String namespace, String name, int number, int line, @Nullable String language) {
    boolean is(String iri) {
      return iri.length() == namespace.length() + name.length()
          && iri.endsWith(name)
          && iri.startsWith(namespace);
    }
  }

  private RdfXmlReader(TripleGraph graph) {
    this.graph = graph;
  }

  /** Puts the triples of a text in a graph, and their axioms in an ontology. */
  public static OWLDocumentFormat read(
      Input input, String text, IRI base, OWLOntology target, TripleGraph graph)
      throws SAXException {
    RdfXmlReader reader = new RdfXmlReader(graph);
    OWLRDFConsumer triples = new Triples(target, reader);
    reader.baseIRI = base;
    reader.consumer = triples;
    triples.startModel(base);
    XmlParser.parse(text, base.toString(), true, reader);
    BlankNodes.refuseEndless(graph, input);
    graph.standard().forEach(triple -> triple.tell(triples));
    triples.endModel();
    return reader.format;
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) throws SAXException {
    super.startPrefixMapping(prefix, namespace);
    format.setPrefix(prefix, namespace);
  }

  @Override
  public void statementWithResourceValue(
      String subject, String predicate, String object, @Nullable String reification) {
    note(subject, predicate, object, null);
    // The others are passed on once the graph is whole.
    if (reification != null) {
      super.statementWithResourceValue(subject, predicate, object, reification);
    }
  }

  @Override
  public void statementWithLiteralValue(
      String subject,
      String predicate,
      String object,
      @Nullable String datatype,
      @Nullable String reification) {
    note(
        subject,
        predicate,
        "",
        new Triple.Literal(
            object, datatype == null ? open.get(open.size() - 1).language : null, datatype));
    if (reification != null) {
      super.statementWithLiteralValue(subject, predicate, object, datatype, reification);
    }
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    String language = attributes.getValue("xml:lang");
    open.add(
        new Element(
            namespace,
            name,
            elements++,
            getDocumentLocator().getLineNumber(),
            language != null || open.isEmpty() ? language : open.get(open.size() - 1).language));
    super.startElement(namespace, name, qualified, attributes);
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    super.endElement(namespace, name, qualified);
    open.remove(open.size() - 1);
  }

  /** The parser may report a property only once it is inside the element of the value. */
  private void note(
      String subject, String predicate, String object, Triple.@Nullable Literal literal) {
    Element inner = open.get(open.size() - 1);
    Element outer = open.get(Math.max(0, open.size() - 2));
    Element place =
        !inner.is(predicate) && !inner.is(object) && outer.is(predicate) ? outer : inner;
    graph.add(new Triple(subject, predicate, object, literal, place.line, place.number));
  }

  private static final class Triples extends TripleConsumer {
    Triples(OWLOntology target, RdfXmlReader reader) {
      super(target);
      setIRIProvider(reader);
      setOntologyFormat(reader.format);
    }
  }
}
