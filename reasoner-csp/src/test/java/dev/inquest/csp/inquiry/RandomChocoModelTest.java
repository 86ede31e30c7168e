package dev.inquest.csp.inquiry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.Step;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RandomChocoModelTest {
  private static final IndexSet ALL = IndexSet.range(0, RandomChocoModel.SUSPECTS);

  @Property(tries = 300, seed = "1", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void agreesWithBruteForce(@ForAll long seed) {
    RandomChocoModel problem = new RandomChocoModel(seed);
    List<String> before = ModelState.of(problem.model);
    try (Diagnoser<?> diagnoser = Diagnoser.open(problem.dpi)) {
      if (problem.isConflict(IndexSet.EMPTY)) {
        assertThat(diagnoser.diagnoses(1).status()).isEqualTo(Status.NO_REPAIR);
      } else if (!problem.isConflict(ALL)) {
        assertThat(diagnoser.diagnoses(1).status()).isEqualTo(Status.OK);
      } else {
        assertThat(diagnoser.conflicts(Diagnoser.ALL).items())
            .containsExactlyInAnyOrderElementsOf(RandomChocoModel.minimal(problem::isConflict));
        List<IndexSet> diagnoses = RandomChocoModel.minimal(d -> !problem.isConflict(ALL.minus(d)));
        assertThat(diagnoser.diagnoses(Diagnoser.ALL).items())
            .extracting(Diagnosis::sentences)
            .containsExactlyInAnyOrderElementsOf(diagnoses);
        Map<String, String> solution = diagnoser.repair(diagnoses.get(0)).orElseThrow().solution();
        assertThat(problem.solutions(ALL.minus(diagnoses.get(0))))
            .contains(
                IntStream.range(0, 4).map(i -> Integer.parseInt(solution.get("x" + i))).toArray());
      }
    }
    assertThat(ModelState.of(problem.model)).isEqualTo(before);
  }

  @Property(tries = 150, seed = "2", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void anInquiryFindsItsTarget(@ForAll long seed, @ForAll boolean entailed) {
    RandomChocoModel problem = new RandomChocoModel(seed);
    List<IndexSet> diagnoses = RandomChocoModel.minimal(d -> !problem.isConflict(ALL.minus(d)));
    if (diagnoses.size() < 2) {
      return;
    }
    IndexSet target = diagnoses.get(Math.floorMod(seed, diagnoses.size()));
    List<int[]> truth = problem.solutions(ALL.minus(target));
    Settings settings = Settings.defaults().withQuestions(entailed ? "entailed" : "axioms");
    try (Inquiry<?> inquiry = Inquiry.start(problem.dpi, settings)) {
      while (inquiry.next() instanceof Step.Ask<?> ask) {
        inquiry.answer(
            ask.query().sentences().stream()
                .allMatch(s -> truth.stream().allMatch(meaning(problem, s.id()))));
      }
      assertThat(inquiry.next())
          .isInstanceOfSatisfying(
              Step.Done.class, done -> assertThat(done.diagnosis().sentences()).isEqualTo(target));
    }
  }

  private static Predicate<int[]> meaning(RandomChocoModel problem, String id) {
    if (id.startsWith("s")) {
      return problem.suspects.get(id.charAt(1) - '0');
    }
    String[] words = id.split(" ", -1);
    return v -> {
      int sign = Integer.compare(value(words[0], v), value(words[2], v));
      return words[1].contains(sign < 0 ? "<" : sign > 0 ? ">" : "=");
    };
  }

  private static int value(String word, int[] point) {
    return word.startsWith("x") ? point[word.charAt(1) - '0'] : Integer.parseInt(word);
  }
}
