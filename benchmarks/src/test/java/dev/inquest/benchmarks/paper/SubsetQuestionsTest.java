package dev.inquest.benchmarks.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Query;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.measures.internal.Entropy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
      CountedSubsets old = new CountedSubsets();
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
          new Trial<>(backends, new CountedSubsets(), six(example(), 1), new Entropy(), 0)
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
  void findsEveryPartitionOfTransportationOnlyWithDisjointness() {
    Dpi<?> dpi = Ontology.T.load();
    List<Diagnosis> ten;
    try (Diagnoser<?> diagnoser = Diagnoser.open(dpi)) {
      ten = Draw.weighted(Draw.diagnoses(diagnoser, 10, 0), 0);
    }
    assertThat(OldAndNew.canonicalPartitions(ten)).isEqualTo(144);
    assertThat(found(dpi, ten, EntailmentFilter.DEFAULT)).isEqualTo(22);
    // Trying every pair of classes would take long.
    Set<String> inDoubt =
        ten.stream()
            .flatMap(diagnosis -> diagnosis.sentences().stream().boxed())
            .flatMap(
                i ->
                    Stream.of(
                        dpi.print(dpi.knowledge().get(i)).split(" (SubClassOf|DisjointWith) ")))
            .collect(Collectors.toSet());
    assertThat(found(dpi, ten, new EntailmentFilter(Set.of("subclass", "disjointness"), inDoubt)))
        .isEqualTo(144);
  }

  private static long found(Dpi<?> dpi, List<Diagnosis> diagnoses, EntailmentFilter filter) {
    try (Backends<?> backends = new Backends<>(dpi)) {
      CountedSubsets old = new CountedSubsets();
      new Trial<>(backends, old, diagnoses, new Entropy(), 0).asking(filter).run(AMPLE);
      return old.partitions().stream().filter(partition -> partition.neutralCount() == 0).count();
    }
  }
}
