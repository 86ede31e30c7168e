package dev.inquest.owl;

import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.owl.internal.reasoning.provider.FactoryProvider;
import java.util.function.Predicate;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/**
 * Lets any reasoner of the OWL API decide. Give the result to {@link
 * dev.inquest.core.Plugins#with}, and choose it by name. A plug-in jar needs no code: it lists its
 * factory in {@code META-INF/services/org.semanticweb.owlapi.reasoner.OWLReasonerFactory}.
 */
public final class OwlReasoners {
  private OwlReasoners() {}

  /** Adapts a reasoner that is complete for every axiom on which it does not throw. */
  public static ReasonerProvider<OWLAxiom> of(String name, OWLReasonerFactory factory) {
    return of(name, factory, axiom -> true);
  }

  /**
   * Adapts a reasoner that skips some axioms in silence.
   *
   * @param complete the axioms for which it is complete; any other leaves the problem undecided
   */
  public static ReasonerProvider<OWLAxiom> of(
      String name, OWLReasonerFactory factory, Predicate<OWLAxiom> complete) {
    return new FactoryProvider(name, factory, complete);
  }
}
