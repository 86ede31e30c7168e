package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ConflictTimer;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.LearnedConstraintsEvaluationType;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * An incremental Sat4j solver, with workarounds for its bugs. Literals are signed variable numbers.
 */
final class Sat4jSolver {
  private static final int[] NONE = {};

  private final ICDCL<?> solver = SolverFactory.newGlucose21();
  private final DecisionOrder order = new DecisionOrder();
  private final Cancellation cancellation;
  private int variables;
  private int[] core = NONE;

  /** Sat4j forgets a clause that it refused as contradictory, and would answer "satisfiable". */
  private boolean contradictory;

  Sat4jSolver(Cancellation cancellation) {
    this.cancellation = cancellation;
    solver.setOrder(order);
    // A time-out in seconds, the default, starts a thread for each call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setLearnedConstraintsDeletionStrategy(
        new Forgetter(solver), LearnedConstraintsEvaluationType.LBD2);
    solver.setSearchListener(new Stopper(cancellation));
  }

  int newVariable() {
    solver.registerLiteral(++variables);
    return variables;
  }

  /** Returns a new variable that the search leaves false unless it is forced. */
  int newSelector() {
    order.keepOff(newVariable());
    return variables;
  }

  /** Returns a new variable that the search makes true where it can. */
  int newWanted() {
    order.want(newVariable());
    return variables;
  }

  /** Has the next search try this literal before its negation. */
  void prefer(int literal) {
    order.prefer(literal);
  }

  void add(int... clause) {
    try {
      solver.addClause(new VecInt(clause));
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  /** Tells whether there is a model. Afterwards either {@link #value} or {@link #core} applies. */
  boolean solve(int... assumptions) {
    cancellation.check();
    core = contradictory ? NONE : opposites(assumptions);
    if (contradictory || core.length > 0) {
      return false;
    }
    try {
      // Unless the time-out is global, each call adds a timer that every later conflict ticks.
      if (solver.isSatisfiable(new VecInt(assumptions), true)) {
        return true;
      }
    } catch (TimeoutException e) {
      throw new CancelledException();
    }
    IVecInt explanation = solver.unsatExplanation();
    core = explanation == null ? NONE : Arrays.copyOf(explanation.toArray(), explanation.size());
    return false;
  }

  /** Sat4j's core can lack one of two opposite assumptions, so they must not reach it. */
  private int[] opposites(int[] assumptions) {
    byte[] signs = new byte[variables + 1];
    for (int literal : assumptions) {
      byte sign = (byte) Integer.signum(literal);
      if (signs[Math.abs(literal)] == -sign) {
        return new int[] {literal, -literal};
      }
      signs[Math.abs(literal)] = sign;
    }
    return NONE;
  }

  boolean value(int variable) {
    return solver.model(variable);
  }

  /** Returns assumptions that have no model; none if the clauses alone have no model. */
  int[] core() {
    return core;
  }

  /** Sat4j's own timer starts anew with each call, so short calls would never drop a lemma. */
  private static final class Forgetter implements ConflictTimer {
    private final ICDCL<?> solver;
    private int interval = 1000;
    private int conflicts;

    Forgetter(ICDCL<?> solver) {
      this.solver = solver;
    }

    @Override
    public void reset() {}

    @Override
    public void newConflict() {
      if (++conflicts >= interval) {
        conflicts = 0;
        interval += 20;
        solver.setNeedToReduceDB(true);
      }
    }
  }

  /** Stops the search at a decision. Stopped during a conflict, Sat4j corrupts itself. */
  private static final class Stopper extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1;
    private static final int DECISIONS_PER_POLL = 64;

    private final transient Cancellation cancellation;
    private transient @Nullable ISolverService search;
    private int decisions;

    Stopper(Cancellation cancellation) {
      this.cancellation = cancellation;
    }

    @Override
    public void init(ISolverService search) {
      this.search = search;
    }

    @Override
    public void assuming(int literal) {
      if (++decisions % DECISIONS_PER_POLL == 0 && search != null && cancellation.requested()) {
        search.stop();
      }
    }
  }
}
