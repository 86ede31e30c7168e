package dev.inquest.diagnosis.internal.oracle;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.diagnosis.spi.Oracle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that a problem with its test cases demands of the suspects that are kept. */
public final class Demands<S> implements Oracle {
  /** Fewer are tested one by one, as earlier verdicts then settle most of them. */
  private static final int MANY_TESTS = 64;

  private final Map<String, IndexSet> manyGoals = new HashMap<>();
  private final IndexSet suspects;
  private final IndexSet trusted;
  private final Map<String, IndexSet> scenarios = new LinkedHashMap<>();
  private final List<Demand<S>> demands = new ArrayList<>();

  /** Starts with the requirements, as an inconsistent set entails every negative test case. */
  private final List<Demand<S>> likeliestFirst;

  public Demands(Dpi<S> dpi, SentenceTable<S> table, CachingReasoner<S> reasoner) {
    suspects = IndexSet.range(0, dpi.knowledge().size());
    List<IndexSet> holding = new ArrayList<>(List.of(table.background()));
    for (TestCase<S> test : dpi.tests()) {
      IndexSet sentences = table.numbers(test.sentences());
      if (test.kind() == TestCase.Kind.POSITIVE) {
        holding.add(sentences);
      } else if (test.scenario() != null) {
        boolean extending = test.kind() == TestCase.Kind.POSSIBLE;
        scenarios.merge(test.scenario(), extending ? sentences : IndexSet.EMPTY, IndexSet::union);
      }
    }
    trusted = IndexSet.unionOf(holding);
    List<String> required = new ArrayList<>(scenarios.keySet());
    // What is consistent with a scenario is consistent alone.
    if (required.isEmpty() || !dpi.requirement().equals(Dpi.CONSISTENCY)) {
      required.add(0, "");
    }
    for (String scenario : required) {
      demands.add(
          new Demand<>(reasoner, new Condition(given(scenario), IndexSet.EMPTY), scenario, null));
    }
    for (TestCase<S> test : dpi.tests()) {
      if (test.kind() == TestCase.Kind.NEGATIVE) {
        String scenario = Objects.requireNonNullElse(test.scenario(), "");
        Condition condition = new Condition(given(scenario), table.numbers(test.sentences()));
        demands.add(new Demand<>(reasoner, condition, scenario, test));
      }
    }
    likeliestFirst = new ArrayList<>(demands);
    demands.stream()
        .collect(Collectors.groupingBy(Demand::scenario))
        .forEach(
            (scenario, tests) -> {
              if (tests.size() > MANY_TESTS) {
                manyGoals.put(
                    scenario,
                    IndexSet.unionOf(tests.stream().map(t -> t.condition().forbidden()).toList()));
              }
            });
  }

  public IndexSet suspects() {
    return suspects;
  }

  /** Returns K*(removed): the other suspects, the background and the positive test cases. */
  public IndexSet repaired(IndexSet removed) {
    return suspects.minus(removed).union(trusted);
  }

  /** Returns the trusted sentences with those of a scenario, if there is one of this name. */
  public IndexSet given(@Nullable String scenario) {
    return trusted.union(scenarios.getOrDefault(scenario, IndexSet.EMPTY));
  }

  /** Returns them in a fixed order: the requirement, then the negative test cases. */
  public List<Demand<S>> all() {
    return Collections.unmodifiableList(demands);
  }

  /** Tells whether the suspects outside {@code removed} meet every demand. */
  public boolean metWithout(IndexSet removed) {
    return !conflicts(suspects.minus(removed)).isYes();
  }

  /** Returns the demand that failed last. */
  Demand<S> lastBroken() {
    return likeliestFirst.get(0);
  }

  @Override
  public Verdict conflicts(IndexSet kept) {
    IndexSet grown = suspects;
    Map<String, IndexSet> entailed = new HashMap<>();
    for (int i = 0; i < likeliestFirst.size(); i++) {
      if (i > 0 && isClearedInBulk(likeliestFirst.get(i), kept, entailed)) {
        grown = kept;
        continue;
      }
      Verdict verdict = likeliestFirst.get(i).conflicts(kept);
      if (!(verdict instanceof Verdict.No no)) {
        likeliestFirst.add(0, likeliestFirst.remove(i));
        return verdict;
      }
      grown = grown.intersection(no.grown());
    }
    return new Verdict.No(grown.union(kept));
  }

  /** One pass is enough: a proper subset of what is minimal for a demand meets that demand. */
  @Override
  public Optional<IndexSet> minimalCore(IndexSet conflict) {
    if (conflict.size() <= CachingReasoner.SMALL_CORE
        || (demands.size() > 1 && !conflicts(conflict).isYes())) {
      return Optional.empty();
    }
    Demand<S> broken = lastBroken();
    Optional<IndexSet> minimal = broken.minimalCore(conflict);
    for (Demand<S> other : demands) {
      if (minimal.isPresent()
          && !other.equals(broken)
          && other.conflicts(minimal.get()) instanceof Verdict.Yes yes) {
        minimal =
            Optional.of(
                other
                    .minimalCore(yes.core())
                    .orElseGet(() -> Minimiser.byCores(yes.core(), other::conflicts)));
      }
    }
    return minimal;
  }

  /** Decides all the negative test cases of a scenario by one call, if they are many. */
  private boolean isClearedInBulk(Demand<S> demand, IndexSet kept, Map<String, IndexSet> entailed) {
    IndexSet goals = manyGoals.get(demand.scenario());
    if (goals == null || demand.negative() == null) {
      return false;
    }
    IndexSet following =
        entailed.computeIfAbsent(
            demand.scenario(),
            scenario -> {
              IndexSet sentences = kept.union(demand.condition().given());
              return demand.reasoner().violates(scenario, sentences).isYes()
                  ? goals
                  : demand.reasoner().entailed(sentences, goals);
            });
    return !following.containsAll(demand.condition().forbidden());
  }
}
