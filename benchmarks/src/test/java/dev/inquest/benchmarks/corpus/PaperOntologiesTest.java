package dev.inquest.benchmarks.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The counts of the paper's ontologies, and whole inquiries on them. */
class PaperOntologiesTest {
  static Dpi<?> load(String name) {
    return Corpus.loader().load(Corpus.owl("paper/" + name)).dpi();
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
      assertThat(bySize(all)).hasToString(bySize);
      assertThat(all.complete()).isTrue();
      assertThat(diagnoser.conflicts(Diagnoser.ALL).items()).hasSize(conflicts);
    }
  }

  @Tag("slow")
  @Test
  void openGalenHasTheKnownDiagnosesAndConflicts() {
    hasTheKnownDiagnosesAndConflicts(
        "opengalen-no-propchainsmod.owl.gz", "{2=12, 3=32, 4=12, 5=38, 6=16}", 9);
  }

  @Tag("slow")
  @Test
  void cmtWithConfToolHasTheKnownDiagnosesAndConflicts() {
    try (Diagnoser<?> diagnoser = Diagnoser.open(load("owlctxmatch-CMT-CONFTOOL.owl"))) {
      Listing<Diagnosis> all = diagnoser.diagnoses(Diagnoser.ALL);
      assertThat(all.items()).hasSize(934);
      assertThat(all.complete()).isTrue();
      assertThat(bySize(all).keySet()).startsWith(2).endsWith(16);
      assertThat(diagnoser.conflicts(Diagnoser.ALL).items()).hasSize(76);
    }
  }

  @Tag("slow")
  @Test
  void confToolWithEkawHasTheKnownSmallDiagnoses() {
    try (Diagnoser<?> diagnoser = Diagnoser.open(load("owlctxmatch-CONFTOOL-EKAW.owl"))) {
      // One more than those of up to seven axioms, to see that there are no others.
      Listing<Diagnosis> first = diagnoser.diagnoses(232);
      assertThat(bySize(first)).hasToString("{3=12, 4=42, 5=42, 6=35, 7=100, 8=1}");
      assertThat(first.ranked()).isTrue();
      assertThat(first.complete()).isFalse();
    }
  }

  private static Map<Integer, Integer> bySize(Listing<Diagnosis> diagnoses) {
    Map<Integer, Integer> counts = new TreeMap<>();
    diagnoses
        .items()
        .forEach(diagnosis -> counts.merge(diagnosis.sentences().size(), 1, Integer::sum));
    return counts;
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
