package dev.inquest.owl.internal.proving;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.backend.Backend;
import dev.inquest.owl.internal.locality.AxiomIndex;
import dev.inquest.owl.internal.locality.Modules;
import dev.inquest.owl.internal.syntax.OwlSyntax;
import org.semanticweb.owlapi.model.OWLAxiom;

/** What all the parts of one reasoner work with. */
public record Tools(AxiomIndex index, Modules modules, Provers provers, Consistency consistency) {
  public static Tools of(
      SentenceTable<OWLAxiom> table, Backend backend, Cancellation cancellation) {
    AxiomIndex index = new AxiomIndex(table, cancellation);
    Modules modules = new Modules(index, cancellation);
    Provers provers =
        new Provers(
            index,
            backend,
            table.dpi().syntax() instanceof OwlSyntax syntax && syntax.declaresIndividual());
    return new Tools(index, modules, provers, new Consistency(index, modules, provers));
  }
}
