package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The checked values of the paper's running example. */
class PaperTest {
  static Dpi<?> load(String name) {
    return new Loader().load(Path.of(System.getProperty("inquest.root"), "cases", name)).dpi();
  }

  private static String ids(Dpi<?> dpi, IndexSet suspects) {
    return dpi.suspects(suspects).stream().map(Sentence::id).collect(Collectors.joining(","));
  }

  @Test
  void theRunningExampleHasFourConflictsAndSixDiagnoses() {
    Dpi<?> dpi = load("paper.dpi");
    Diagnoser<?> diagnoser = Diagnoser.open(dpi);
    assertThat(diagnoser.conflicts(Diagnoser.ALL).items())
        .map(conflict -> ids(dpi, conflict))
        .containsExactly("2,4", "2,7", "1,2,3", "3,5,6,7");
    assertThat(diagnoser.diagnoses(Diagnoser.ALL).items())
        .map(diagnosis -> ids(dpi, diagnosis.sentences()))
        .containsExactly("2,3", "2,5", "2,6", "2,7", "1,4,7", "3,4,7");
  }

  @Test
  void theAdderHasItsThreeDiagnosesWithTheirProbabilities() {
    Dpi<?> dpi = load("adder.dpi");
    assertThat(Diagnoser.open(dpi).diagnoses(Diagnoser.ALL).items())
        .map(d -> ids(dpi, d.sentences()) + " " + Math.round(d.probability() * 1000))
        .containsExactly("X1 932", "X2,A2 49", "X2,O1 19");
  }
}
