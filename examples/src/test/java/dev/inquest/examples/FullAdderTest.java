package dev.inquest.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Device;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Query;
import dev.inquest.core.Sentence;
import dev.inquest.core.Syntax;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import dev.inquest.sat.Formula;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FullAdderTest {
  private final Dpi<Formula> adder = FullAdder.problem();

  private IndexSet gates(String... ids) {
    return adder.positions(List.of(ids));
  }

  @Test
  void printsThePapersDiagnosesAndProbesTheFirstGatesOutput() throws Exception {
    Process program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                FullAdder.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output.lines())
        .containsExactly("0.932 [X1]", "0.049 [X2, A2]", "0.019 [X2, O1]", "Probe x1");
    assertThat(program.waitFor()).isZero();
  }

  @Test
  void hasThePapersConflicts() {
    try (Diagnoser<Formula> diagnoser = Diagnoser.open(adder)) {
      assertThat(diagnoser.conflicts(Diagnoser.ALL).items())
          .containsExactlyInAnyOrder(gates("X1", "X2"), gates("X1", "A2", "O1"));
    }
  }

  @Test
  void theComponentToTestCosts2() {
    try (Inquiry<Formula> inquiry =
        Inquiry.start(adder, Settings.defaults().withQuestions("axioms"))) {
      Query<Formula> query = ((Step.Ask<Formula>) inquiry.next()).query();
      // The paper tests X2. X1 splits the diagnoses alike at the same cost, and stands first.
      assertThat(query.sentences()).extracting(Sentence::id).containsExactly("X1");
      assertThat(query.cost()).isEqualTo(2);
    }
  }

  @Test
  void wiringHoldsInEveryObservationAndAMeasurementInOne() {
    Syntax<Formula> syntax = adder.syntax();
    Device<Formula> chain =
        new Device<>("propositional", syntax)
            .component("first", syntax.parse("out1 <-> !in1"), 0.01, 1)
            .component("second", syntax.parse("out2 <-> !in2"), 0.01, 1)
            .wiring(syntax.parse("out1 <-> in2"))
            .observation("on", syntax.parse("in1 & !out2"))
            .observation("off", syntax.parse("!in1 & !out2"))
            .measurement("on", syntax.parse("!in2"));
    try (Diagnoser<Formula> diagnoser = Diagnoser.open(chain.toDpi())) {
      assertThat(diagnoser.diagnoses(Diagnoser.ALL).items())
          .extracting(Diagnosis::sentences)
          .containsExactly(IndexSet.of(1));
    }
    assertThatThrownBy(() -> chain.measurement("of", syntax.parse("in2")))
        .hasMessageContaining("no observation 'of'");
    assertThatThrownBy(() -> chain.observation("on", syntax.parse("in2")))
        .hasMessageContaining("already");
  }
}
