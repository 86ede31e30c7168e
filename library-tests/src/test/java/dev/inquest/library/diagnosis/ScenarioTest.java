package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.input.Loader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ScenarioTest {
  private static Status status(String possible) {
    Path file = Path.of(System.getProperty("inquest.root"), "cases", "cycle.ofn");
    return Diagnoser.open(new Loader().withPossible(possible).load(file).dpi()).symptoms().status();
  }

  @Test
  void aPossibleTestCaseMayEmptyAClassButNotEverything() {
    assertThat(status("Pump SubClassOf owl:Nothing")).isEqualTo(Status.OK);
    assertThat(status("SubClassOf(owl:Thing owl:Nothing)")).isEqualTo(Status.NO_REPAIR);
  }
}
