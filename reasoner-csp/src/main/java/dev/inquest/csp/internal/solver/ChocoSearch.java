package dev.inquest.csp.internal.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first search over Choco's propagation: least domain over weighted degree, the last
 * conflict first, values of the last solution first, and geometric restarts. Choco's own loop would
 * lose the weights between calls, and reports a stop as it does a refutation.
 */
final class ChocoSearch {
  private static final double FIRST_RESTART = 30;
  private static final double RESTART_GROWTH = 1.5;
  private static final double WEIGHT_KEPT = 0.95;

  /** A larger domain is halved, where trying its values in turn would take too long. */
  private static final int LARGEST_UNSPLIT = 128;

  private enum Result {
    SOLVED,
    REFUTED,
    RESTART
  }

  /** The choice that a variable is within these bounds, which are one value or an end of it. */
  private record Decision(SearchVariable unknown, int min, int max) {
    void apply() throws ContradictionException {
      unknown.variable.updateBounds(min, max, Cause.Null);
    }

    void refute() throws ContradictionException {
      unknown.variable.removeInterval(min, max, Cause.Null);
    }
  }

  private interface Change {
    void apply() throws ContradictionException;
  }

  private final Model model;
  private final IEnvironment environment;
  private final ChocoTracer tracer;
  private final List<SearchVariable> unknowns;
  private final BranchCandidates declared;
  private final BranchCandidates auxiliaries;
  private @Nullable SearchVariable lastConflict;

  ChocoSearch(
      Model model,
      ChocoTracer tracer,
      List<SearchVariable> unknowns,
      List<SearchVariable> auxiliaries) {
    this.model = model;
    this.environment = model.getEnvironment();
    this.tracer = tracer;
    this.unknowns = unknowns;
    this.declared = new BranchCandidates(unknowns, environment);
    this.auxiliaries = new BranchCandidates(auxiliaries, environment);
  }

  /** Tells whether there is a solution, and leaves it in the unknowns. The model is restored. */
  boolean run() {
    int root = environment.getWorldIndex();
    unknowns.forEach(unknown -> unknown.weight *= WEIGHT_KEPT);
    tracer.begin();
    environment.worldPush();
    try {
      Result result = propagate(() -> {}) ? Result.RESTART : Result.REFUTED;
      for (double limit = FIRST_RESTART; result == Result.RESTART; limit *= RESTART_GROWTH) {
        environment.worldPopUntil(root + 1);
        environment.worldPush();
        tracer.forgetFailures();
        declared.restart();
        result = descend(limit);
      }
      return result == Result.SOLVED;
    } finally {
      tracer.reset();
      environment.worldPopUntil(root);
    }
  }

  private Result descend(double mostFailures) {
    Deque<Decision> path = new ArrayDeque<>();
    long failures = 0;
    for (SearchVariable next = select(); next != null; next = select()) {
      Decision decision = decide(next);
      path.push(decision);
      environment.worldPush();
      boolean consistent = propagate(decision::apply);
      if (!consistent) {
        lastConflict = next;
      }
      while (!consistent) {
        if (path.isEmpty()) {
          return Result.REFUTED;
        }
        failures++;
        environment.worldPop();
        consistent = propagate(path.pop()::refute);
      }
      if (failures > mostFailures) {
        return Result.RESTART;
      }
    }
    unknowns.forEach(unknown -> unknown.last = unknown.variable.getValue());
    return Result.SOLVED;
  }

  private boolean propagate(Change change) {
    tracer.poll();
    try {
      change.apply();
      model.getSolver().propagate();
      return true;
    } catch (ContradictionException e) {
      tracer.flush();
      tracer.traceFailure();
      return false;
    }
  }

  private @Nullable SearchVariable select() {
    if (lastConflict != null && !lastConflict.variable.isInstantiated()) {
      return lastConflict;
    }
    lastConflict = null;
    SearchVariable best = declared.best();
    return best != null ? best : auxiliaries.best();
  }

  private static Decision decide(SearchVariable unknown) {
    IntVar variable = unknown.variable;
    boolean again = unknown.last != Solution.UNSET && variable.contains(unknown.last);
    if (variable.hasEnumeratedDomain() && (again || variable.getDomainSize() <= LARGEST_UNSPLIT)) {
      int value = again ? unknown.last : variable.getLB();
      return new Decision(unknown, value, value);
    }
    int middle = (int) Math.floorDiv((long) variable.getLB() + variable.getUB(), 2);
    return again && unknown.last > middle
        ? new Decision(unknown, middle + 1, variable.getUB())
        : new Decision(unknown, variable.getLB(), middle);
  }
}
