package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Query;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.List;
import java.util.Optional;

/**
 * Asks about the one sentence that is most probably wrong, for its cost. Nearly every fault must be
 * confirmed by a "no" in the end, so the judgements that can be saved are the "yes" ones.
 */
public final class LikeliestQuestions implements QuestionSource {
  @Override
  public String name() {
    return "likeliest";
  }

  @Override
  public String description() {
    return "The one sentence of the input that is most probably wrong";
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public boolean followsMeasures() {
    return false;
  }

  @Override
  public <S> Optional<Query<S>> best(QuestionContext<S> context) {
    List<Query<S>> queries = SingleQuestions.all(context);
    double most = queries.stream().mapToDouble(LikeliestQuestions::suspicion).max().orElse(0);
    return queries.stream()
        .filter(query -> suspicion(query) >= most * (1 - 1e-9))
        .findFirst()
        .map(likeliest -> cheapestLike(likeliest, queries));
  }

  private static double suspicion(Query<?> query) {
    return query.partition().negativeProbability() / Math.max(query.cost(), 1e-9);
  }

  /** Asking about a sentence that is wrong exactly when this one is right gives the same split. */
  private static <S> Query<S> cheapestLike(Query<S> query, List<Query<S>> all) {
    Query<S> cheapest = query;
    for (Query<S> other : all) {
      if (other.cost() < cheapest.cost()
          && other.partition().negative().equals(query.partition().positive())) {
        cheapest = other;
      }
    }
    return cheapest;
  }
}
