package dev.inquest.core.search;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.core.measure.QuerySelectionMeasure;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * Finds the best query that is made of suspects: P1 searches the canonical q-partitions for the
 * best under a selection measure, and P2 finds the cheapest query with that partition. Immutable.
 *
 * <p>The method is that of Rodler, Schmid and Schekotihin, <i>A Generally Applicable, Highly
 * Scalable Measurement Computation and Optimization Approach to Sequential Model-Based
 * Diagnosis</i>, section 3. Both phases are exponential at worst, so both have a budget.
 */
public final class QuerySearch {
  private static final long DEFAULT_PARTITIONS = 2_000_000;
  private static final long DEFAULT_EXPANSIONS = 64;
  private static final long UNSET = 0;

  /** So many diagnoses have at most 4,094 partitions, which take milliseconds to try. */
  private static final int FEW_DIAGNOSES = 12;

  private final QuerySelectionMeasure measure;
  private final QueryCostMeasure costMeasure;
  private final IntToDoubleFunction sentenceCost;
  private final OptionalDouble threshold;
  private final long budget;
  private final Cancellation cancellation;

  /**
   * A query, and what it took to find.
   *
   * @param value what the selection measure gives the partition
   * @param cost what the cost measure gives the sentences
   * @param optimal true if the partition is the best or within the threshold of the optimum, and no
   *     query for it is cheaper; false if a budget ran out before that was proved
   * @param generated how many partitions P1 rated
   * @param expanded how many times P1 worked out the successors of a partition
   */
  public record Result(
      QPartition partition,
      IndexSet sentences,
      double value,
      double cost,
      boolean optimal,
      long generated,
      long expanded) {}

  /**
   * Makes a search with the default budget. Its threshold is 0 for up to 12 diagnoses, and the
   * measure's own for more.
   *
   * @param sentenceCost the effort to judge the suspect at a position
   */
  public QuerySearch(
      QuerySelectionMeasure measure,
      QueryCostMeasure costMeasure,
      IntToDoubleFunction sentenceCost) {
    this(measure, costMeasure, sentenceCost, OptionalDouble.empty(), UNSET, Cancellation.NEVER);
  }

  private QuerySearch(
      QuerySelectionMeasure measure,
      QueryCostMeasure costMeasure,
      IntToDoubleFunction sentenceCost,
      OptionalDouble threshold,
      long budget,
      Cancellation cancellation) {
    this.measure = measure;
    this.costMeasure = costMeasure;
    this.sentenceCost = sentenceCost;
    this.threshold = threshold;
    this.budget = budget;
    this.cancellation = cancellation;
  }

  /** Returns a search that stops this near the measure's optimum. 0 asks for the best. */
  public QuerySearch withThreshold(double threshold) {
    if (!(threshold >= 0)) {
      throw new IllegalArgumentException("the threshold must be 0 or more, not " + threshold);
    }
    return new QuerySearch(
        measure, costMeasure, sentenceCost, OptionalDouble.of(threshold), budget, cancellation);
  }

  /**
   * Returns a search with another budget. With n diagnoses, a step of P1 is charged n partitions,
   * the most that it can generate; P2 may do as much work again. The default is 2,000,000, or 64
   * steps if that is more. However small the budget, a query is found if there is one.
   */
  public QuerySearch withBudget(long partitions) {
    if (partitions < 1) {
      throw new IllegalArgumentException("the budget must be 1 or more, not " + partitions);
    }
    return new QuerySearch(measure, costMeasure, sentenceCost, threshold, partitions, cancellation);
  }

  public QuerySearch withCancellation(Cancellation cancellation) {
    return new QuerySearch(measure, costMeasure, sentenceCost, threshold, budget, cancellation);
  }

  /**
   * Returns the best query that contains none of the skipped sets; empty only if there is none.
   *
   * <p>Of partitions that tie on the measure, it takes that with the cheapest query, then the
   * fewest sentences, then the lowest. For up to 12 diagnoses and a threshold of 0, all ties
   * compete, so the result depends on the measure's values alone. Otherwise the first few met do,
   * and their mirror images.
   *
   * @param diagnoses at least two minimal diagnoses, whose probabilities sum to 1
   * @throws dev.inquest.core.CancelledException if a stop is requested
   */
  public Optional<Result> best(List<Diagnosis> diagnoses, List<IndexSet> skipped) {
    if (diagnoses.size() < 2) {
      throw new IllegalArgumentException("a query needs at least two diagnoses");
    }
    QuerySpace space = new QuerySpace(diagnoses, skipped);
    OptionalInt single = space.evenestSentence();
    if (single.isEmpty()) {
      return Optional.empty();
    }
    long limit =
        budget != UNSET
            ? budget
            : Math.max(DEFAULT_PARTITIONS, DEFAULT_EXPANSIONS * diagnoses.size());
    SearchBudget partitionBudget = new SearchBudget(limit, cancellation);
    Traits traits = new Traits(space);
    boolean few = diagnoses.size() <= FEW_DIAGNOSES;
    double nearEnough = threshold.orElse(few ? 0 : measure.threshold());
    boolean allTies = few && nearEnough == 0;
    BestPartitions leaders = new BestPartitions(measure, space, traits, partitionBudget, allTies);
    PartitionSearch search = new PartitionSearch(measure, space, traits, leaders, partitionBudget);
    search.run(measure.optimum(space.diagnoses()) + nearEnough);
    boolean proved = !partitionBudget.ranOut();
    if (!proved) {
      search.sweep();
      leaders.offer(IndexSet.of(single.getAsInt()));
    }
    if (!allTies || !proved) {
      leaders.offerMirrors();
    }

    SearchBudget queryBudget = new SearchBudget(limit, cancellation);
    CheapestQuery cheapest = new CheapestQuery(space, costMeasure::cost, sentenceCost, queryBudget);
    leaders.witnesses().forEach(cheapest::offer);
    for (QPartition tied : leaders.partitions()) {
      cheapest.search(traits.minimal(tied));
    }
    IndexSet query = cheapest.best().orElseThrow();
    QPartition partition = space.partitionOf(query);
    boolean optimal = proved && !queryBudget.ranOut();
    return Optional.of(
        new Result(
            partition,
            query,
            measure.value(partition),
            cheapest.cost(),
            optimal,
            leaders.rated(),
            search.expanded()));
  }

  /** Returns the sentences that are in some diagnosis, but in none of D+. */
  public static IndexSet canonicalQuery(QPartition partition) {
    List<IndexSet> all = partition.diagnoses().stream().map(Diagnosis::sentences).toList();
    return IndexSet.unionOf(all)
        .minus(IndexSet.unionOf(partition.positive().stream().mapToObj(all::get).toList()));
  }
}
