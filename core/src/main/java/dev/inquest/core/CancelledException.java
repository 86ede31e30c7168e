package dev.inquest.core;

/** The work was stopped on request. Whatever threw this stays usable. */
public final class CancelledException extends UndecidedException {
  private static final long serialVersionUID = 1;

  public CancelledException() {
    super("The work was stopped before it was finished.");
  }
}
