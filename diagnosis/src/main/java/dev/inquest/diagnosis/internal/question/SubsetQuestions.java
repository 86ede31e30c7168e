package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Query;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.Optional;

/** Asks by the paper's older method, and by P1 and P2 where that finds no question. */
public final class SubsetQuestions implements QuestionSource {
  @Override
  public String name() {
    return "subsets";
  }

  @Override
  public String description() {
    return "Consequences that some diagnoses share (the paper's OLD, for comparison)";
  }

  @Override
  public int priority() {
    return -10;
  }

  @Override
  public <S> Optional<Query<S>> best(QuestionContext<S> context) {
    return new SubsetSearch<>(context, partition -> {})
        .best()
        .or(() -> new AxiomQuestions().best(context));
  }
}
