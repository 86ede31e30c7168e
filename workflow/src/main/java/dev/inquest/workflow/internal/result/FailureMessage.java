package dev.inquest.workflow.internal.result;

import dev.inquest.core.input.Option;

/** A failure that is not the input's fault, in words for the user. */
public record FailureMessage(String problem, String remedy) {
  /** A chain of causes can be cyclic. */
  private static final int MOST_CAUSES = 20;

  /**
   * Tells whether memory ran out, which libraries and Java itself often wrap. If it struck while a
   * class was initialised, only a LinkageError's message tells. This allocates nothing.
   */
  public static boolean isOutOfMemory(Throwable failure) {
    Throwable cause = failure;
    for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError
          || (cause instanceof LinkageError
              && String.valueOf(cause.getMessage()).contains("OutOfMemoryError"))) {
        return true;
      }
    }
    return false;
  }

  public static FailureMessage of(Throwable failure) {
    if (!isOutOfMemory(failure)) {
      return new FailureMessage(
          "internal error: " + failure,
          "This is a bug in Inquest or in a plug-in. Please report it, with the input and the trace"
              + " on standard error.");
    }
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new FailureMessage(
        "out of memory, with a limit of " + megabytes + " MB",
        "Allow more, as with INQUEST_JAVA_OPTS=-Xmx"
            + (2 * megabytes / 1024 + 1)
            + "g. Or ask for less: a smaller value of "
            + Option.mention("count")
            + ", or fewer suspects by "
            + Option.mention("background")
            + ".");
  }
}
