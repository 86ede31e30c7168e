package dev.inquest.core.search;

import dev.inquest.core.IndexSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * P2: finds the cheapest set that hits every trait and contains no skipped set, by branch and
 * bound. Ties go to fewer sentences, then to the lower ones. The best set is kept from one search
 * to the next, so several partitions can compete.
 *
 * <p>It branches on the trait with the fewest sentences left. Its bound is from traits that share
 * no sentence, since each of them needs one of its own.
 */
final class CheapestQuery {
  private static final double TOLERANCE = 1e-12;

  /** What a visit costs besides its traits, which cost 1 each. */
  private static final int VISIT_WORK = 16;

  private final QuerySpace space;
  private final ToDoubleFunction<double[]> costMeasure;
  private final IntToDoubleFunction sentenceCost;
  private final SearchBudget budget;
  private final BitSet chosen = new BitSet();
  private final BitSet excluded = new BitSet();
  private boolean firstWillDo;
  private @Nullable IndexSet best;
  private double bestCost;

  /** The sentences of one trait, tried in turn. Each is excluded once it has been tried. */
  private static final class Branch {
    final List<int[]> unhit;
    final int[] sentences;
    int tried;

    Branch(List<int[]> unhit, int[] sentences) {
      this.unhit = unhit;
      this.sentences = sentences;
    }
  }

  CheapestQuery(
      QuerySpace space,
      ToDoubleFunction<double[]> costMeasure,
      IntToDoubleFunction sentenceCost,
      SearchBudget budget) {
    this.space = space;
    this.costMeasure = costMeasure;
    this.sentenceCost = sentenceCost;
    this.budget = budget;
  }

  /** Returns some hitting set, unless there is none or the budget runs out. */
  static Optional<IndexSet> any(QuerySpace space, List<int[]> traits, SearchBudget budget) {
    CheapestQuery search = new CheapestQuery(space, costs -> costs.length, s -> 1, budget);
    search.firstWillDo = true;
    search.search(traits);
    return search.best();
  }

  Optional<IndexSet> best() {
    return Optional.ofNullable(best);
  }

  double cost() {
    return bestCost;
  }

  void offer(IndexSet query) {
    double cost = costMeasure.applyAsDouble(query.stream().mapToDouble(sentenceCost).toArray());
    if (beatsBest(cost, query)) {
      best = query;
      bestCost = cost;
    }
  }

  /** Searches one family of traits. Until there is a result, the first descent is always made. */
  void search(List<int[]> traits) {
    chosen.clear();
    excluded.clear();
    traits.stream().filter(trait -> trait.length == 1).forEach(trait -> chosen.set(trait[0]));
    Deque<Branch> path = new ArrayDeque<>();
    visit(traits, traits, path);
    while (!path.isEmpty() && !(firstWillDo && best != null)) {
      Branch branch = path.element();
      if (branch.tried > 0) {
        chosen.clear(branch.sentences[branch.tried - 1]);
        excluded.set(branch.sentences[branch.tried - 1]);
      }
      if (branch.tried == branch.sentences.length) {
        Arrays.stream(branch.sentences).forEach(excluded::clear);
        path.pop();
      } else if ((best == null && branch.tried == 0) || budget.allowsMore()) {
        chosen.set(branch.sentences[branch.tried++]);
        visit(traits, branch.unhit, path);
      } else {
        return;
      }
    }
  }

  private void visit(List<int[]> traits, List<int[]> unhitBefore, Deque<Branch> path) {
    budget.spend(unhitBefore.size() + VISIT_WORK);
    if (space.skipped().stream().anyMatch(IndexSet.of(chosen)::containsAll)) {
      return;
    }
    List<int[]> unhit = new ArrayList<>();
    int[] narrowest = {};
    int fewest = Integer.MAX_VALUE;
    for (int[] trait : unhitBefore) {
      if (count(trait, chosen) == 0) {
        unhit.add(trait);
        int left = trait.length - count(trait, excluded);
        if (left < fewest) {
          fewest = left;
          narrowest = trait;
        }
      }
    }
    if (unhit.isEmpty()) {
      offer(withoutRedundant(traits));
    } else if (fewest > 0 && (best == null || promising(unhit))) {
      path.push(new Branch(unhit, byYield(narrowest, unhit)));
    }
  }

  /** Rates a hitting set that no real one below this node can beat in cost, size or order. */
  private boolean promising(List<int[]> unhit) {
    DoubleStream.Builder costs = DoubleStream.builder();
    chosen.stream().mapToDouble(sentenceCost).forEach(costs);
    BitSet lowest = (BitSet) chosen.clone();
    BitSet taken = new BitSet();
    for (int[] trait : unhit) {
      if (count(trait, taken) == 0) {
        double cheapest = Double.POSITIVE_INFINITY;
        int first = Integer.MAX_VALUE;
        for (int sentence : trait) {
          if (!excluded.get(sentence)) {
            taken.set(sentence);
            cheapest = Math.min(cheapest, sentenceCost.applyAsDouble(sentence));
            first = Math.min(first, sentence);
          }
        }
        costs.add(cheapest);
        lowest.set(first);
      }
    }
    return beatsBest(costMeasure.applyAsDouble(costs.build().toArray()), IndexSet.of(lowest));
  }

  private boolean beatsBest(double cost, IndexSet query) {
    if (best == null) {
      return true;
    }
    if (Math.abs(cost - bestCost) > TOLERANCE * Math.min(Math.abs(cost), Math.abs(bestCost))) {
      return cost < bestCost;
    }
    return query.size() != best.size() ? query.size() < best.size() : query.compareTo(best) < 0;
  }

  /** Orders what is left of a trait by cost for each trait hit, so the first descent is greedy. */
  private int[] byYield(int[] trait, List<int[]> unhit) {
    int[] hits = new int[trait.length];
    for (int[] other : unhit) {
      for (int sentence : other) {
        int at = Arrays.binarySearch(trait, sentence);
        if (at >= 0) {
          hits[at]++;
        }
      }
    }
    return IntStream.range(0, trait.length)
        .filter(i -> !excluded.get(trait[i]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> sentenceCost.applyAsDouble(trait[i]) / hits[i]))
        .mapToInt(i -> trait[i])
        .toArray();
  }

  /** Drops sentences that later choices made needless, so even a search cut short is minimal. */
  private IndexSet withoutRedundant(List<int[]> traits) {
    BitSet kept = (BitSet) chosen.clone();
    while (true) {
      BitSet needless = (BitSet) kept.clone();
      for (int[] trait : traits) {
        if (count(trait, kept) == 1) {
          for (int sentence : trait) {
            needless.clear(sentence);
          }
        }
      }
      budget.spend(traits.size());
      if (needless.isEmpty()) {
        return IndexSet.of(kept);
      }
      kept.clear(needless.length() - 1);
    }
  }

  private static int count(int[] trait, BitSet among) {
    int count = 0;
    for (int sentence : trait) {
      count += among.get(sentence) ? 1 : 0;
    }
    return count;
  }
}
