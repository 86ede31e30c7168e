package dev.inquest.workflow.live;

import dev.inquest.core.UndecidedException;

/**
 * A piece of work that can be cut short at any time, and is then run again.
 *
 * @param part the part of the findings that it fills in; empty if nobody would miss it
 * @param activity what the user is told meanwhile
 * @param work throws {@link UndecidedException} unless it has finished
 */
record Task(String part, String activity, Pace pace, Runnable work) {
  /** How a task shares the time with the others. */
  enum Pace {
    /** The user waits for it, so only the time-out ends its turn. */
    URGENT,
    /** It would lose its work if it were cut short, so it keeps its turn. */
    AT_ONCE,
    /** It takes ever longer turns until it is done. */
    IN_TURNS,
    /** It takes a few turns, as it may never end. */
    FOR_A_WHILE
  }
}
