package dev.inquest.sat.internal.solver;

import static dev.inquest.sat.internal.solver.Propagator.NO_CLAUSE;

import java.util.Arrays;

/**
 * Decides the calls that need propagation and a few conflicts only, as nearly all of a diagnosis
 * do. Sat4j's fixed cost for each call is many times that work. All assumptions share level 1, and
 * variables are decided in a fixed order.
 */
final class ShortSearch {
  enum Outcome {
    MODEL,
    NO_MODEL,
    GAVE_UP
  }

  /**
   * What came of some wishes.
   *
   * @param hopeless how many at the start of the list propagation rules out by themselves
   * @param isModel whether the phases are a model already
   */
  record Aim(int hopeless, boolean isModel) {}

  /** Lemmas are never dropped, so past this many they serve only the call that finds them. */
  private static final int MOST_LEMMAS = 2000;

  private final Propagator state = new Propagator();
  private final IntList wanted = new IntList();
  private final IntList others = new IntList();
  private boolean[] off = new boolean[0];
  private boolean[] seen = new boolean[0];
  private int[] buffer = new int[0];
  private int[] core = new int[0];
  private boolean contradictory;
  private int lemmas;

  /** How many variables at the start of the order are known to have a value. */
  private int cursor;

  /** Adds a variable, which is tried as true if wanted, as false if off, else as it was last. */
  void declare(int variable, boolean isWanted, boolean isOff) {
    state.reserve(variable);
    if (variable >= off.length) {
      off = Arrays.copyOf(off, state.levels.length);
      seen = new boolean[off.length];
      buffer = new int[2 * off.length];
    }
    off[variable] = isOff;
    (isWanted ? wanted : others).add(variable);
  }

  void prefer(int literal) {
    // The phases are the model, so those of fixed variables must stay.
    if (state.values[Propagator.code(literal)] == 0) {
      state.phases[Math.abs(literal)] = literal > 0;
    }
  }

  void add(int[] clause) {
    int[] codes = new int[clause.length];
    Arrays.setAll(codes, i -> Propagator.code(clause[i]));
    Arrays.sort(codes);
    int length = 0;
    for (int code : codes) {
      if (state.values[code] > 0 || (length > 0 && codes[length - 1] == (code ^ 1))) {
        return;
      }
      if (state.values[code] == 0 && (length == 0 || codes[length - 1] != code)) {
        codes[length++] = code;
      }
    }
    if (length == 0) {
      contradictory = true;
    } else if (length == 1) {
      state.assign(codes[0], NO_CLAUSE);
    } else {
      state.watch(state.store(codes, length));
    }
  }

  Outcome solve(int[] assumptions, int mostConflicts) {
    contradictory = contradictory || state.propagate() != NO_CLAUSE;
    if (contradictory) {
      core = new int[0];
      return Outcome.NO_MODEL;
    }
    int stored = state.arenaSize;
    boolean keepLemmas = lemmas < MOST_LEMMAS;
    Outcome outcome = assume(assumptions) ? search(mostConflicts, keepLemmas) : Outcome.NO_MODEL;
    state.backtrack(0);
    if (!keepLemmas) {
      state.arenaSize = stored;
    }
    return outcome;
  }

  /**
   * Sets the phases so that the next search grants many wishes, each for some literals together. It
   * takes each that propagation allows, and learns nothing, as wishes clash all the time.
   */
  Aim aim(int[] assumptions, int[][] wishes) {
    int hopeless = 0;
    boolean model = false;
    contradictory = contradictory || state.propagate() != NO_CLAUSE;
    if (!contradictory && assume(assumptions) && state.propagate() == NO_CLAUSE) {
      while (hopeless < wishes.length && !grant(wishes[hopeless])) {
        hopeless++;
      }
      for (int i = hopeless + 1; i < wishes.length; i++) {
        grant(wishes[i]);
      }
      model = hopeless < wishes.length;
      for (int variable = 1; variable <= wanted.size() + others.size() && model; variable++) {
        model = state.values[2 * variable] != 0 || grant(-variable) || grant(variable);
      }
    }
    state.backtrack(0);
    return new Aim(hopeless, model);
  }

