package dev.inquest.core;

/** The work could not be finished, so nothing may be concluded from it. The message says why. */
public sealed class UndecidedException extends RuntimeException permits CancelledException {
  private static final long serialVersionUID = 1;

  /**
   * Reports that a reasoner cannot tell.
   *
   * @param reason whole sentences for the user: what is undecided, why, and how to go on
   */
  public UndecidedException(String reason) {
    super(reason);
  }

  public UndecidedException(String reason, Throwable cause) {
    super(reason, cause);
  }
}
