package dev.inquest.core;

/** The work was stopped on request. Whatever threw this stays usable. */
public final class CancelledException extends UndecidedException {
  private static final long serialVersionUID = 1;

  public CancelledException() {
    super("The work was stopped before it was finished.");
  }

  /** Reports a stop, with what was under way and what to try, in whole sentences. */
  public CancelledException(String reason) {
    super(reason);
  }
}
