package dev.inquest.csp.internal.solver;

import dev.inquest.core.IndexSet;

/** The result of a finished search. One that was stopped throws instead. */
public sealed interface Outcome permits Solution, Outcome.Refuted {
  /** There is no solution, even with only the sentences of the core and what was assumed. */
  record Refuted(IndexSet core) implements Outcome {}
}
