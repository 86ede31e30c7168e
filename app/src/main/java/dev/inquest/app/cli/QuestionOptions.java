package dev.inquest.app.cli;

import dev.inquest.core.Plugins;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.diagnosis.Goal;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.spi.QuestionSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how questions are chosen. */
final class QuestionOptions {
  @Option(
      names = "--questions",
      paramLabel = "KIND",
      description = "What to ask about, such as 'axioms'.")
  @Nullable String questions;

  @Option(
      names = "--leading",
      paramLabel = "N",
      description = "How many diagnoses a question is chosen for.")
  @Nullable Integer leading;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description = "What makes a question good, such as 'ent', 'spl' or 'rio'.")
  @Nullable String measure;

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description = "How near the measure's optimum is near enough. 0 asks for the best.")
  @Nullable Double threshold;

  @Option(
      names = "--cost",
      paramLabel = "NAME",
      description = "What makes a question cheap: 'sum', 'max' or 'cardinality'.")
  @Nullable String cost;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "When to stop: single (default), probability:0.95 or ratio:10.")
  @Nullable String goal;

  Settings apply(Settings settings, Plugins plugins) {
    if (questions != null) {
      settings =
          settings.withQuestions(
              plugins.named(QuestionSource.class, "kind of question", questions).name());
    }
    if (measure != null) {
      settings =
          settings.withMeasure(
              plugins.named(QuerySelectionMeasure.class, "measure", measure).name());
    }
    if (cost != null) {
      settings =
          settings.withCost(plugins.named(QueryCostMeasure.class, "cost measure", cost).name());
    }
    settings = leading == null ? settings : settings.withLeading(leading);
    settings = threshold == null ? settings : settings.withThreshold(threshold);
    return goal == null ? settings : settings.withGoal(Goal.parse(goal));
  }
}
