package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Query;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.List;
import java.util.Optional;

/** Asks about sentences of the input: the partition by P1, its cheapest query by P2. */
public final class AxiomQuestions implements QuestionSource {
  @Override
  public String name() {
    return "axioms";
  }

  @Override
  public String description() {
    return "A few sentences of the input at once (P1 and P2)";
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public <S> Optional<Query<S>> best(QuestionContext<S> context) {
    return context
        .search()
        .best(context.diagnoses(), skipped(context))
        .map(
            found ->
                context.query(found.sentences().toArray(), found.partition(), found.optimal()));
  }

  /** Returns the skipped questions that were about suspects alone. */
  static List<IndexSet> skipped(QuestionContext<?> context) {
    IndexSet suspects = IndexSet.range(0, context.dpi().knowledge().size());
    return context.skipped(null).stream().filter(suspects::containsAll).toList();
  }
}
