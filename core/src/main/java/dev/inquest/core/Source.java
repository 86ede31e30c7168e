package dev.inquest.core;

/**
 * Where a sentence or an error stands.
 *
 * @param file the file as the user named it, or another origin such as an option; may be empty
 * @param line counted from 1; 0 where it is not known
 */
public record Source(String file, int line) {
  /** For what stands in no file, such as a consequence. */
  public static final Source NONE = new Source("", 0);

  public static Source of(String file) {
    return new Source(file, 0);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
