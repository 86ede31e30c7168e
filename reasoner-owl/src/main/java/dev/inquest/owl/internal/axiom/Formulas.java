package dev.inquest.owl.internal.axiom;

import dev.inquest.core.InputException;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;

/** Makes the formula that stands for an axiom of a file. */
public final class Formulas {
  /** Reasoners and printers recurse, and need a fair part of a thread's stack at this depth. */
  private static final int DEEPEST = 100;

  private Formulas() {}

  public static InputException tooDeep() {
    return new InputException(
        "an axiom is nested too deeply: the limit is " + DEEPEST + " levels",
        "Give some of its parts a name of their own.");
  }

  /** Returns the term of an axiom, or throws if it is nested too deeply. */
  public static Term shallow(OWLAxiom axiom) {
    Term term = Term.of(axiom);
    if (term.depth() > DEEPEST) {
      throw tooDeep();
    }
    return term;
  }

  /** Drops the annotations, and the unions and intersections of one operand that RDF files have. */
  public static OWLAxiom of(OWLAxiom axiom) {
    Term term = shallow(axiom);
    if (term.isDegenerate()) {
      try {
        return read(FunctionalPrinter.CANONICAL.text(term.unwrapped()));
      } catch (InputException e) {
        // Functional syntax has no form for it, as for an IRI with a space. It means the same as it
        // is.
      }
    }
    return axiom.getAxiomWithoutAnnotations();
  }

  /**
   * Returns the axiom of a term.
   *
   * @throws InputException if it is none
   */
  public static OWLAxiom of(Term term) {
    return of(read(FunctionalPrinter.CANONICAL.text(term)));
  }

  /** Reads one axiom in functional syntax with full IRIs. */
  public static OWLAxiom read(String axiom) {
    ParseTarget target = new ParseTarget();
    String remedy = "Write one axiom, such as: SubClassOf(Koala ObjectSomeValuesFrom(eats Leaf))";
    try {
      new OWLFunctionalSyntaxOWLParser()
          .parse(
              new StringDocumentSource("Ontology(<urn:inquest:sentence> " + axiom + ")"),
              target,
              new OWLOntologyLoaderConfiguration());
    } catch (RuntimeException e) {
      throw new InputException(
          "this is no axiom in functional syntax: " + ParserMessage.of(e).cause(), remedy);
    }
    if (target.inOrder().size() != 1) {
      throw new InputException("expected one axiom, but found " + target.inOrder().size(), remedy);
    }
    return target.inOrder().get(0).getAxiomWithoutAnnotations();
  }
}
