package dev.inquest.library.diagnosis;

import dev.inquest.core.Dpi;
import dev.inquest.core.Plugin;
import dev.inquest.core.Plugins;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.spi.ConflictFinder;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.List;
import java.util.Random;

/** The names of the plug-ins that the properties must hold for. */
final class Installed {
  private Installed() {}

  static <T extends Plugin> List<String> names(Class<T> kind) {
    return Plugins.installed().all(kind).stream().map(Plugin::name).toList();
  }

  static List<String> questions(Dpi<?> dpi) {
    return Plugins.installed().all(QuestionSource.class).stream()
        .filter(source -> source.suits(dpi))
        .map(Plugin::name)
        .toList();
  }

  /** Draws an engine, a finder, the measures and a kind of question. */
  static Settings draw(RandomProblem problem, Random random) {
    return problem
        .settings
        .withEngine(any(names(DiagnosisEngine.class), random))
        .withConflictFinder(any(names(ConflictFinder.class), random))
        .withMeasure(any(names(QuerySelectionMeasure.class), random))
        .withCostMeasure(any(names(QueryCostMeasure.class), random))
        .withQuestions(any(questions(problem.dpi), random))
        .withLeading(2 + random.nextInt(6));
  }

  private static String any(List<String> names, Random random) {
    return names.get(random.nextInt(names.size()));
  }
}
