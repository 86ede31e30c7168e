package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.core.search.QuerySearch;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** P3: asks about simple consequences that split the diagnoses as P1's partition does. */
public final class EntailedQuestions implements QuestionSource {
  @Override
  public String name() {
    return "entailed";
  }

  @Override
  public String description() {
    return "Simple consequences of the input (P1 and P3)";
  }

  @Override
  public <S> Optional<Query<S>> best(QuestionContext<S> context) {
    return context
        .search()
        .best(context.diagnoses(), AxiomQuestions.skipped(context))
        .map(
            found ->
                context.query(
                    simplified(context, found.partition()).orElseGet(found.sentences()::toArray),
                    found.partition(),
                    found.optimal()));
  }

  /** Returns nothing where P2's query should stand. */
  private static <S> Optional<int[]> simplified(QuestionContext<S> context, QPartition partition) {
    IndexSet canonical = QuerySearch.canonicalQuery(partition);
    List<IndexSet> skipped = context.skipped(null);
    IndexSet unanswered = IndexSet.unionOf(skipped);
    int[] simple =
        Arrays.stream(new Expansion<>(context, canonical).consequences())
            .filter(number -> !unanswered.contains(number))
            .toArray();
    if (canonical.containsAll(IndexSet.of(simple))) {
      return Optional.empty();
    }
    IntStream cheapestFirst =
        canonical.stream()
            .boxed()
            .sorted(Comparator.comparingDouble(suspect -> context.cost(IndexSet.of(suspect))))
            .mapToInt(Integer::intValue);
    int[] order = IntStream.concat(Arrays.stream(simple), cheapestFirst).distinct().toArray();
    IndexSet query = MinQ.contract(order, partition, context);
    return skipped.stream().anyMatch(query::containsAll)
        ? Optional.empty()
        : Optional.of(Arrays.stream(order).filter(query::contains).toArray());
  }
}
