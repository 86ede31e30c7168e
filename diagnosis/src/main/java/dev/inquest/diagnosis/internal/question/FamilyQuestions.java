package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Dpi;
import dev.inquest.core.Query;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.Optional;

/** Asks about rules as they were written, and only then about the instances of a wrong one. */
public final class FamilyQuestions implements QuestionSource {
  @Override
  public String name() {
    return "families";
  }

  @Override
  public String description() {
    return "A rule with all its instances, and then the instances of a wrong rule";
  }

  @Override
  public int priority() {
    return 25;
  }

  @Override
  public boolean followsMeasures() {
    return false;
  }

  @Override
  public boolean suits(Dpi<?> dpi) {
    return !dpi.families().isEmpty();
  }

  @Override
  public <S> Optional<Query<S>> best(QuestionContext<S> context) {
    FamilyChoice<S> choice =
        new FamilyChoice<>(context.dpi(), context.diagnoses(), context.skipped(null));
    return choice
        .best(context.diagnoses().size() >= mostLeading())
        .map(asked -> context.query(asked.toArray(), choice.partition(asked), false));
  }
}
