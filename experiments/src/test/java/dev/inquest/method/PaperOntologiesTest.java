package dev.inquest.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.input.Loader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The counts of the paper's ontologies, and whole inquiries on them. */
class PaperOntologiesTest {
  static Dpi<?> load(String name) {
    Path file = Path.of(System.getProperty("inquest.corpus"), "owl", "paper", name);
    assumeTrue(Files.exists(file), "the corpus is absent");
    return new Loader().load(file).dpi();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Univ2.owl | {3=30, 4=60} | 4",
        "miniTambis.owl | {3=48} | 3",
        "Economy-SDA.owl | {4=48, 5=48, 7=384, 8=384} | 8",
        "Transportation-SDA.owl | {6=162, 7=324, 8=648, 9=648} | 9"
      })
  void hasTheKnownDiagnosesAndConflicts(String name, String bySize, int conflicts) {
    try (Diagnoser<?> diagnoser = Diagnoser.open(load(name))) {
      Listing<Diagnosis> all = diagnoser.diagnoses(Diagnoser.ALL);
      Map<Integer, Integer> counts = new TreeMap<>();
      all.items().forEach(diagnosis -> counts.merge(diagnosis.sentences().size(), 1, Integer::sum));
      assertThat(counts).hasToString(bySize);
      assertThat(all.complete()).isTrue();
      assertThat(diagnoser.conflicts(Diagnoser.ALL).items()).hasSize(conflicts);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {"Univ2.owl", "miniTambis.owl", "Economy-SDA.owl", "Transportation-SDA.owl"})
  void inquiriesEndAtTheirTargets(String name) {
    for (String measure : List.of("ent", "spl", "rio")) {
      endAtTargets(load(name), Settings.defaults().withMeasure(measure), 20);
    }
  }

  static <S> void endAtTargets(Dpi<S> dpi, Settings settings, int seeds) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi, settings)) {
      for (int seed = 0; seed < seeds; seed++) {
        SimulatedUser<S> user = SimulatedUser.random(diagnoser, seed);
        assertThat(Simulation.run(diagnoser.inquire(), user::answer).found())
            .contains(user.target());
      }
    }
  }
}
