package dev.inquest.owl.internal.files.rdf;

import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;

/** The library's mapping from RDF to OWL, corrected for rules that have a name. */
class TripleConsumer extends OWLRDFConsumer {
  TripleConsumer(OWLOntology target) {
    super(target, new OWLOntologyLoaderConfiguration());
  }

  /** The library renames such a rule but not all its triples, and an empty rule is a fault. */
  @Override
  public IRI remapIRI(IRI rule) {
    return rule;
  }
}
