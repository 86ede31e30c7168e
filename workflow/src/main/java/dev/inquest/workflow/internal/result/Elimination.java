package dev.inquest.workflow.internal.result;

import dev.inquest.core.IndexSet;
import dev.inquest.workflow.Review;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence that is blamed though no answer called it wrong.
 *
 * @param answers the numbers, from 1, of those that together force its removal; null if they only
 *     make it likely
 */
public record Elimination(SentenceView sentence, @Nullable List<Integer> answers) {
  /** Asks the reasoner which answers force the suspect out. */
  public static <S> Elimination of(int suspect, Review<S> review, Views<S> views) {
    return new Elimination(
        views.suspects(IndexSet.of(suspect)).get(0),
        review.forcing(suspect).map(Views::numbers).orElse(null));
  }

  public boolean restsOn(int answer) {
    return answers != null && answers.contains(answer);
  }
}
