package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.core.Dpi;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Logic;
import java.util.List;
import org.semanticweb.owlapi.model.OWLAxiom;

/** OWL 2. A formula is an axiom without annotations. */
public final class OwlLogic implements Logic<OWLAxiom> {
  public static final String NAME = "owl";
  public static final String COHERENCY = "coherency";
  public static final String DISTINCT_CLASSES = "distinct-classes";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "OWL 2 axioms in Manchester or functional syntax";
  }

  @Override
  public Syntax<OWLAxiom> newSyntax() {
    return new OwlSyntax();
  }

  @Override
  public List<String> requirements() {
    return List.of(COHERENCY, Dpi.CONSISTENCY, DISTINCT_CLASSES);
  }

  @Override
  public List<String> entailmentTypes() {
    return List.of("subclass", "class-assertion", "disjointness", "domain", "range", "property");
  }

  @Override
  public List<String> constructs() {
    return Constructs.all();
  }
}
