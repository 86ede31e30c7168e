package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Device;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.core.TestCase;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Goal;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Propositional;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A caller's mistake is refused, and never becomes a result. */
class MisuseTest {
  private final Syntax<Formula> syntax = Propositional.newSyntax();

  private Dpi.Builder<Formula> problem() {
    return Dpi.builder(Propositional.LOGIC, syntax)
        .suspect(Sentence.of("1", syntax.parse("a")))
        .suspect(Sentence.of("2", syntax.parse("!a")));
  }

  @Test
  void aDeviceThatNobodyObservedIsNotCalledSound() {
    Dpi<Formula> dpi =
        new Device<>(Propositional.LOGIC, syntax)
            .component("gate", syntax.parse("out <-> !in"), 0.01, 1)
            .wiring(syntax.parse("in <-> source"))
            .probe("out", syntax.parse("out"), syntax.parse("!out"), 1)
            .toDpi();
    try (Inquiry<Formula> inquiry = Inquiry.start(dpi)) {
      assertThat(inquiry.next()).isInstanceOf(Step.Undecided.class);
      inquiry.add(
          Answer.volunteering(Loader.testCase(dpi, TestCase.Kind.POSSIBLE, "in & !out", w -> {})));
      assertThat(inquiry.next()).isInstanceOf(Step.NoFault.class);
    }
  }

  @Test
  void anUnknownRequirementIsRefused() {
    assertThatThrownBy(() -> Diagnoser.open(problem().require("consistancy").build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("consistency");
  }

  @Test
  void aPositionThatIsNoSuspectsIsRefusedAndSoIsAClosedDiagnoser() {
    Diagnoser<Formula> diagnoser = Diagnoser.open(problem().build());
    IndexSet stray = IndexSet.of(0, 99);
    assertThatThrownBy(() -> diagnoser.isDiagnosis(stray)).hasMessageContaining("99");
    assertThatThrownBy(() -> diagnoser.causeWithout(stray)).hasMessageContaining("99");
    assertThatThrownBy(() -> new SimulatedUser<>(diagnoser, stray, 0)).hasMessageContaining("99");
    diagnoser.close();
    assertThatThrownBy(() -> diagnoser.diagnoses(1)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void anAnswerThatSaysNothingIsRefused() {
    assertThatThrownBy(() -> new Answer<>(Answer.Kind.YES, List.of(), null, List.of()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aGoalReadsBackFromItsText() {
    for (Goal goal : List.of(Goal.SINGLE, Goal.probability(1e-5), Goal.ratio(1e9))) {
      assertThat(Goal.parse(goal.toString())).isEqualTo(goal);
    }
  }
}
