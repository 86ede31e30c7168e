package dev.inquest.experiments;

/** How the simulated user answers. */
public enum User {
  /** Judges every sentence of a question, and says yes or no to the whole. */
  WHOLE,
  /** Reads a question's sentences in turn, and stops to point at the first wrong one. */
  POINTING
}
