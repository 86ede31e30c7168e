package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.Dpi;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.diagnosis.Step;
import dev.inquest.diagnosis.input.Loader;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each engine, finder, measure and kind of question ends at its target, one varied at a time. */
class EveryPluginTest {
  @Test
  void onTheRunningExample() {
    endAtTargets(
        new Loader().load(Path.of(System.getProperty("inquest.root"), "cases", "paper.dpi")).dpi(),
        10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Univ2.owl", "miniTambis.owl"})
  void onAnOntology(String name) {
    Path file = Path.of(System.getProperty("inquest.corpus"), "owl", "paper", name);
    assumeTrue(Files.exists(file), "the corpus is absent");
    endAtTargets(new Loader().load(file).dpi(), 1);
  }

  @Property(tries = 300, seed = "1")
  void whatATreeKeepsAcrossAnswersChangesNoStep(@ForAll long seed) {
    RandomProblem problem = new RandomProblem(seed);
    Random random = new Random(seed);
    Settings settings = problem.settings.withLeading(2 + random.nextInt(3));
    Inquiry<Object> kept = Inquiry.start(problem.dpi, settings.withEngine("dynamic-hs"));
    Inquiry<Object> anew = Inquiry.start(problem.dpi, settings.withEngine("hs-tree"));
    while (anew.next() instanceof Step.Ask<Object> ask) {
      assertThat(kept.next()).isEqualTo(ask);
      Answer<Object> answer = Answer.of(ask.query(), random.nextBoolean());
      kept.add(answer);
      anew.add(answer);
    }
    assertThat(kept.next()).isEqualTo(anew.next());
  }

  private static void endAtTargets(Dpi<?> dpi, int seeds) {
    Settings plain = Settings.defaults();
    Map<String, Settings> varied = new LinkedHashMap<>();
    Installed.names(DiagnosisEngine.class)
        .forEach(n -> varied.put("engine " + n, plain.withEngine(n)));
    Installed.names(ConflictFinder.class)
        .forEach(n -> varied.put("finder " + n, plain.withConflictFinder(n)));
    Installed.names(QuerySelectionMeasure.class)
        .forEach(n -> varied.put("measure " + n, plain.withMeasure(n)));
    Installed.names(QueryCostMeasure.class)
        .forEach(n -> varied.put("cost " + n, plain.withCostMeasure(n)));
    Installed.questions(dpi).forEach(n -> varied.put("questions " + n, plain.withQuestions(n)));
    varied.forEach(
        (name, settings) ->
            assertThatCode(() -> endAtTargets(dpi, settings, seeds))
                .as(name)
                .doesNotThrowAnyException());
  }

  private static <S> void endAtTargets(Dpi<S> dpi, Settings settings, int seeds) {
    try (Diagnoser<S> diagnoser = Diagnoser.open(dpi, settings)) {
      for (int seed = 0; seed < seeds; seed++) {
        SimulatedUser<S> user = SimulatedUser.random(diagnoser, seed);
        assertThat(Simulation.run(diagnoser.inquire(), user::answer).found())
            .contains(user.target());
      }
    }
  }
}
