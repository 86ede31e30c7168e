package dev.inquest.workflow.live;

/** A request was meant for another state of the inquiry than it is in. Nothing was changed. */
public final class OutdatedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the cause in lower case, with no full stop. */
  OutdatedException(String problem) {
    super(problem);
  }
}
