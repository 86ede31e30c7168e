package dev.inquest.csp.internal.minizinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.solver.ChocoProvider;
import dev.inquest.csp.internal.syntax.CspSyntax;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Guarded constraints against plain MiniZinc, above all those with side conditions. */
class SeededModelsTest {
  private static final String HEAD =
      """
      include "globals.mzn";
      array[1..3] of var 0..3: x; var bool: p; var 0..5: t = x[1] + x[2];
      array[1..2] of int: a = [2, 0];
      output [show(x ++ [bool2int(p)])];
      """;

  /** In each, X and Y stand for a variable, C for a number, and # for the loop's variable. */
  private static final List<String> BODIES =
      List.of(
          "X < Y + C",
          "x[#] != Y /\\ t > C",
          "a[X] = Y",
          "x[X] > x[#]",
          "not (a[X] < C)",
          "X div (Y - #) = 1",
          "p \\/ X mod Y = 0",
          "a[# + 1] = X",
          "if p then X else Y - 1 endif = C",
          "if X = 0 then 1 elseif p then a[Y] else 2 endif = #",
          "let {var 1..2: y = X + 1} in y * Y > C",
          "let {var 0..1: h} in X = 2 * h + #",
          "alldifferent([X, x[#] + 1, t])",
          "p xor count(x, X) > #",
          "circuit(x)",
          "table([X, x[#]], [|0, 1|1, 1|2, 3|3, 3|])",
          "regular(x, 2, 3, [|1, 2, 0|2, 1, 1|], 1, {#})",
          "cumulative(x, [2, 1, #], [1, 2, 1], 2)",
          "max(x) - min(X, #) = abs(Y - C)",
          "forall(j in 1..3 where x[j] > #)(x[j] = X)",
          "lex_less([X, Y], [x[#], C]) <-> p",
          "sum(j in 1..X)(x[j]) <= C + #");

  @TempDir Path folder;

  @BeforeEach
  void needsMiniZinc() {
    PlainMiniZinc.assumeInstalled();
  }

  private static String body(String pattern, Random random) {
    return pattern
        .replace("X", "x[" + (1 + random.nextInt(3)) + "]")
        .replace("Y", "x[" + (1 + random.nextInt(3)) + "]")
        .replace("C", "" + random.nextInt(3));
  }

  private Path write(Stream<String> constraints) throws IOException {
    String items = constraints.map(c -> "constraint " + c + ";\n").collect(Collectors.joining());
    return Files.writeString(folder.resolve("m.mzn"), HEAD + items + "solve satisfy;");
  }

  @SuppressWarnings("unchecked")
  private static Dpi<Constraint> load(Path file) {
    return (Dpi<Constraint>) new Loader().load(file).dpi();
  }

  /** Returns the solutions of the background and one sentence, as the model prints them. */
  private static Set<String> solutions(Dpi<Constraint> dpi, Constraint sentence) {
    Set<String> solutions = new HashSet<>();
    List<Variable> variables = ((CspSyntax) dpi.syntax()).variables();
    for (int n = 0; n < 128; n++) {
      int[] values = {n & 3, n >> 2 & 3, n >> 4 & 3, n >> 6, (n & 3) + (n >> 2 & 3)};
      if (variables.stream().allMatch(v -> v.domain().contains(values[v.index()]))
          && dpi.background().stream().allMatch(s -> s.formula().holds(v -> values[v.index()]))
          && sentence.holds(v -> values[v.index()])) {
        solutions.add(Arrays.toString(Arrays.copyOf(values, 4)));
      }
    }
    return solutions;
  }

  @Test
  void eachSuspectMeansItsConstraintAndItsNegationTheOpposite() throws IOException {
    meanings(0);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void meanings(int seed) throws IOException {
    Random random = new Random(seed);
    List<String> bodies =
        BODIES.stream()
            .map(pattern -> body(pattern, random).replace("#", "" + (1 + random.nextInt(2))))
            .toList();
    Dpi<Constraint> dpi = load(write(bodies.stream()));
    assertThat(dpi.omissions()).isEmpty();
    List<Set<String>> expected = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      expected.add(PlainMiniZinc.solutions(write(Stream.of(bodies.get(i)))));
      assertThat(solutions(dpi, dpi.knowledge().get(i).formula()))
          .as(bodies.get(i))
          .isEqualTo(expected.get(i));
    }
    SentenceTable<Constraint> table = new SentenceTable<>(dpi);
    IndexSet background = IndexSet.range(bodies.size(), table.size());
    try (Reasoner<Constraint> reasoner = new ChocoProvider().open(table, Cancellation.NEVER)) {
      for (int i = 0; i < bodies.size(); i++) {
        for (int goal = 0; goal < bodies.size(); goal++) {
          assertThat(reasoner.entails(background.union(IndexSet.of(i)), goal).isYes())
              .as("%s entails %s", bodies.get(i), bodies.get(goal))
              .isEqualTo(expected.get(goal).containsAll(expected.get(i)));
        }
      }
    }
  }

  @Test
  void diagnosesAreThoseOfPlainMiniZincOnEachSubset() throws IOException {
    diagnoses(0);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void diagnoses(int seed) throws IOException {
    Random random = new Random(seed);
    IndexSet all = IndexSet.range(0, 4);
    List<String> bodies;
    List<String> instances;
    do {
      bodies = random.ints(2, 0, BODIES.size()).mapToObj(i -> body(BODIES.get(i), random)).toList();
      instances =
          bodies.stream()
              .flatMap(b -> Stream.of(b.replace("#", "1"), b.replace("#", "2")))
              .toList();
    } while (!PlainMiniZinc.solutions(write(instances.stream())).isEmpty());
    Dpi<Constraint> dpi =
        load(write(bodies.stream().map(b -> "forall(i in 1..2)(" + b.replace("#", "i") + ")")));
    List<IndexSet> repairs = new ArrayList<>();
    for (int n = 1; n < 16; n++) {
      int bits = n;
      IndexSet removed = all.filter(i -> (bits >> i & 1) == 1);
      Path rest = write(all.minus(removed).stream().mapToObj(instances::get));
      if (repairs.stream().noneMatch(removed::containsAll)
          && !PlainMiniZinc.solutions(rest).isEmpty()) {
        repairs.add(removed);
      }
    }
    try (Diagnoser<Constraint> diagnoser = Diagnoser.open(dpi, Settings.defaults())) {
      assertThat(diagnoser.diagnoses(Diagnoser.ALL).items())
          .as("%s", bodies)
          .map(Diagnosis::sentences)
          .containsExactlyInAnyOrderElementsOf(repairs);
    }
  }
}
