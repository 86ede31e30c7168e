package dev.inquest.benchmarks.paper;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.diagnosis.spi.QuestionContext;
import dev.inquest.diagnosis.spi.QuestionSource;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The method that the paper calls OLD (Shchekotykhin, Friedrich, Fleiss and Rodler, Interactive
 * ontology debugging, 2012). For every subset of the diagnoses it takes their common consequences,
 * and has the reasoner sort the other diagnoses by them. It is for comparison only: it ignores
 * skipped questions, and an instance keeps the counts of one run.
 */
final class SubsetQuestions implements QuestionSource {
  private final Set<QPartition> partitions = new HashSet<>();
  private long subsets;

  @Override
  public String name() {
    return "old";
  }

  /** Returns the q-partitions that it met. */
  Set<QPartition> partitions() {
    return partitions;
  }

  /** Returns how many subsets of the diagnoses it tried. */
  long subsets() {
    return subsets;
  }

  @Override
  public <S> Optional<Query<S>> best(QuestionContext<S> context) {
    IndexSet disputed =
        IndexSet.unionOf(context.diagnoses().stream().map(Diagnosis::sentences).toList());
    List<IndexSet> entailed =
        context.diagnoses().stream()
            .map(
                d ->
                    consequences(
                        context, context.repaired(disputed), disputed.minus(d.sentences())))
            .toList();
    Search<S> search = new Search<>(context, entailed);
    return search.bestBelow(0, IndexSet.unionOf(entailed), false).map(search::minimized);
  }

  /** Leaves out what follows from the sentences that every diagnosis keeps: it tells none apart. */
  private static <S> IndexSet consequences(
      QuestionContext<S> context, IndexSet common, IndexSet added) {
    Reasoner<S> reasoner = context.reasoner();
    Function<List<S>, IndexSet> numbers =
        formulas -> IndexSet.of(formulas.stream().mapToInt(context.table()::number));
    return reasoner
        .consequences(common, added, context.entailments())
        .map(numbers)
        .orElseGet(
            () -> {
              IndexSet goals =
                  numbers.apply(reasoner.candidates(common, added, context.entailments()));
              return reasoner
                  .entailed(common.union(added), goals)
                  .minus(reasoner.entailed(common, goals));
            });
  }

  private record Candidate(IndexSet sentences, QPartition partition, double value) {}

  private final class Search<S> {
    private final QuestionContext<S> context;
    private final List<IndexSet> entailed;
    private final List<IndexSet> repaired;

    Search(QuestionContext<S> context, List<IndexSet> entailed) {
      this.context = context;
      this.entailed = entailed;
      repaired = context.diagnoses().stream().map(d -> context.repaired(d.sentences())).toList();
    }

    /**
     * The diagnoses before {@code next} are decided, and those chosen all entail {@code shared}.
     */
    Optional<Candidate> bestBelow(int next, IndexSet shared, boolean anyChosen) {
      if (next == entailed.size()) {
        return anyChosen ? verified(shared) : Optional.empty();
      }
      Optional<Candidate> left = bestBelow(next + 1, shared, anyChosen);
      Optional<Candidate> right =
          bestBelow(next + 1, shared.intersection(entailed.get(next)), true);
      return left.isEmpty() || (right.isPresent() && right.get().value() < left.get().value())
          ? right
          : left;
    }

    private Optional<Candidate> verified(IndexSet sentences) {
      subsets++;
      if (sentences.isEmpty()) {
        return Optional.empty();
      }
      QPartition partition = partition(sentences);
      if (partition.negativeCount() == 0) {
        return Optional.empty();
      }
      partitions.add(partition);
      return Optional.of(new Candidate(sentences, partition, context.value(partition)));
    }

    private QPartition partition(IndexSet sentences) {
      IndexSet all = IndexSet.range(0, entailed.size());
      IndexSet positive = all.filter(d -> entailed.get(d).containsAll(sentences));
      return new QPartition(
          context.diagnoses(),
          positive,
          all.minus(positive)
              .filter(d -> context.breaks(repaired.get(d).union(sentences)).isYes()));
    }

    Query<S> minimized(Candidate best) {
      IndexSet least =
          Minimiser.preferred(
              best.sentences().toArray(),
              part -> !part.isEmpty() && partition(part).equals(best.partition()));
      return context.query(least.toArray(), best.partition(), true);
    }
  }
}
