package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Clash;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Explanation;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DiagnoserTest {
  @Property(tries = 200, seed = "1")
  void everyEngineAndFinderGivesTheBruteForceDiagnosesInOneOrder(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    BruteForce truth = problem.bruteForce();
    List<IndexSet> expected = truth.diagnoses();
    double total = expected.stream().mapToDouble(truth::prior).sum();
    Listing<Diagnosis> all = Diagnoser.open(problem.dpi, problem.settings).diagnoses(Diagnoser.ALL);

    assertThat(all.status()).isEqualTo(truth.status());
    assertThat(all.complete()).isTrue();
    assertThat(sets(all)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(all.items()).isSortedAccordingTo(Comparator.comparing(d -> -d.probability()));
    for (Diagnosis diagnosis : all.items()) {
      assertThat(diagnosis.probability())
          .isCloseTo(truth.prior(diagnosis.sentences()) / total, within(1e-9));
    }
    for (String engine : Installed.names(DiagnosisEngine.class)) {
      for (String finder : Installed.names(ConflictFinder.class)) {
        Diagnoser<Object> diagnoser =
            Diagnoser.open(
                problem.dpi, problem.settings.withEngine(engine).withConflictFinder(finder));
        for (int count : new int[] {1, 3, Diagnoser.ALL, 2}) {
          Listing<Diagnosis> some = diagnoser.diagnoses(count);
          assertThat(sets(some))
              .as(engine + " " + finder)
              .isEqualTo(sets(all).stream().limit(count).toList());
          assertThat(some.complete()).isEqualTo(expected.size() <= count);
        }
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void everyFinderGivesTheBruteForceConflicts(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    List<IndexSet> expected = problem.bruteForce().conflicts();
    for (String finder : Installed.names(ConflictFinder.class)) {
      Diagnoser<Object> diagnoser =
          Diagnoser.open(problem.dpi, problem.settings.withConflictFinder(finder));
      Listing<IndexSet> two = diagnoser.conflicts(2);
      assertThat(two.items()).hasSize(Math.min(2, expected.size())).allMatch(expected::contains);
      assertThat(two.complete()).isEqualTo(expected.size() <= 2);
      assertThat(diagnoser.conflicts(Diagnoser.ALL).items())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Property(tries = 150, seed = "3")
  void aFaultHasSymptomsAndTheSmallestExplanationIsTheSmallestConflict(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    BruteForce truth = problem.bruteForce();
    Diagnoser<Object> diagnoser = Diagnoser.open(problem.dpi, problem.settings);
    List<Symptom> symptoms = diagnoser.symptoms().items();
    assertThat(symptoms.isEmpty()).isEqualTo(truth.status() == Status.OK);
    for (Symptom symptom : symptoms) {
      Explanation<Object> why = diagnoser.explain(symptom);
      assertThat(truth.isDiagnosis(truth.all().minus(why.suspects()))).isFalse();
      if (truth.status() == Status.FAULTY && problem.dpi.tests().isEmpty()) {
        assertThat(problem.models(why.sentences())).isZero();
        assertThat(truth.conflicts()).allMatch(other -> other.size() >= why.suspects().size());
      }
    }
  }

  @Property(tries = 200, seed = "4")
  void aClashStandsByItself(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Optional<Clash<Object>> clash = Diagnoser.open(problem.dpi, problem.settings).clash();
    assertThat(clash.isPresent()).isEqualTo(problem.bruteForce().status() == Status.NO_REPAIR);
    if (clash.isPresent()) {
      Dpi.Builder<Object> alone = Dpi.builder("propositional", problem.dpi.syntax());
      clash.get().background().forEach(alone::trust);
      clash.get().tests().forEach(alone::test);
      assertThat(new BruteForce(problem, alone.build()).status()).isEqualTo(Status.NO_REPAIR);
    }
  }

  @Property(tries = 100, seed = "5")
  void whatIsLeftOutNeverReadsAsNoFaultOrAsAll(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Dpi<Object> partial = problem.dpi.toBuilder().omit("An import is missing.").build();
    Listing<Diagnosis> all = Diagnoser.open(partial, problem.settings).diagnoses(Diagnoser.ALL);
    assertThat(all.complete()).isFalse();
    assertThat(all.status()).isNotEqualTo(Status.OK);
    for (Diagnosis diagnosis : all.items()) {
      assertThatThrownBy(
              () -> Diagnoser.open(partial, problem.settings).isDiagnosis(diagnosis.sentences()))
          .isInstanceOf(UndecidedException.class);
    }
  }

  static List<IndexSet> sets(Listing<Diagnosis> diagnoses) {
    return diagnoses.items().stream().map(Diagnosis::sentences).toList();
  }
}
