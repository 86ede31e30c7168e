package dev.inquest.app.internal.cli;

import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.spi.EntailmentBudget;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how questions are chosen. */
final class QuestionOptions {
  @Option(
      names = "--questions",
      paramLabel = "KIND",
      description = "What to ask about, such as 'axioms', 'entailed' or 'single'.")
  @Nullable String questions;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description = "What makes a question good, such as 'ent', 'spl' or 'rio'.")
  @Nullable String measure;

  @Option(
      names = "--slips",
      paramLabel = "P",
      description = "The chance that an answer is wrong, such as 0.1.")
  @Nullable Double slips;

  @Mixin TuningOptions tuning = new TuningOptions();

  @Option(
      names = "--entailments",
      paramLabel = "TYPE",
      split = ",",
      description = "The kinds of consequence that 'entailed' questions may be about.")
  List<String> entailments = new ArrayList<>();

  @Option(
      names = "--vocabulary",
      paramLabel = "NAME",
      split = ",",
      description = "The names that those consequences may use.")
  List<String> vocabulary = new ArrayList<>();

  @Option(
      names = "--entailment-budget",
      paramLabel = "R,S,T",
      description = "Looks for R consequences by single tests: S of them, or T if none is found.")
  @Nullable String budget;

  private static Set<String> stripped(List<String> words) {
    return words.stream().map(String::strip).collect(Collectors.toSet());
  }

  private static EntailmentBudget budget(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9}), ?(\\d{1,9}), ?(\\d{1,9})").matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(
          "the entailment budget '" + text + "' is not three numbers",
          "Write it like 20,200,1000.");
    }
    return new EntailmentBudget(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        Integer.parseInt(parts.group(3)));
  }

  Settings apply(Settings settings, Plugins plugins) {
    settings =
        settings.withEntailments(new EntailmentFilter(stripped(entailments), stripped(vocabulary)));
    settings = budget == null ? settings : settings.withEntailmentBudget(budget(budget));
    settings = slips == null ? settings : settings.withSlips(slips);
    if (questions != null) {
      settings = settings.withQuestions(plugins.named(QuestionSource.class, questions).name());
    }
    if (measure != null) {
      settings = settings.withMeasure(plugins.named(QuerySelectionMeasure.class, measure).name());
    }
    return tuning.apply(settings, plugins);
  }
}
