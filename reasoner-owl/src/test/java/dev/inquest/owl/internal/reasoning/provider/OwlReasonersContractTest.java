package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.reasoning.ReasonerProvider;
import dev.inquest.owl.internal.axiom.syntax.OwlLogic;
import dev.inquest.testkit.ReasonerContract;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;

@ParameterizedClass
@MethodSource("providers")
class OwlReasonersContractTest extends ReasonerContract<OWLAxiom> {
  private final PlainHermit plain = new PlainHermit();
  private final boolean onlyEl;

  OwlReasonersContractTest(ReasonerProvider<OWLAxiom> provider) {
    super(new OwlLogic(), provider);
    onlyEl = provider instanceof ElkProvider;
  }

  static List<ReasonerProvider<OWLAxiom>> providers() {
    return List.of(new HermitProvider(), new ElkProvider(), new AutoProvider());
  }

  @Override
  protected String sentence(Random random) {
    // Among so few axioms, those of the generators seldom clash.
    return switch (random.nextInt(8)) {
      case 0 -> "DisjointClasses(<urn:t:A> <urn:t:B>)";
      case 1, 2 -> "SubClassOf(<urn:t:%s> <urn:t:%s>)".formatted(name(random), name(random));
      case 3 -> "ClassAssertion(<urn:t:%s> <urn:t:a>)".formatted(name(random));
      default -> OwlLogicContractTest.text(() -> onlyEl ? el(random) : dl(random));
    };
  }

  /** ELK leaves a round undecided for one axiom, or one goal, outside its part of EL. */
  private static OWLAxiom el(Random random) {
    OWLAxiom axiom = new RandomEl(random.nextLong()).axiom();
    return axiom.toString().matches(".*(Individual|Property|Complement|Union).*")
        ? el(random)
        : axiom;
  }

  /** An assert of HermiT's fails on the complement of an interval with one integer. */
  private static OWLAxiom dl(Random random) {
    OWLAxiom axiom = new RandomAxioms(random.nextLong()).axiom();
    return axiom.toString().contains("minInclusive \"1\"") ? dl(random) : axiom;
  }

  private static char name(Random random) {
    return "ABC".charAt(random.nextInt(3));
  }

  @Override
  protected Optional<Boolean> violates(List<OWLAxiom> axioms, String requirement) {
    return requirement.equals(OwlLogic.DISTINCT_CLASSES)
        ? Optional.empty()
        : Optional.of(plain.violates(axioms, requirement.equals(OwlLogic.COHERENCY)));
  }

  @Override
  protected Optional<Boolean> entails(List<OWLAxiom> axioms, OWLAxiom goal) {
    // HermiT itself cannot tell whether a rule follows, and errs on keys.
    return goal.isOfType(AxiomType.SWRL_RULE, AxiomType.HAS_KEY)
        ? Optional.empty()
        : Optional.of(plain.entails(axioms, goal));
  }

  @Override
  protected int rounds() {
    return 3;
  }
}
