package dev.inquest.benchmarks.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugin;
import dev.inquest.core.Plugins;
import dev.inquest.core.Query;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.diagnosis.spi.QuestionSource;
import dev.inquest.measures.internal.Entropy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** OLD and the trial that times it, on the paper's running example and on a real ontology. */
class SubsetQuestionsTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  private static Dpi<?> example() {
    return new Loader()
        .load(Path.of(System.getProperty("inquest.root"), "cases", "paper.dpi"))
        .dpi();
  }

  private static List<Diagnosis> six(Dpi<?> dpi, int seed) {
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi)) {
      return Draw.weighted(Draw.diagnoses(diagnoser, 6, seed), seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void asksAMinimalQueryWithItsTruePartitionInTheExample(int seed) {
    check(example(), seed);
  }

  @Test
  void asksAMinimalQueryWithItsTruePartitionInAnOntology() {
    check(Ontology.M.load(), 1);
  }

  private static <S> void check(Dpi<S> dpi, int seed) {
    try (Backends<S> backends = new Backends<>(dpi)) {
      SubsetQuestions old = new SubsetQuestions();
      Trial<S> trial = new Trial<>(backends, old, six(dpi, seed), new Entropy(), 0);
      Query<S> query = trial.run(AMPLE).query().orElseThrow();
      IndexSet sentences = trial.table().numbers(query.sentences());
      assertThat(old.subsets()).isEqualTo(63);
      assertThat(query.partition().discriminates()).isTrue();
      assertThat(trial.partition(sentences)).isEqualTo(query.partition());
      assertThat(sentences.stream())
          .noneMatch(i -> trial.partition(sentences.without(i)).equals(query.partition()));
      assertThat(old.partitions()).allMatch(other -> trial.value(other) >= query.value());
    }
  }

  @Test
  void aCappedRunHasNoQuery() {
    try (Backends<?> backends = new Backends<>(example())) {
      Trial.Outcome<?> outcome =
          new Trial<>(backends, new SubsetQuestions(), six(example(), 1), new Entropy(), 0)
              .run(Duration.ZERO);
      assertThat(outcome.capped()).isTrue();
      assertThat(outcome.query()).isEmpty();
    }
  }

  @Test
  void theExampleHasThePapersNumberOfCanonicalPartitions() {
    assertThat(OldAndNew.canonicalPartitions(six(example(), 1))).isEqualTo(29);
  }

  @Test
  void isNotInstalled() {
    assertThat(Plugins.installed().all(QuestionSource.class))
        .map(Plugin::name)
        .doesNotContain("old");
  }
}
