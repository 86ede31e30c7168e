package dev.inquest.features;

import dev.inquest.core.Dpi;
import dev.inquest.features.internal.reasoning.FeatureReasonerProvider;
import dev.inquest.features.internal.syntax.FeatureLogic;
import dev.inquest.sat.Formula;
import dev.inquest.testkit.ReasonerContract;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class FeatureReasonerContractTest extends ReasonerContract<Formula> {
  private static final List<String> NAMES = List.of("A", "B", "C", "D", "E");

  FeatureReasonerContractTest() {
    super(new FeatureLogic(), new FeatureReasonerProvider());
  }

  /** What is optional is a fact of the whole problem, which the contract takes apart. */
  @Override
  protected String sentence(Random random) {
    return FeatureLogicContractTest.sample(random, NAMES).replace("is optional", "is");
  }

  private static boolean possible(List<Formula> sentences, Formula wish) {
    return IntStream.range(0, 1 << NAMES.size())
        .anyMatch(
            p ->
                Stream.concat(sentences.stream(), Stream.of(wish))
                    .allMatch(
                        f -> Models.holds(f, name -> RandomModel.has(p, NAMES.indexOf(name)))));
  }

  @Override
  protected Optional<Boolean> violates(List<Formula> sentences, String requirement) {
    return Optional.of(
        requirement.equals(Dpi.CONSISTENCY)
            ? !possible(sentences, Formula.Constant.TRUE)
            : !NAMES.stream().allMatch(name -> possible(sentences, Formula.atom(name))));
  }

  @Override
  protected Optional<Boolean> entails(List<Formula> sentences, Formula goal) {
    return Optional.of(!possible(sentences, Formula.not(goal)));
  }
}
