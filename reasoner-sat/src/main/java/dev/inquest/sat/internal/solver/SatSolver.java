package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An incremental solver that tries a short search first, and hands the hard calls to Sat4j.
 * Literals are signed variable numbers.
 */
final class SatSolver {
  private static final int SHORT_CONFLICTS = 100;
  private static final int LONGEST_REST = 64;

  private final ShortSearch quick = new ShortSearch();
  private final Cancellation cancellation;
  private final int shortConflicts;
  private final BitSet wanted = new BitSet();
  private final BitSet selectors = new BitSet();
  private int variables;

  /** Starts with the first hard call, and is told of new variables and clauses before each. */
  private @Nullable Sat4jSolver thorough;

  private final List<int[]> untold = new ArrayList<>();
  private int toldVariables;

  /** How many calls skip the short search after it next gives up. Each failure doubles it. */
  private int rest;

  private int resting;
  private boolean[] model = new boolean[0];
  private int[] core = new int[0];

  SatSolver(Cancellation cancellation) {
    this(cancellation, SHORT_CONFLICTS);
  }

  SatSolver(Cancellation cancellation, int shortConflicts) {
    this.cancellation = cancellation;
    this.shortConflicts = shortConflicts;
  }

  int newVariable() {
    quick.declare(++variables, false, false);
    return variables;
  }

  /** Returns a new variable that the search leaves false unless it is forced. */
  int newSelector() {
    quick.declare(++variables, false, true);
    selectors.set(variables);
    return variables;
  }

  /** Returns a new variable that the search makes true where it can. */
  int newWanted() {
    quick.declare(++variables, true, false);
    wanted.set(variables);
    return variables;
  }

  /** Has the next search try this literal before its negation. */
  void prefer(int literal) {
    quick.prefer(literal);
    if (thorough != null) {
      thorough.prefer(literal);
    }
  }

  /** See {@link ShortSearch#aim}. If it gives a model, {@link #value} applies. */
  ShortSearch.Aim aim(int[] assumptions, int[][] wishes) {
    cancellation.check();
    ShortSearch.Aim aim = quick.aim(assumptions, wishes);
    model = quick.model();
    for (int variable = 1; thorough != null && variable <= toldVariables; variable++) {
      thorough.prefer(model[variable] ? variable : -variable);
    }
    return aim;
  }

  /** Adds a clause, which the caller must not change afterwards. */
  void add(int... clause) {
    quick.add(clause);
    untold.add(clause);
  }

  /** Tells whether there is a model. Afterwards either {@link #value} or {@link #core} applies. */
  boolean solve(int... assumptions) {
    cancellation.check();
    if (resting > 0) {
      resting--;
      return solveThoroughly(assumptions);
    }
    ShortSearch.Outcome outcome = quick.solve(assumptions, shortConflicts);
    if (outcome == ShortSearch.Outcome.GAVE_UP) {
      resting = rest;
      rest = Math.min(2 * rest + 1, LONGEST_REST);
      return solveThoroughly(assumptions);
    }
    rest /= 2;
    if (outcome == ShortSearch.Outcome.MODEL) {
      model = quick.model();
      return true;
    }
    core = quick.core();
    return false;
  }

  private boolean solveThoroughly(int[] assumptions) {
    Sat4jSolver solver = informed();
    if (!solver.solve(assumptions)) {
      core = solver.core();
      return false;
    }
    model = new boolean[variables + 1];
    for (int variable = 1; variable <= variables; variable++) {
      model[variable] = solver.value(variable);
      quick.prefer(model[variable] ? variable : -variable);
    }
    return true;
  }

  private Sat4jSolver informed() {
    if (thorough == null) {
      thorough = new Sat4jSolver(cancellation);
    }
    while (toldVariables < variables) {
      int next = toldVariables + 1;
      toldVariables =
          wanted.get(next)
              ? thorough.newWanted()
              : selectors.get(next) ? thorough.newSelector() : thorough.newVariable();
    }
    untold.forEach(thorough::add);
    untold.clear();
    return thorough;
  }

  boolean value(int variable) {
    return model[variable];
  }

  /** Returns assumptions that have no model; none if the clauses alone have no model. */
  int[] core() {
    return core;
  }
}
