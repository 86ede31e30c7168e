package dev.inquest.csp.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search with backjumping and restarts. It branches on the last conflict, else on the
 * least domain over weighted degree, and tries the last solution's values first.
 */
public final class Search {
  private static final int FIRST_RESTART = 30;

  /** A decision on the path. One that is forced, as its opposite failed, has a reason. */
  private record Choice(Decision decision, Tracer.Mark mark, @Nullable Reason reason) {}

  /** Parts of which one must be broken, whatever values their helper variables take. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read at every node.
  private record Goal(
      List<? extends Part> parts, int[] scope, BranchCandidates own, BranchCandidates helpers) {}

  private final SearchNumbering variables;
  private final Tracer tracer;
  private final IntPredicate isHelper;
  private final Experience experience;

  /** A helper is a variable that one sentence has made for its own use. */
  public Search(Tracer tracer, IntPredicate isHelper) {
    this.tracer = tracer;
    this.isHelper = isHelper;
    variables = tracer.variables;
    experience = new Experience(variables);
  }

  /**
   * Looks for a solution of the parts that breaks {@code denied}, unless that is empty. The caller
   * undoes the trail, and lets the tracer forget.
   *
   * @return parts that suffice to rule one out; or nothing, and the variables are left at one
   */
  public Optional<Set<Part>> refute(List<? extends Part> parts, List<? extends Part> denied) {
    int[] all = experience.begin(parts);
    if (!tracer.activate(parts)) {
      return Optional.of(tracer.core(blame(tracer.failed())));
    }
    Goal goal = null;
    if (!denied.isEmpty()) {
      int[] scope = denied.stream().flatMapToInt(p -> IntStream.of(p.scope)).distinct().toArray();
      int[] own = IntStream.of(scope).filter(isHelper.negate()).toArray();
      goal = new Goal(denied, own, among(own, v -> true), among(scope, isHelper));
    }
    Reason reason = new Tree(parts, among(all, v -> true), goal).explore();
    if (reason != null) {
      return Optional.of(tracer.core(reason));
    }
    for (int v = 0; v < variables.size(); v++) {
      if (variables.get(v).isInstantiated()) {
        experience.values[v] = variables.get(v).getValue();
      }
    }
    return Optional.empty();
  }

  /** Gives the variables that no part has a value too. Call it at a solution. */
  public void complete() {
    for (int v = 0; v < variables.size(); v++) {
      IntVar x = variables.get(v);
      int value = x.contains(experience.values[v]) ? experience.values[v] : x.getLB();
      experience.values[v] = value;
      if (!x.isInstantiated() && !tracer.decide(new Decision(v, value, value, true), 1)) {
        throw new IllegalStateException("a constraint reads " + x + " and does not say so");
      }
    }
  }

  /** Returns the last solution, by the variables' numbers. */
  public int[] values() {
    return experience.values.clone();
  }

  private BranchCandidates among(int[] numbers, IntPredicate wanted) {
    return new BranchCandidates(
        IntStream.of(numbers).filter(wanted).toArray(), variables, experience);
  }

  private Reason blame(int position) {
    Reason reason = new Reason();
    reason.parts.set(position);
    reason.add(tracer.part(position).scope);
    return reason;
  }

  /** One search, among the parts that were switched on last. */
  private final class Tree {
    private final List<? extends Part> parts;
    private final BranchCandidates candidates;
    private final @Nullable Goal goal;
    private final Tracer.Mark root = tracer.mark();
    private final List<Choice> path = new ArrayList<>();
    private int lastConflict = -1;

    /** From this depth on, the goal is broken. */
    private int brokenAt = Integer.MAX_VALUE;

    Tree(List<? extends Part> parts, BranchCandidates candidates, @Nullable Goal goal) {
      this.parts = parts;
      this.candidates = candidates;
      this.goal = goal;
    }

    /** Returns why there is no solution, with all decisions undone; or null, at a solution. */
    @Nullable Reason explore() {
      long limit = FIRST_RESTART;
      long failures = 0;
      boolean alive = true;
      candidates.restart();
      while (true) {
        if (alive && failures > limit) {
          restart();
          failures = 0;
          limit += limit / 2;
        }
        Reason reason = alive ? null : blame(tracer.failed());
        int next = -1;
        if (alive && goal != null && path.size() < brokenAt) {
          next = goal.own().best();
          if (goal.parts().stream().allMatch(Part::surelyHolds) || (next < 0 && isMet(goal))) {
            reason = new Reason();
            reason.add(goal.scope());

          } else if (next < 0) {
            brokenAt = path.size();
          }
        }
        if (reason == null) {
          next = next < 0 ? select() : next;
          if (next >= 0) {
            alive = take(Decision.toward(next, variables.get(next), experience.values[next]), null);
            lastConflict = alive ? lastConflict : next;
            continue;
          }
          int broken = rejecting();
          if (broken < 0) {
            return null;
          }
          reason = blame(broken);
        }
        failures++;
        experience.failed(reason.variables);
        tracer.explain(reason, root);
        Decision refuted = backjump(reason);
        if (refuted == null) {
          return reason;
        }
        alive = take(refuted.negated(), reason);
      }
    }

    private int select() {
      if (lastConflict >= 0 && !variables.get(lastConflict).isInstantiated()) {
        return lastConflict;
      }
      lastConflict = -1;
      return candidates.best();
    }

    private int rejecting() {
      for (int i = 0; i < parts.size(); i++) {
        if (parts.get(i).rejects()) {
          return root.parts() - parts.size() + i;
        }
      }
      return -1;
    }

    private boolean take(Decision decision, @Nullable Reason reason) {
      path.add(new Choice(decision, tracer.push(), reason));
      return tracer.decide(decision, path.size());
    }

    private Choice undo() {
      Choice choice = path.remove(path.size() - 1);
      tracer.pop(choice.mark());
      if (path.size() < brokenAt) {
        brokenAt = Integer.MAX_VALUE;
      }
      return choice;
    }

    /** Undoes the last free decision that the failure rests on, and returns it. */
    private @Nullable Decision backjump(Reason reason) {
      while (!path.isEmpty()) {
        boolean involved = reason.depths.get(path.size());
        reason.depths.clear(path.size());
        Choice choice = undo();
        Reason forced = choice.reason();
        if (involved && forced == null) {
          return choice.decision();
        }
        if (involved && forced != null) {
          reason.add(forced);
        }
      }
      return null;
    }

    /** Keeps the decisions that were forced before any free one. */
    private void restart() {
      int kept = 0;
      while (kept < path.size() && path.get(kept).reason() != null) {
        kept++;
      }
      while (path.size() > kept) {
        undo();
      }
      candidates.restart();
    }

    /** Negates by checking: with its own variables fixed, can the helpers be given values? */
    private boolean isMet(Goal goal) {
      Tracer.Mark mark = tracer.push();
      boolean met = tracer.activate(goal.parts());
      if (met) {
        Tree inner = new Tree(goal.parts(), goal.helpers(), null);
        met = inner.explore() == null;
        while (!inner.path.isEmpty()) {
          inner.undo();
        }
      }
      tracer.pop(mark);
      return met;
    }
  }
}
