package dev.inquest.workflow.internal.result;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.diagnosis.Answer;
import dev.inquest.diagnosis.Status;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which answers of an inquiry can be kept as regression tests. */
public final class SettledAnswers {
  private SettledAnswers() {}

  /**
   * Returns the positions of the answers to leave out.
   *
   * @throws InputException if the answers make no tests yet
   */
  public static IndexSet outvoted(
      Dpi<?> dpi,
      List<? extends Answer<?>> answers,
      double slips,
      @Nullable Result<Content.Standing> step) {
    if (answers.stream().allMatch(answer -> answer.tests().isEmpty())) {
      if (!dpi.accepted().isEmpty()) {
        return IndexSet.EMPTY;
      }
      throw new InputException("there is no answer to keep as a test", "Answer a question first.");
    }
    if (step != null && step.status() == Status.NO_REPAIR) {
      throw new InputException(
          "the answers clash, so no model could pass them as tests",
          "Take one of them back first.");
    }
    return slips == 0
        ? IndexSet.EMPTY
        : Optional.ofNullable(step)
            .flatMap(known -> known.content().outvoted())
            .orElseThrow(
                () ->
                    new InputException(
                        "it is not yet known which answers are outvoted",
                        "Let the work go on first."));
  }
}
