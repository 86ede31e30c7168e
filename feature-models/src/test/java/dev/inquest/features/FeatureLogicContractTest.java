package dev.inquest.features;

import dev.inquest.features.internal.syntax.FeatureLogic;
import dev.inquest.sat.Formula;
import dev.inquest.testkit.LogicContract;
import java.util.List;
import java.util.Random;

class FeatureLogicContractTest extends LogicContract<Formula> {
  private static final List<String> NAMES =
      List.of(
          "A",
          "B",
          "\"or\"",
          "\"a b\"",
          "\"x # y\"",
          "\"p; q\"",
          "größe",
          "sub.C",
          "\"xor\"",
          "\"1\"",
          "\"a//b\"");
  private static final List<String> FORMS =
      List.of(
          "%s => %s => %s",
          "%s -> %s -> %s",
          "!(%s <=> %s) | !!%s",
          "%s & (%s | %s)",
          "(%s -> %s) -> (%s xor A)",
          "%s -> %s -> %s & true",
          "%s <-> atmost(1, %s, !%s)",
          "atleast(2, %s, %s, %s)",
          "%s is mandatory under %s",
          "%s is optional under %s",
          "%s is the root",
          "%s has exactly one of %s, %s",
          "%s has 2 to 3 of %s, %s, D, E");

  FeatureLogicContractTest() {
    super(new FeatureLogic());
  }

  static String sample(Random random, List<String> names) {
    return FORMS
        .get(random.nextInt(FORMS.size()))
        .formatted(random.ints(3, 0, names.size()).mapToObj(names::get).toArray());
  }

  @Override
  protected String sentence(Random random) {
    return sample(random, NAMES);
  }
}
