package dev.inquest.experiments;

import dev.inquest.core.Dpi;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.diagnosis.Settings;
import dev.inquest.diagnosis.spi.QuestionSource;
import dev.inquest.experiments.internal.results.Column;
import dev.inquest.experiments.internal.results.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way of asking that a study compares with others.
 *
 * @param fallibility null in a study without wrong answers, whose rows say nothing of them
 */
record Arm(
    String questions,
    String engine,
    Prior prior,
    User user,
    String measure,
    @Nullable Fallibility fallibility) {
  /** Returns a problem's arms, in an order that does not depend on how the user listed them. */
  static List<Arm> all(StudyDesign design, Dpi<?> dpi) {
    List<Arm> arms = new ArrayList<>();
    for (String questions : design.questionModes(dpi)) {
      for (String engine : design.engines) {
        for (Prior prior : design.priors) {
          for (User user : design.users) {
            for (String measure : measures(design, questions)) {
              for (Fallibility fallibility :
                  questions.equals(Study.BASELINE)
                      ? List.of(Fallibility.NONE)
                      : Fallibility.all(design)) {
                arms.add(
                    new Arm(
                        questions,
                        engine,
                        prior,
                        user,
                        measure,
                        design.isFallible() ? fallibility : null));
              }
            }
          }
        }
      }
    }
    arms.sort(
        Comparator.comparing(Arm::questions)
            .thenComparing(Arm::engine)
            .thenComparing(Arm::prior)
            .thenComparing(Arm::user)
            .thenComparing(Arm::measure));
    return arms;
  }

  /** A mode that no measure steers runs once, with its own name in the measure's place. */
  private static List<String> measures(StudyDesign design, String questions) {
    boolean steered =
        !questions.equals(Study.BASELINE)
            && !questions.equals(Study.DEFAULT_QUESTIONS)
            && design.plugins.named(QuestionSource.class, questions).followsMeasures();
    return steered ? design.measures : List.of(questions);
  }

  boolean isBaseline() {
    return questions.equals(Study.BASELINE);
  }

  Settings apply(Settings common) {
    Settings settings = common.withEngine(engine);
    settings = fallibility == null ? settings : settings.withSlips(fallibility.slips());
    if (isBaseline() || questions.equals(Study.DEFAULT_QUESTIONS)) {
      return settings;
    }
    settings = settings.withQuestions(questions);
    return measure.equals(questions) ? settings : settings.withMeasure(measure);
  }

  /** Returns the row that says which inquiry this is, and nothing of its result. */
  Row row(String problem, int run) {
    return (fallibility == null ? Row.EMPTY : fallibility.fill(Row.EMPTY))
        .with(Column.PROBLEM, problem)
        .with(Column.QUESTION_MODE, questions)
        .with(Column.ENGINE, engine)
        .with(Column.PRIOR, EnumWords.of(prior))
        .with(Column.USER, EnumWords.of(user))
        .with(Column.MEASURE, measure)
        .with(Column.RUN, run);
  }
}
