package dev.inquest.owl;

import dev.inquest.core.Dpi;
import dev.inquest.core.Source;
import dev.inquest.owl.internal.axiom.Sentences;
import dev.inquest.owl.internal.axiom.syntax.OwlLogic;
import dev.inquest.owl.internal.axiom.syntax.OwlSyntax;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/** Makes diagnosis problems of ontologies that a program has loaded itself. */
public final class OwlProblems {
  private OwlProblems() {}

  /**
   * Returns the problem of making an ontology coherent. Its logical axioms, without annotations,
   * are the suspects, and those of its imports are trusted. An import that was not loaded is an
   * {@linkplain Dpi#omissions() omission}. Use {@link Dpi#toBuilder()} to add test cases.
   */
  public static Dpi<OWLAxiom> of(OWLOntology ontology) {
    OwlSyntax syntax = new OwlSyntax();
    Dpi.Builder<OWLAxiom> dpi = Dpi.builder(OwlLogic.NAME, syntax).require(OwlLogic.COHERENCY);
    for (OWLOntology part : ontology.importsClosure().sorted().toList()) {
      syntax.learn(part, Sentences.prefixes(part.getFormat()));
      Sentences.of(
              part.logicalAxioms()
                  .<OWLAxiom>map(a -> a.getAxiomWithoutAnnotations())
                  .distinct()
                  .toList(),
              axiom -> Source.NONE)
          .forEach(part.equals(ontology) ? dpi::suspect : dpi::trust);
      part.importsDeclarations()
          .sorted()
          .filter(
              declaration -> part.getOWLOntologyManager().getImportedOntology(declaration) == null)
          .forEach(
              declaration ->
                  dpi.omit(
                      "The import " + declaration.getIRI().toQuotedString() + " is not loaded."));
    }
    return dpi.build();
  }
}
