package dev.inquest.owl.internal.syntax;

import dev.inquest.core.InputException;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Makes the formula that stands for an axiom of a file. */
public final class Formulas {
  private Formulas() {}

  /** Drops the annotations, and the unions and intersections of one operand that RDF files have. */
  public static OWLAxiom of(OWLAxiom axiom) {
    Term term = Term.of(axiom);
    if (term.isDegenerate()) {
      try {
        return FunctionalParser.read(FunctionalPrinter.CANONICAL.text(term.unwrapped()));
      } catch (InputException e) {
        // Functional syntax has no form for it, as for an IRI with a space. It means the same as it
        // is.
      }
    }
    return axiom.getAxiomWithoutAnnotations();
  }
}
