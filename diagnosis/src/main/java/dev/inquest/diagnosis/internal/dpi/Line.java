package dev.inquest.diagnosis.internal.dpi;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.diagnosis.internal.input.Quotes;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a {@code .dpi} file.
 *
 * @param raw as it stands in the file, with its line end
 * @param content without the comment and the spaces around it, and with plain spaces inside
 * @param start where the content starts in {@code raw}
 * @param section in lower case; empty above the first one
 */
record Line(Source source, String raw, String content, int start, String section) {
  private static final Pattern INCLUDE =
      Pattern.compile("@include(?: +(.*))?", Pattern.CASE_INSENSITIVE);
  private static final Pattern HEADING = Pattern.compile("\\[ *+([\\p{L}_-]++) *+]");

  /** Reads the line that follows one of the section {@code above}. */
  static Line of(Source source, String raw, String above) {
    String plain = Quotes.plainSpaces(raw);
    String code = plain.substring(0, Quotes.commentStart(plain));
    String content = code.strip();
    Matcher heading = HEADING.matcher(content);
    String section = heading.matches() ? heading.group(1).toLowerCase(Locale.ROOT) : above;
    return new Line(source, raw, content, code.indexOf(content), section);
  }

  /** Returns the comment of a line, with its mark. A sentence that is commented out is none. */
  static String comment(String raw) {
    String comment = raw.substring(Quotes.commentStart(Quotes.plainSpaces(raw)));
    return comment.contains(":=") ? "" : comment;
  }

  boolean isHeading() {
    return content.startsWith("[") && HEADING.matcher(content).matches();
  }

  boolean isInclude() {
    return content.startsWith("@") && INCLUDE.matcher(content).matches();
  }

  boolean isInTests() {
    return DpiOutline.TESTS.contains(section);
  }

  Statement statement() {
    return reading(() -> Statement.of(content));
  }

  /** Returns the path of an include, as written but without quotes. */
  Path included() {
    String path = content.substring("@include".length()).strip();
    if (path.length() >= 2 && Quotes.mask(path).matches("_+") && path.matches("[\"'].*")) {
      path = path.substring(1, path.length() - 1);
    }
    try {
      if (!path.isEmpty()) {
        return Path.of(path);
      }
    } catch (InvalidPathException e) {
      throw new InputException(source, "this is no path: " + e.getReason(), "Correct the path.");
    }
    throw new InputException(source, "@include names no file", "Write '@include PATH'.");
  }

  /** Returns the raw line with other content, and the same indent, comment and line end. */
  String with(String changed) {
    return raw.substring(0, start) + changed + raw.substring(start + content.length());
  }

  /** Runs a step whose errors belong to this line. */
  <T> T reading(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e.at(source);
    }
  }
}
