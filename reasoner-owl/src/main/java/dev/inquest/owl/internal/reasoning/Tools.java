package dev.inquest.owl.internal.reasoning;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.SentenceTable;
import org.semanticweb.owlapi.model.OWLAxiom;

/** What all the parts of one reasoner work with. */
record Tools(AxiomIndex index, Modules modules, Provers provers, Consistency consistency) {
  static Tools of(SentenceTable<OWLAxiom> table, Backend backend, Cancellation cancellation) {
    AxiomIndex index = new AxiomIndex(table, cancellation);
    Modules modules = new Modules(index, cancellation);
    Provers provers = new Provers(index, backend);
    return new Tools(index, modules, provers, new Consistency(index, modules, provers));
  }
}
