package dev.inquest.app.cli;

/** A command whose options have been filled in. */
interface Action {
  /** Returns the {@link ExitCode}. */
  int run(Environment environment);
}
