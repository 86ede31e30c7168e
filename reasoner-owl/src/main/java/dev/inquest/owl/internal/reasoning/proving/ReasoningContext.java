package dev.inquest.owl.internal.reasoning.proving;

import dev.inquest.core.Cancellation;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import dev.inquest.owl.internal.reasoning.backend.Backend;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import org.semanticweb.owlapi.model.OWLAxiom;

/** What all the parts of one reasoner work with. */
public record ReasoningContext(
    AxiomIndex index, Modules modules, Provers provers, Consistency consistency) {
  public static ReasoningContext of(
      SentenceTable<OWLAxiom> table, Backend backend, Cancellation cancellation) {
    AxiomIndex index = new AxiomIndex(table, cancellation);
    Modules modules = new Modules(index, cancellation);
    Provers provers =
        new Provers(
            index,
            backend,
            table.dpi().syntax() instanceof OwlSyntax syntax && syntax.declaresIndividual());
    return new ReasoningContext(index, modules, provers, new Consistency(index, modules, provers));
  }
}
