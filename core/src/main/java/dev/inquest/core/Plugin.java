package dev.inquest.core;

/**
 * A service that users choose by name. A jar lists its plug-ins, of whatever kinds, in {@code
 * META-INF/services/dev.inquest.core.Plugin}. {@link java.util.ServiceLoader} makes every plug-in
 * of a kind at once, so a constructor should do no work. One instance may serve many threads.
 */
public interface Plugin {
  /** Returns the name, in lower case with hyphens. */
  String name();

  /** Returns one line for the list of plug-ins. */
  default String description() {
    return "";
  }

  /** Returns its rank when the user names none of its kind: the highest is taken. */
  default int priority() {
    return 0;
  }
}
