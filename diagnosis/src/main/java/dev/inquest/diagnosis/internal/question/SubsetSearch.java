package dev.inquest.diagnosis.internal.question;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.Query;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.diagnosis.spi.QuestionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The method that the paper calls OLD (Shchekotykhin, Friedrich, Fleiss and Rodler, Interactive
 * ontology debugging, 2012). For every subset of the diagnoses it takes their common consequences,
 * and has the reasoner sort the other diagnoses by them. Its work doubles with each diagnosis.
 */
public final class SubsetSearch<S> {
  /** Subsets are made of so many diagnoses at most. The others are only sorted. */
  private static final int MOST_SEEDS = 20;

  private final QuestionContext<S> context;
  private final Consumer<QPartition> met;
  private final List<IndexSet> repaired;
  private final List<IndexSet> entailed = new ArrayList<>();
  private long subsets;

  private record Candidate(IndexSet sentences, QPartition partition, double value) {}

  /** Makes a search for one use, which tells {@code met} the q-partition of each query it rates. */
  public SubsetSearch(QuestionContext<S> context, Consumer<QPartition> met) {
    this.context = context;
    this.met = met;
    repaired = context.diagnoses().stream().map(d -> context.repaired(d.sentences())).toList();
  }

  /** Returns the best query that it meets; of equals, the first. */
  public Optional<Query<S>> best() {
    IndexSet disputed =
        IndexSet.unionOf(context.diagnoses().stream().map(Diagnosis::sentences).toList());
    IndexSet skipped = IndexSet.unionOf(context.skipped(null));
    for (Diagnosis diagnosis : context.diagnoses()) {
      entailed.add(
          consequences(context.repaired(disputed), disputed.minus(diagnosis.sentences()))
              .minus(skipped));
    }
    return bestBelow(0, IndexSet.unionOf(entailed), false).map(this::minimized);
  }

  /** Returns how many subsets of the diagnoses it has tried. */
  public long subsets() {
    return subsets;
  }

  /** Leaves out what follows from the sentences that every diagnosis keeps: it tells none apart. */
  private IndexSet consequences(IndexSet common, IndexSet added) {
    Reasoner<S> reasoner = context.reasoner();
    return reasoner
        .consequences(common, added, context.entailments())
        .map(this::numbers)
        .orElseGet(
            () -> {
              IndexSet goals = numbers(reasoner.candidates(common, added, context.entailments()));
              return reasoner
                  .entailed(common.union(added), goals)
                  .minus(reasoner.entailed(common, goals));
            });
  }

  private IndexSet numbers(List<S> formulas) {
    return IndexSet.of(formulas.stream().mapToInt(context.table()::number));
  }

  /** The diagnoses before {@code next} are decided, and those chosen all entail {@code shared}. */
  private Optional<Candidate> bestBelow(int next, IndexSet shared, boolean anyChosen) {
    if (next == Math.min(MOST_SEEDS, entailed.size())) {
      return anyChosen ? verified(shared) : Optional.empty();
    }
    Optional<Candidate> left = bestBelow(next + 1, shared, anyChosen);
    Optional<Candidate> right = bestBelow(next + 1, shared.intersection(entailed.get(next)), true);
    return left.isEmpty()
            || (right.isPresent() && right.get().value() < left.get().value() - BestQuery.SAME)
        ? right
        : left;
  }

  private Optional<Candidate> verified(IndexSet sentences) {
    subsets++;
    QPartition partition = partition(sentences);
    if (!partition.discriminates()) {
      return Optional.empty();
    }
    met.accept(partition);
    return Optional.of(new Candidate(sentences, partition, context.value(partition)));
  }

  private QPartition partition(IndexSet sentences) {
    IndexSet all = IndexSet.range(0, entailed.size());
    IndexSet positive = all.filter(d -> entailed.get(d).containsAll(sentences));
    return new QPartition(
        context.diagnoses(),
        positive,
        all.minus(positive).filter(d -> context.breaks(repaired.get(d).union(sentences)).isYes()));
  }

  private Query<S> minimized(Candidate best) {
    IndexSet least =
        Minimiser.preferred(
            best.sentences().toArray(), part -> partition(part).equals(best.partition()));
    // A list of consequences may leave some out, so a diagnosis in D0 may yet entail the query.
    QPartition partition =
        best.partition().neutralCount() == 0 ? best.partition() : context.partition(least);
    return context.query(least.toArray(), partition, entailed.size() <= MOST_SEEDS);
  }
}
