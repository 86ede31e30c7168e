package dev.inquest.csp.internal.pb;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.csp.internal.pb.encoding.Inequalities;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.pb.SolverFactory;
import org.sat4j.pb.core.PBSolver;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** One of Sat4j's pseudo-Boolean solvers, which counts its work and can be stopped. */
final class PbSolver implements Inequalities {
  private static final int STEPS_PER_POLL = 1024;
  private static final int CONFLICTS_PER_CLEANING = 4000;

  private final PBSolver solver;
  private final Cancellation cancellation;

  /** What one conflict costs, in propagations. */
  private final int conflictSteps;

  private final BitSet selectors = new BitSet();
  private int variables;
  private long steps;
  private long conflicts;
  private long lastConflict;
  private boolean cancelled;

  /** Sat4j forgets a constraint that it refused as contradictory. */
  private boolean contradictory;

  private PbSolver(PBSolver solver, Cancellation cancellation, int conflictSteps) {
    this.solver = solver;
    this.cancellation = cancellation;
    this.conflictSteps = conflictSteps;
    // A time-out in seconds, the default, starts a thread for each call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(new Meter());
  }

  static PbSolver resolution(Cancellation cancellation) {
    PbSolver made = new PbSolver(SolverFactory.newResolutionGlucose21(), cancellation, 64);
    made.solver.setOrder(new VarOrderHeap(new LastingPhases(made.selectors)));
    return made;
  }

  /** Returns a solver for one call, with no assumptions. */
  static PbSolver cuttingPlanes(Cancellation cancellation) {
    return new PbSolver(SolverFactory.newCuttingPlanes(), cancellation, STEPS_PER_POLL);
  }

  @Override
  public int newVariable() {
    solver.registerLiteral(++variables);
    return variables;
  }

  /** Returns a variable that the search leaves false. */
  int newSelector() {
    selectors.set(newVariable());
    return variables;
  }

  @Override
  public void atLeast(int[] literals, long[] weights, long degree) {
    steps += literals.length;
    if (contradictory || Arrays.stream(weights).sum() < degree) {
      contradictory = true;
      return;
    }
    try {
      if (degree == 1) {
        solver.addClause(new VecInt(literals));
      } else {
        BigInteger[] factors =
            Arrays.stream(weights).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
        solver.addAtLeast(new VecInt(literals), new Vec<>(factors), BigInteger.valueOf(degree));
      }
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  /** Throws if a stop is requested. Call it between two constraints, never within one. */
  void poll() {
    for (; steps >= STEPS_PER_POLL; steps -= STEPS_PER_POLL) {
      cancellation.check();
    }
  }

  /** Tells whether there is a model. Empty if that takes more than so many conflicts. */
  Optional<Boolean> solve(int[] assumptions, long allowed) {
    poll();
    lastConflict = conflicts + allowed;
    cancelled = false;
    try {
      // Unless the time-out is global, each call adds a timer that every later conflict ticks.
      return Optional.of(!contradictory && solver.isSatisfiable(new VecInt(assumptions), true));
    } catch (TimeoutException e) {
      if (cancelled) {
        throw new CancelledException();
      }
      return Optional.empty();
    }
  }

  boolean value(int variable) {
    return solver.model(variable);
  }

  /** Returns assumptions that have no model; none if the constraints alone have none. */
  BitSet core() {
    BitSet core = new BitSet();
    IVecInt explanation = contradictory ? null : solver.unsatExplanation();
    for (int i = 0; explanation != null && i < explanation.size(); i++) {
      core.set(Math.abs(explanation.get(i)));
    }
    return core;
  }

  /** Stops the search at a decision. Stopped during a conflict, Sat4j corrupts itself. */
  private final class Meter extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1;

    @Override
    public void propagating(int literal) {
      steps++;
    }

    @Override
    public void conflictFound(IConstr conflict, int level, int trailSize) {
      steps += conflictSteps;
      // Sat4j's own count starts anew with each call, so short calls would never drop a lemma.
      if (++conflicts % CONFLICTS_PER_CLEANING == 0) {
        solver.setNeedToReduceDB(true);
      }
    }

    @Override
    public void assuming(int literal) {
      for (; steps >= STEPS_PER_POLL && !cancelled; steps -= STEPS_PER_POLL) {
        cancelled = cancellation.requested();
      }
      if (cancelled || conflicts >= lastConflict) {
        solver.stop();
      }
    }
  }
}
