package dev.inquest.csp.internal.pb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Exists;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.syntax.CspLogic;
import dev.inquest.csp.internal.syntax.CspSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PbReasonerTest {
  private static final int PIGEONS = 14;
  private static final String NESTS = list(PIGEONS, i -> "p" + i) + " in 1.." + (PIGEONS - 1);

  private final AtomicInteger pollsLeft = new AtomicInteger(100_000);

  private Reasoner<Constraint> open(SentenceTable<Constraint> table) {
    return new PbProvider().open(table, () -> pollsLeft.decrementAndGet() < 0);
  }

  private static String list(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
  }

  /** One sentence for each hole, and then the others. */
  private static List<String> holes(String... others) {
    return Stream.concat(
            IntStream.range(1, PIGEONS)
                .mapToObj(h -> "sum(" + list(PIGEONS, i -> "p" + i + " = " + h) + ") <= 1"),
            Stream.of(others))
        .toList();
  }

  @Test
  void provesAShortageByCountingAndLeavesOtherRulesOutOfTheCore() {
    Reasoner<Constraint> reasoner = open(Problems.table(NESTS + "; a, b in bool", holes("a | b")));
    assertThat(reasoner.violates(IndexSet.range(0, PIGEONS)))
        .isEqualTo(new Verdict.Yes(IndexSet.range(0, PIGEONS - 1)));
    assertThat(reasoner.violates(IndexSet.range(1, PIGEONS)).isYes()).isFalse();
    assertThat(reasoner.decidedBy()).contains("sat4j-pb");
  }

  @Test
  void countsThroughGuardsAndIntroducedVariablesInALargeBackground() {
    int holes = PIGEONS - 1;
    CspSyntax syntax = new CspSyntax();
    syntax.declare("variables", NESTS);
    syntax.declare("variables", list(holes, h -> "g" + h + ", r" + h) + " in bool");
    syntax.declare("variables", list(holes * PIGEONS, i -> "t" + i) + " in 0..1");
    List<String> background = new ArrayList<>();
    Dpi.Builder<Constraint> dpi = Dpi.builder(CspLogic.NAME, syntax);
    for (int h = 0; h < holes; h++) {
      int first = h * PIGEONS;
      for (int i = 0; i < PIGEONS; i++) {
        background.add("t%d <-> p%d = %d".formatted(first + i, i, h + 1));
      }
      background.add("r" + h + " <-> sum(" + list(PIGEONS, i -> "t" + (first + i)) + ") <= 1");
      background.add("!g" + h + " | r" + h);
      dpi.suspect(Sentence.of("g" + h, syntax.parse("g" + h)));
    }
    background.forEach(text -> dpi.trust(Sentence.of(text, syntax.parse(text))));
    SentenceTable<Constraint> table = new SentenceTable<>(dpi.build());
    Reasoner<Constraint> reasoner = open(table);
    assertThat(reasoner.violates(IndexSet.range(0, table.size())).isYes()).isTrue();
    assertThat(reasoner.violates(IndexSet.range(1, table.size())).isYes()).isFalse();
    assertThat(reasoner.violates(IndexSet.range(0, table.size() - 1)).isYes()).isFalse();
  }

  @Test
  void aStopAnywhereIsUndecidedAndTheWorkIsTheSameInEveryRun() {
    SentenceTable<Constraint> table = Problems.table(NESTS, holes());
    IndexSet all = IndexSet.range(0, table.size());
    int needed = polls(table, all);
    assertThat(polls(table, all)).isEqualTo(needed);
    for (int allowed : new int[] {1, needed / 2, needed - 2}) {
      Reasoner<Constraint> reasoner = open(table);
      pollsLeft.set(allowed);
      assertThatThrownBy(() -> reasoner.violates(all)).isInstanceOf(UndecidedException.class);
      pollsLeft.set(100_000);
      assertThat(reasoner.violates(all.without(0)).isYes()).isFalse();
      assertThat(reasoner.violates(all).isYes()).isTrue();
    }
  }

  private int polls(SentenceTable<Constraint> table, IndexSet sentences) {
    int before = pollsLeft.get();
    assertThat(open(table).violates(sentences).isYes()).isTrue();
    return before - pollsLeft.get();
  }

  @Test
  void eachSentenceHasItsOwnLocalVariables() {
    CspSyntax syntax = new CspSyntax();
    syntax.declare("variables", "x in 1..11");
    Variable local = new Variable(-1, "k", Domain.range(0, 6));
    Dpi.Builder<Constraint> dpi = Dpi.builder(CspLogic.NAME, syntax);
    for (int divisor : new int[] {2, 3, 4, 6}) {
      Expression multiple = Operation.of(Operator.MUL, new Constant(divisor), local);
      Expression divides = Operation.of(Operator.EQ, syntax.variables().get(0), multiple);
      dpi.suspect(
          Sentence.of("by" + divisor, new Exists(List.of(), List.of(divides), "by " + divisor)));
    }
    Reasoner<Constraint> reasoner = open(new SentenceTable<>(dpi.build()));
    assertThat(reasoner.solution(IndexSet.of(0, 1))).containsEntry("x", "6");
    assertThat(reasoner.violates(IndexSet.of(1, 2)).isYes()).isTrue();
    assertThat(reasoner.decidedBy()).contains("sat4j-pb");
    assertThat(reasoner.entails(IndexSet.of(0, 1), 3).isYes()).isTrue();
    assertThat(reasoner.entails(IndexSet.of(0), 2).isYes()).isFalse();
  }

  @Test
  void wideDomainsAndLargeProductsGoToChoco() {
    Reasoner<Constraint> wide =
        open(Problems.table("x in 0..1000000000", List.of("x * x = 999999998000000001")));
    assertThat(wide.decidedBy()).contains("choco");
    assertThat(wide.solution(IndexSet.of(0))).containsEntry("x", "999999999");
    Reasoner<Constraint> large =
        open(Problems.table("x, y in {1, 1000000000}", List.of("x * y > 1000000000")));
    assertThat(large.decidedBy()).contains("choco");
    assertThat(large.solution(IndexSet.of(0))).containsEntry("y", "1000000000");
  }

  @Test
  void aFewSentencesWithNoEncodingStillCount() {
    SentenceTable<Constraint> table =
        Problems.table(
            NESTS + "; cost in 0..100000",
            holes("cost = 1000 * p0 + p1", "p2 < p3", "p3 < p4", "p4 < p5", "p5 < p6", "p0 < 9"));
    int cost = PIGEONS - 1;
    IndexSet all = IndexSet.range(0, table.size());
    Function<String, Integer> number = text -> table.number(table.dpi().syntax().parse(text));
    Reasoner<Constraint> reasoner = open(table);
    assertThat(reasoner.violates(all).isYes()).isTrue();
    assertThat(reasoner.decidedBy()).contains("sat4j-pb");
    IndexSet some = IndexSet.range(cost, all.size());
    assertThat(reasoner.violates(all.without(0)).isYes()).isFalse();
    assertThat(reasoner.entails(some, number.apply("cost < 9000")).isYes()).isTrue();
    assertThat(reasoner.entails(some, number.apply("cost < 8000")).isYes()).isFalse();
    assertThat(reasoner.solution(some.with(number.apply("cost = 7005"))))
        .containsEntry("p0", "7")
        .containsEntry("p1", "5");
    assertThat(reasoner.decidedBy()).contains("sat4j-pb+choco");
  }
}
