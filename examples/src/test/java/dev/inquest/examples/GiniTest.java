package dev.inquest.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Query;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GiniTest {
  @Test
  void isFoundByNameAndSplitsTheGreenhouseEvenly() {
    Path file = Path.of(System.getProperty("inquest.root"), "examples", "greenhouse.dpi");
    try (Inquiry<?> inquiry =
        Inquiry.start(new Loader().load(file).dpi(), Settings.defaults().withMeasure("gini"))) {
      Query<?> query = ((Step.Ask<?>) inquiry.next()).query();
      assertThat(query.partition().positiveCount()).isEqualTo(2);
      assertThat(query.value()).isEqualTo(0.5);
    }
  }
}
