package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.owl.internal.axiom.syntax.OwlLogic;
import dev.inquest.testkit.LogicContract;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;

class OwlLogicContractTest extends LogicContract<OWLAxiom> {
  private static final String NAMES =
      """
      [names]
      Prefix: t: <urn:t:>
      Class: t:A, t:B, t:C, t:D, t:E, t:F, t:G, t:H
      ObjectProperty: t:r, t:s, t:t
      DataProperty: t:d, t:e
      Individual: t:a, t:b, t:c
      """;

  OwlLogicContractTest() {
    super(new OwlLogic());
  }

  @Override
  protected String declarations() {
    return NAMES;
  }

  @Override
  protected String sentence(Random random) {
    return text(() -> new RandomAxioms(random.nextLong()).axiom());
  }

  /** Functional syntax has no "and" or "or" of one operand, and spells facets otherwise. */
  static String text(Supplier<OWLAxiom> axioms) {
    return Stream.generate(axioms)
        .filter(axiom -> !(axiom instanceof OWLNaryAxiom<?> a && a.operands().count() < 2))
        .filter(
            axiom ->
                axiom
                    .nestedClassExpressions()
                    .noneMatch(
                        e ->
                            e instanceof OWLNaryBooleanClassExpression n
                                && n.operands().count() < 2))
        .findFirst()
        .orElseThrow()
        .toString()
        .replaceAll("facetRestriction\\((.*?)\\)", "xsd:$1");
  }
}
