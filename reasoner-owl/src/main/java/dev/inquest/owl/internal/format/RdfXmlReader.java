package dev.inquest.owl.internal.format;

import java.io.IOException;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFParser;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The OWL API's RDF/XML parser, made to note the line of each triple. */
final class RdfXmlReader extends RDFParser {
  private final RDFXMLDocumentFormat format = new RDFXMLDocumentFormat();
  private final TripleLines lines;

  private RdfXmlReader(TripleLines lines) {
    this.lines = lines;
  }

  static OWLDocumentFormat read(
      String text,
      IRI base,
      OWLOntology target,
      OWLOntologyLoaderConfiguration configuration,
      TripleLines lines) {
    RdfXmlReader reader = new RdfXmlReader(lines);
    OWLRDFConsumer triples = new Triples(target, configuration, reader);
    InputSource source = new InputSource(new StringReader(text));
    source.setSystemId(base.toString());
    try {
      reader.parse(source, triples);
    } catch (SAXException | IOException e) {
      throw new OWLParserException(e);
    }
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
    lines.add(subject, predicate, object, getDocumentLocator().getLineNumber());
    super.statementWithResourceValue(subject, predicate, object, reification);
  }

  @Override
  public void statementWithLiteralValue(
      String subject,
      String predicate,
      String object,
      @Nullable String datatype,
      @Nullable String reification) {
    lines.add(subject, predicate, "", getDocumentLocator().getLineNumber());
    super.statementWithLiteralValue(subject, predicate, object, datatype, reification);
  }

  private static final class Triples extends OWLRDFConsumer {
    Triples(OWLOntology target, OWLOntologyLoaderConfiguration configuration, RdfXmlReader reader) {
      super(target, configuration);
      setIRIProvider(reader);
      setOntologyFormat(reader.format);
    }
  }
}
