package dev.inquest.sat.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.CancelledException;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.reasoning.Condition;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Propositional;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cores that take several solvers to shrink, against truth tables. */
class CoreShrinkerTest {
  private static final int VARIABLES = 10;
  private static final int ROWS = 1 << VARIABLES;

  /** A formula with the assignments that falsify it. */
  private record Rule(Formula formula, IndexSet falsifiers) {}

  private static Rule rule(Random random, int width) {
    int[] variables = random.ints(0, VARIABLES).limit(width).toArray();
    int signs = random.nextInt();
    List<Formula> literals =
        IntStream.range(0, width)
            .mapToObj(i -> Formula.literal("v" + variables[i], (signs >> i & 1) == 1))
            .toList();
    IntBinaryOperator holds = (row, i) -> 1 ^ ((row >> variables[i] ^ signs >> i) & 1);
    IndexSet rows = IndexSet.range(0, ROWS);
    if (width < 4 || random.nextInt(4) > 0) {
      return new Rule(
          new Formula.Compound(Connective.OR, literals),
          rows.filter(
              row -> IntStream.range(0, width).allMatch(i -> holds.applyAsInt(row, i) == 0)));
    }
    List<Formula> operands = new ArrayList<>(literals.subList(2, width));
    operands.add(new Formula.Compound(Connective.XOR, literals.subList(0, 2)));
    return new Rule(
        new Formula.Compound(Connective.OR, operands),
        rows.filter(
            row ->
                holds.applyAsInt(row, 0) == holds.applyAsInt(row, 1)
                    && IntStream.range(2, width).allMatch(i -> holds.applyAsInt(row, i) == 0)));
  }

  /** Wide suspects, so that conflicts are large, with a background and two narrow goals. */
  private static final class Problem {
    final List<Rule> suspects = new ArrayList<>();
    final Rule trusted;
    final List<Rule> goals;
    final Dpi<Formula> dpi;

    Problem(Random random) {
      trusted = rule(random, 4);
      goals = List.of(rule(random, 2), rule(random, 2));
      Dpi.Builder<Formula> builder = Dpi.builder(Propositional.LOGIC, Propositional.newSyntax());
      IndexSet covered = IndexSet.EMPTY;
      for (int extra = random.nextInt(400); covered.size() < ROWS || extra-- > 0; ) {
        Rule rule = rule(random, 5 + random.nextInt(3));
        builder.suspect(Sentence.of("k" + suspects.size(), rule.formula));
        suspects.add(rule);
        covered = covered.union(rule.falsifiers);
      }
      dpi = builder.trust(Sentence.of("b", trusted.formula)).build();
    }

    IndexSet excluded(IndexSet kept) {
      return IndexSet.unionOf(kept.stream().mapToObj(i -> suspects.get(i).falsifiers).toList())
          .union(trusted.falsifiers);
    }
  }

  private static void assertMinimal(IndexSet found, Predicate<IndexSet> breaks) {
    assertThat(breaks.test(found)).isTrue();
    assertThat(found.filter(i -> breaks.test(found.without(i)))).isEqualTo(IndexSet.EMPTY);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void findsAMinimalCoreHoweverOftenItIsStopped(int goals) {
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(100L * goals + seed);
      Problem p = new Problem(random);
      SentenceTable<Formula> table = new SentenceTable<>(p.dpi);
      List<Rule> forbidden = p.goals.subList(0, goals);
      Condition condition =
          new Condition(
              table.background(),
              IndexSet.of(forbidden.stream().mapToInt(goal -> table.number(goal.formula))));
      IndexSet toExclude =
          goals == 0
              ? IndexSet.range(0, ROWS)
              : IndexSet.unionOf(forbidden.stream().map(Rule::falsifiers).toList());
      IndexSet all = IndexSet.range(0, p.suspects.size());
      // A turn is long enough to fill one solver, and too short to start over.
      int[] polls = {0};
      Reasoner<Formula> reasoner = new Sat4jProvider().open(table, () -> --polls[0] < 0);
      IndexSet found = null;
      for (int turn = 0; found == null; turn++) {
        assertThat(turn).isLessThan(1000);
        polls[0] = all.size() + 2 + random.nextInt(40);
        try {
          found = reasoner.minimalCore(all, condition).orElseThrow();
        } catch (CancelledException e) {
          assertThat(polls[0]).isNegative();
        }
      }
      assertMinimal(found, kept -> p.excluded(kept).containsAll(toExclude));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "quickxplain"})
  void listsConflictsThatAreMinimalForAllTestCasesTogether(String finder) {
    for (int seed = 0; seed < 6; seed++) {
      Problem p = new Problem(new Random(seed));
      Dpi<Formula> dpi =
          p.dpi.with(
              p.goals.stream()
                  .map(
                      goal ->
                          TestCase.negative(
                              List.of(Sentence.of("n" + p.goals.indexOf(goal), goal.formula))))
                  .toList());
      Predicate<IndexSet> breaks =
          kept -> p.goals.stream().anyMatch(goal -> p.excluded(kept).containsAll(goal.falsifiers));
      try (Diagnoser<Formula> diagnoser =
          Diagnoser.open(dpi, Settings.defaults().withConflictFinder(finder))) {
        Listing<IndexSet> conflicts = diagnoser.conflicts(2);
        assertThat(conflicts.items()).hasSize(breaks.test(IndexSet.EMPTY) ? 0 : 2);
        conflicts.items().forEach(conflict -> assertMinimal(conflict, breaks));
      }
    }
  }

  @Test
  void needsFewCallsForALongChainUnlessAFinderIsNamed() {
    int links = 300;
    Dpi.Builder<Formula> chain = Dpi.builder(Propositional.LOGIC, Propositional.newSyntax());
    for (int i = 0; i < links; i++) {
      chain.suspect(
          Sentence.of(
              "k" + i,
              Formula.implies(
                  Formula.literal("v" + i, true), Formula.literal("v" + (i + 1), true))));
    }
    Dpi<Formula> dpi =
        chain
            .trust(Sentence.of("first", Formula.literal("v0", true)))
            .trust(Sentence.of("last", Formula.literal("v" + links, false)))
            .build();
    ToLongFunction<Settings> calls =
        settings -> {
          try (Diagnoser<Formula> diagnoser = Diagnoser.open(dpi, settings)) {
            Listing<IndexSet> conflicts = diagnoser.conflicts(1);
            assertThat(conflicts.items()).containsExactly(IndexSet.range(0, links));
            assertThat(conflicts.complete()).isTrue();
            return diagnoser.stats().diagnosisCalls();
          }
        };
    assertThat(calls.applyAsLong(Settings.defaults())).isLessThan(10);
    assertThat(calls.applyAsLong(Settings.defaults().withConflictFinder("quickxplain")))
        .isGreaterThanOrEqualTo(links);
  }
}
