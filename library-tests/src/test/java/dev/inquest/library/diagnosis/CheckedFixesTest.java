package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Fix;
import dev.inquest.diagnosis.Fixer;
import dev.inquest.diagnosis.Settings;
import dev.inquest.sat.Formula;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CheckedFixesTest {
  @Property(tries = 150, seed = "19")
  void aReplacementPassesJustIfTheTruthTableIsSoundWithIt(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    BruteForce truth = problem.bruteForce();
    try (Diagnoser<Object> diagnoser = Diagnoser.open(problem.dpi, Settings.defaults())) {
      for (IndexSet diagnosis : truth.diagnoses().stream().limit(2).toList()) {
        int rest = truth.repaired(diagnosis);
        Fixer<Object> fixer = diagnoser.fixer(diagnosis, diagnosis.next(0));
        for (TruthTable typed : TruthTable.simple().subList(0, 30)) {
          assertThat(fixer.check(List.of(problem.dpi.syntax().parse(typed.text()))).isPresent())
              .isEqualTo(truth.sound(rest & typed.models()));
        }
        List<Fix<Object>> fixes = fixer.fixes(20).items();
        for (Fix<Object> fix : fixes) {
          int with =
              fix.with().stream().mapToInt(s -> models(s.formula())).reduce(-1, (a, b) -> a & b);
          assertThat(truth.sound(rest & with)).isTrue();
          assertThat(fix.redundant()).isEqualTo((rest & ~with) == 0);
          assertThat(fix.lost()).noneMatch(lost -> (rest & with & ~models(lost.formula())) == 0);
        }
        assertThat(fixes)
            .isSortedAccordingTo(
                Comparator.<Fix<Object>, Boolean>comparing(Fix::redundant)
                    .thenComparing(fix -> fix.lost().size()));
      }
    }
  }

  private static int models(Object formula) {
    if (formula instanceof Formula.Atom atom) {
      return TruthTable.variable(atom.name().charAt(0) - 'a').models();
    }
    if (formula instanceof Formula.Not not) {
      return ~models(not.operand());
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return formula.equals(Formula.Constant.TRUE) ? -1 : 0;
    }
    List<Formula> operands = compound.operands();
    int right = models(operands.get(operands.size() - 1));
    for (int i = operands.size() - 2; i >= 0; i--) {
      int left = models(operands.get(i));
      right =
          switch (compound.connective()) {
            case AND -> left & right;
            case OR -> left | right;
            case XOR -> left ^ right;
            case IFF -> ~(left ^ right);
            case IMPLIES -> ~left | right;
          };
    }
    return right;
  }
}
