package dev.inquest.core;

import dev.inquest.core.internal.Spelling;
import java.util.Collection;

/** Input that cannot be used. It says where, why, and what to do. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST = 2000;

  private final String file;
  private final int line;
  private final String problem;
  private final String remedy;
  private final boolean unknownName;

  /** For code that does not know the place; its caller adds that with {@link #at}. */
  public InputException(String problem, String remedy) {
    this(Source.NONE, problem, remedy);
  }

  /**
   * Makes the error {@code FILE:LINE: problem}.
   *
   * @param problem the cause, in lower case and with no full stop
   * @param remedy one or more whole sentences
   */
  public InputException(Source source, String problem, String remedy) {
    this(source, problem, remedy, false);
  }

  private InputException(Source source, String problem, String remedy, boolean unknownName) {
    super(
        (source.file().isEmpty() ? "" : source + ": ")
            + shortened(problem)
            + "\n"
            + shortened(remedy));
    this.file = source.file();
    this.line = source.line();
    this.problem = shortened(problem);
    this.remedy = shortened(remedy);
    this.unknownName = unknownName;
  }

  /** A message quotes its input, in which one word can be as long as the file. */
  private static String shortened(String text) {
    if (text.length() <= LONGEST) {
      return text;
    }
    int kept = LONGEST / 8;
    return text.substring(0, kept) + " ... " + text.substring(text.length() - kept);
  }

  /** Returns the error for a name that is not among {@code known}; it offers the nearest ones. */
  public static InputException unknown(String kind, String name, Collection<String> known) {
    String problem = "unknown " + kind + " '" + name + "'";
    if (known.isEmpty()) {
      return unknown(problem, "There is no " + kind + " to choose here.");
    }
    return unknown(
        problem,
        known.size() <= 12
            ? "Use one of: " + String.join(", ", known) + "."
            : "Check the spelling. The nearest are: "
                + String.join(", ", Spelling.nearest(name, known, 3))
                + ".");
  }

  /** Returns the error for a name that is not known, in the caller's own words. */
  public static InputException unknown(String problem, String remedy) {
    return new InputException(Source.NONE, problem, remedy, true);
  }

  /** Returns this error placed at {@code source}, unless it has a place already. */
  public InputException at(Source source) {
    return file.isEmpty() ? new InputException(source, problem, remedy, unknownName) : this;
  }

  /** Tells a name that is not known from text that is malformed. */
  public boolean isUnknownName() {
    return unknownName;
  }

  public Source source() {
    return new Source(file, line);
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }
}
