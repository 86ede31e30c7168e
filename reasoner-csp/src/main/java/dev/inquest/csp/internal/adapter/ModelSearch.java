package dev.inquest.csp.internal.adapter;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search with backjumping, failure weights, restarts and the last solution's values
 * first. It stands in for the model's solver, whose settings belong to the user.
 */
final class ModelSearch {
  private static final int FIRST_RESTART = 100;
  private static final int SPLIT_ABOVE = 256;

  /** An open decision. Once it is refuted, {@code refutation} holds the depths that this took. */
  private record Choice(Rule.Comparison decision, int mark, @Nullable BitSet refutation) {}

  /** Constraints of which one must be broken, whatever values their helper variables take. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read at every node.
  private record Goal(List<ModelPart> parts, int[] scope, int[] helpers) {}

  private enum Outcome {
    SOLVED,
    REFUTED,
    RESTART
  }

  private final ModelNetwork network;
  private final ModelTracer tracer;
  private final int[] preferred;
  private final int[] weights;

  ModelSearch(ModelNetwork network, ModelTracer tracer) {
    this.network = network;
    this.tracer = tracer;
    preferred = network.variables.stream().mapToInt(IntVar::getLB).toArray();
    weights = new int[preferred.length];
  }

  /**
   * Looks for a solution of the parts that breaks {@code denied}, unless that is empty. If there is
   * one, every variable is left at its value. The caller undoes the trail.
   */
  boolean solve(List<ModelPart> parts, List<ModelPart> denied) {
    tracer.blamed.clear();
    if (!tracer.activate(parts)) {
      tracer.explain(tracer.failure());
      return false;
    }
    int[] degrees = new int[weights.length];
    for (ModelPart part : parts) {
      for (int v : part.scope) {
        degrees[v]++;
      }
    }
    for (int v = 0; v < weights.length; v++) {
      weights[v] = weights[v] / 2 + degrees[v];
    }
    int[] variables = IntStream.range(0, degrees.length).filter(v -> degrees[v] > 0).toArray();
    Goal goal =
        denied.isEmpty() ? null : new Goal(denied, scope(denied, false), scope(denied, true));
    Outcome outcome = Outcome.RESTART;
    for (long limit = FIRST_RESTART; outcome == Outcome.RESTART; limit += limit / 2) {
      tracer.blamed.clear();
      Deque<Choice> path = new ArrayDeque<>();
      outcome = dive(parts, variables, goal, limit, path);
      if (outcome == Outcome.RESTART) {
        unwind(path);
      }
    }
    if (outcome == Outcome.SOLVED) {
      complete();
    }
    return outcome == Outcome.SOLVED;
  }

  /** Returns the last solution. */
  int[] values() {
    return preferred.clone();
  }

  private void complete() {
    for (int v = 0; v < preferred.length; v++) {
      IntVar variable = network.variables.get(v);
      preferred[v] = variable.contains(preferred[v]) ? preferred[v] : variable.getLB();
      if (!variable.isInstantiated()
          && !tracer.decide(Rule.Comparison.of(v, ComparisonOperator.EQ, preferred[v]), 0)) {
        throw new IllegalStateException("a constraint reads " + variable + " and does not say so");
      }
    }
  }

  private int[] scope(List<ModelPart> parts, boolean helpers) {
    return parts.stream()
        .flatMapToInt(p -> IntStream.of(p.scope))
        .distinct()
        .filter(v -> network.isHelper(v) == helpers)
        .toArray();
  }

  private Outcome dive(
      List<ModelPart> parts, int[] variables, @Nullable Goal goal, long limit, Deque<Choice> path) {
    int brokenAt = Integer.MAX_VALUE;
    boolean alive = true;
    for (long failures = 0; failures < limit; ) {
      int[] cause = alive ? null : tracer.failure();
      int next = -1;
      if (alive && goal != null && path.size() < brokenAt) {
        next = select(goal.scope());
        if (goal.parts().stream().allMatch(ModelPart::surelyHolds) || (next < 0 && isMet(goal))) {
          cause = goal.scope();
        } else if (next < 0) {
          brokenAt = path.size();
        }
      }
      if (cause == null) {
        next = next < 0 ? select(variables) : next;
        if (next >= 0) {
          alive = take(new Choice(decision(next), tracer.push(), null), path);
          continue;
        }
        Optional<ModelPart> broken = parts.stream().filter(ModelPart::rejects).findFirst();
        if (broken.isEmpty()) {
          return Outcome.SOLVED;
        }
        cause = tracer.blame(broken.get());
      }
      failures++;
      for (int v : cause) {
        weights[v]++;
      }
      Choice other = backjump(tracer.explain(cause), path);
      if (other == null) {
        return Outcome.REFUTED;
      }
      if (path.size() < brokenAt) {
        brokenAt = Integer.MAX_VALUE;
      }
      alive = take(other, path);
    }
    return Outcome.RESTART;
  }

  private boolean take(Choice choice, Deque<Choice> path) {
    path.push(choice);
    return tracer.decide(choice.decision(), path.size());
  }

  /** Goes back to the last decision that the failure rests on, and returns its other branch. */
  private @Nullable Choice backjump(BitSet depths, Deque<Choice> path) {
    while (!path.isEmpty()) {
      boolean involved = depths.get(path.size());
      depths.clear(path.size());
      Choice choice = path.pop();
      tracer.pop(choice.mark());
      BitSet refutation = choice.refutation();
      if (involved && refutation == null) {
        return new Choice(choice.decision().negated(), tracer.push(), depths);
      }
      if (involved && refutation != null) {
        depths.or(refutation);
      }
    }
    return null;
  }

  /** Negates by checking: with its own variables fixed, can the goal's helpers be given values? */
  private boolean isMet(Goal goal) {
    int mark = tracer.push();
    Deque<Choice> path = new ArrayDeque<>();
    boolean met =
        tracer.activate(goal.parts())
            && dive(goal.parts(), goal.helpers(), null, Long.MAX_VALUE, path) == Outcome.SOLVED;
    unwind(path);
    tracer.pop(mark);
    return met;
  }

  private void unwind(Deque<Choice> path) {
    while (!path.isEmpty()) {
      tracer.pop(path.pop().mark());
    }
  }

  private int select(int[] variables) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int v : variables) {
      IntVar variable = network.variables.get(v);
      if (!variable.isInstantiated()) {
        double score = variable.getDomainSize() / (weights[v] + 1.0);
        if (score < least) {
          least = score;
          best = v;
        }
      }
    }
    return best;
  }

  private Rule.Comparison decision(int v) {
    IntVar variable = network.variables.get(v);
    int value = variable.contains(preferred[v]) ? preferred[v] : variable.getLB();
    if (variable.hasEnumeratedDomain() && variable.getDomainSize() <= SPLIT_ABOVE) {
      return Rule.Comparison.of(v, ComparisonOperator.EQ, value);
    }
    int middle = (int) (((long) variable.getLB() + variable.getUB()) >> 1);
    return Rule.Comparison.of(
        v, value <= middle ? ComparisonOperator.LE : ComparisonOperator.GT, middle);
  }
}
