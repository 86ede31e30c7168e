package dev.inquest.csp.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.syntax.CspLogic;
import dev.inquest.csp.internal.syntax.CspSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems that take backjumps and restarts, judged by Choco's own constraints and search. */
class HardProblemsTest {
  private static final int VARIABLES = 22;
  private static final int LARGEST = 7;

  private record Apart(int x, int y, int distance) {}

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void verdictsAndCoresAgreeWithPlainChoco(int seed) {
    Random random = new Random(seed);
    CspSyntax syntax = new CspSyntax();
    IntStream.range(0, VARIABLES)
        .forEach(v -> syntax.declare("variables", "v" + v + " in 0.." + LARGEST));
    Dpi.Builder<Constraint> dpi = Dpi.builder(CspLogic.NAME, syntax);
    List<Apart> rules = new ArrayList<>();
    for (int x = 0; x < VARIABLES; x++) {
      for (int y = 0; y < x; y++) {
        Apart rule = new Apart(x, y, random.nextInt(2));
        String text = "dist(v%d, v%d) > %d".formatted(x, y, rule.distance());
        dpi.suspect(Sentence.of(text, syntax.parse(text)));
        rules.add(rule);
      }
    }
    Reasoner<Constraint> reasoner =
        new ChocoProvider().open(new SentenceTable<>(dpi.build()), Cancellation.NEVER);
    List<Boolean> verdicts = new ArrayList<>();
    for (int percent = 35; percent <= 75; percent += 5) {
      int share = percent;
      IndexSet some = IndexSet.range(0, rules.size()).filter(i -> random.nextInt(100) < share);
      Verdict verdict = reasoner.violates(some);
      if (verdict instanceof Verdict.Yes yes) {
        assertThat(some.containsAll(yes.core())).isTrue();
        assertThat(solvable(rules, yes.core())).isFalse();
      } else {
        assertThat(solvable(rules, some)).isTrue();
      }
      verdicts.add(verdict.isYes());
    }
    assertThat(verdicts).contains(true, false);
  }

  private static boolean solvable(List<Apart> rules, IndexSet chosen) {
    Model model = new Model();
    IntVar[] v = model.intVarArray(VARIABLES, 0, LARGEST);
    chosen.stream()
        .mapToObj(rules::get)
        .forEach(rule -> model.distance(v[rule.x()], v[rule.y()], ">", rule.distance()).post());
    return model.getSolver().solve();
  }
}