  private boolean grant(int... literals) {
    int before = state.level++;
    boolean granted = true;
    for (int i = 0; i < literals.length && granted; i++) {
      int code = Propagator.code(literals[i]);
      if (state.values[code] == 0) {
        state.assign(code, NO_CLAUSE);
      }
      granted = state.values[code] > 0;
    }
    if (granted && state.propagate() == NO_CLAUSE) {
      return true;
    }
    state.backtrack(before);
    return false;
  }

  /** Returns the last model, by variable. */
  boolean[] model() {
    return state.phases.clone();
  }

  int[] core() {
    return core;
  }

  private boolean assume(int[] assumptions) {
    state.level = 1;
    for (int literal : assumptions) {
      int code = Propagator.code(literal);
      if (state.values[code] < 0) {
        core = state.levels[code >> 1] == 0 ? new int[] {literal} : new int[] {literal, -literal};
        return false;
      }
      if (state.values[code] == 0) {
        state.assign(code, NO_CLAUSE);
      }
    }
    return true;
  }

  private Outcome search(int mostConflicts, boolean keepLemmas) {
    cursor = 0;
    for (int conflicts = 0; conflicts <= mostConflicts; ) {
      int conflict = state.propagate();
      if (conflict == NO_CLAUSE) {
        if (!decide()) {
          return Outcome.MODEL;
        }
      } else if (state.level == 1) {
        core = assumptionsBehind(conflict);
        return Outcome.NO_MODEL;
      } else {
        conflicts++;
        learn(conflict, keepLemmas);
        cursor = 0;
      }
    }
    return Outcome.GAVE_UP;
  }

  private boolean decide() {
    byte[] values = state.values;
    int first = wanted.size();
    for (int end = first + others.size(); cursor < end; cursor++) {
      int variable = cursor < first ? wanted.get(cursor) : others.get(cursor - first);
      if (values[2 * variable] == 0) {
        boolean value = cursor < first || (state.phases[variable] && !off[variable]);
        state.level++;
        state.assign(value ? 2 * variable : 2 * variable + 1, NO_CLAUSE);
        return true;
      }
    }
    return false;
  }

  /** Derives the lemma of the first unique implication point, jumps back, and applies it. */
  private void learn(int conflict, boolean keep) {
    int length = 1;
    int open = 0;
    int at = state.trailSize;
    int pivot = 0;
    int clause = conflict;
    do {
      for (int i = clause; i < clause + state.arena[clause - 1]; i++) {
        int variable = state.arena[i] >> 1;
        if (variable != pivot && !seen[variable] && state.levels[variable] > 0) {
          seen[variable] = true;
          if (state.levels[variable] == state.level) {
            open++;
          } else {
            buffer[length++] = state.arena[i];
          }
        }
      }
      do {
        pivot = state.trail[--at] >> 1;
      } while (!seen[pivot]);
      seen[pivot] = false;
      clause = state.reasons[pivot];
    } while (--open > 0);
    buffer[0] = state.trail[at] ^ 1;
    int target = 1;
    for (int i = 1; i < length; i++) {
      int code = buffer[i];
      seen[code >> 1] = false;
      if (state.levels[code >> 1] > target) {
        target = state.levels[code >> 1];
        buffer[i] = buffer[1];
        buffer[1] = code;
      }
    }
    state.backtrack(target);
    int lemma = state.store(buffer, length);
    if (keep) {
      lemmas++;
      if (length > 1) {
        state.watch(lemma);
      }
    }
    state.assign(buffer[0], lemma);
  }

  private int[] assumptionsBehind(int conflict) {
    IntList found = new IntList();
    mark(conflict);
    for (int at = state.trailSize - 1; at >= 0 && state.levels[state.trail[at] >> 1] > 0; at--) {
      int variable = state.trail[at] >> 1;
      if (seen[variable]) {
        if (state.reasons[variable] == NO_CLAUSE) {
          found.add(Propagator.literal(state.trail[at]));
        } else {
          mark(state.reasons[variable]);
        }
        seen[variable] = false;
      }
    }
    return found.toArray();
  }

  private void mark(int clause) {
    for (int i = clause; i < clause + state.arena[clause - 1]; i++) {
      int variable = state.arena[i] >> 1;
      seen[variable] = state.levels[variable] > 0;
    }
  }
}
