package dev.inquest.owl.internal.files.places;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.axiom.ParserMessage;
import dev.inquest.owl.internal.files.rdf.TripleGraph;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import java.io.IOException;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxStorer;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterSyntaxStorer;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.model.OWLStorer;
import org.semanticweb.owlapi.owlxml.renderer.OWLXMLStorer;
import org.semanticweb.owlapi.rdf.rdfxml.renderer.RDFXMLStorer;
import org.semanticweb.owlapi.rdf.turtle.renderer.TurtleStorer;

/** The text of an ontology file, and what its parser made of it. */
public record ParsedText(
    Input input,
    OntologyDialect dialect,
    String text,
    IRI base,
    ParseTarget ontology,
    OWLDocumentFormat format,
    TripleGraph triples) {
  public static final String CONVERT =
      "Make the change in an editor, or save the ontology in functional syntax and repair that.";

  /** Returns an ontology in the syntax of a */
  public String store(OWLOntology content, OWLDocumentFormat target) {
    content.getOWLOntologyManager().setOntologyFormat(content, target);
    OWLStorer storer =
        switch (dialect) {
          case RDF_XML -> new RDFXMLStorer();
          case OWL_XML -> new OWLXMLStorer();
          case TURTLE -> new TurtleStorer();
          case FUNCTIONAL -> new FunctionalSyntaxStorer();
          case MANCHESTER -> new ManchesterSyntaxStorer();
          case OBO ->
              throw new InputException(
                  input.line(0), "this change cannot be made in the lines of an OBO file", CONVERT);
        };
    StringDocumentTarget out = new StringDocumentTarget();
    try {
      storer.storeOntology(content, out, target);
    } catch (OWLOntologyStorageException | IOException | OWLRuntimeException e) {
      throw new InputException(
          input.line(0),
          "the result cannot be written in " + dialect.title + ": " + ParserMessage.of(e).cause(),
          CONVERT);
    }
    return out.toString();
  }
}
