package dev.inquest.owl.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Inquest against oracles that share no code with it or with HermiT. The system properties {@code
 * seeds}, {@code firstSeed}, {@code families} and {@code reasoners} choose a longer or narrower
 * run, and {@code shown} the number of failures that are shrunk and printed.
 */
class AgainstOraclesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 15);
  private static final long FIRST = Long.getLong("firstSeed", 0);
  private static final int SHOWN = Integer.getInteger("shown", 3);

  @TestFactory
  Stream<DynamicTest> verdictsCoresAndGrownSetsFollowFromTheSemantics() {
    String chosen = System.getProperty("families");
    return (chosen == null
            ? Stream.of(Family.values())
            : Stream.of(chosen.split(",")).map(Family::valueOf))
        .map(family -> DynamicTest.dynamicTest(family.name(), () -> compare(family)));
  }

  private static void compare(Family family) {
    String[] reasoners =
        System.getProperty(
                "reasoners", family == Family.EL ? "auto,as-if-large,elk" : "auto,as-if-large")
            .split(",", -1);
    Map<String, Integer> tally = new TreeMap<>();
    List<Long> wrong = new ArrayList<>();
    List<String> undecided = new ArrayList<>();
    StringBuilder report = new StringBuilder();
    for (long next = FIRST; next < FIRST + SEEDS; next++) {
      long seed = next;
      Family.Sample sample = family.sample(seed);
      Map<List<Term>, Optional<Boolean>> known = new HashMap<>();
      Oracle oracle = axioms -> known.computeIfAbsent(axioms, family.oracle::inconsistent);
      for (String reasoner : reasoners) {
        Trial trial = new Trial(sample, oracle, tally).run(reasoner, seed);
        trial.undecided.stream()
            .limit(1)
            .forEach(
                why -> undecided.add("seed " + seed + ", " + why.lines().findFirst().orElse("")));
        if (!trial.errors.isEmpty()) {
          wrong.add(seed);
          if (wrong.size() <= SHOWN) {
            Function<Family.Sample, List<String>> errors =
                s -> new Trial(s, oracle, new HashMap<>()).run(reasoner, seed).errors;
            Family.Sample small = Trial.shrink(sample, s -> !errors.apply(s).isEmpty());
            report.append(
                "%nSeed %d, %s: %s%n%s"
                    .formatted(
                        seed,
                        reasoner,
                        errors.apply(small).stream().findFirst().orElse(trial.errors.get(0)),
                        small));
          }
          break;
        }
      }
    }
    System.out.println(family + ": " + SEEDS + " seeds, " + wrong.size() + " wrong, " + tally);
    int questions = tally.get("questions");
    assertThat(wrong)
        .withFailMessage("%s is wrong on the seeds %s%s", family, wrong, report)
        .isEmpty();
    assertThat(tally.getOrDefault("undecided", 0))
        .as("%s undecided: %s", family, undecided.stream().limit(SHOWN).toList())
        .isLessThanOrEqualTo(questions / 200);
    if (SEEDS >= 10) {
      // In an open domain, no search for small models can confirm a fault.
      boolean open = family == Family.OPEN_SROIQ;
      assertThat(tally.getOrDefault("beyond the oracle", 0))
          .isLessThan(questions / (open ? 2 : 10));
      assertThat(tally).containsKeys("no", open ? "no" : "yes");
    }
  }
}
