package dev.inquest.owl.internal.files.text;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The comments of Turtle, functional and Manchester syntax. */
public final class HashComments {
  private static final Pattern QUOTED_OR_COMMENT =
      Pattern.compile(
          "(?s)(\"\"\"|''').*?(?<!\\\\)\\1|\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<!\\w)'[^'\\r\\n]*+'"
              + "|<[^<>\\s]*+>|(?<![^\\s(),;\\[\\]>\"])(#[^\\r\\n]*+)");

  private HashComments() {}

  /** Returns the comments in a stretch of text, each followed by {@code lineBreak}. */
  public static String in(String text, int start, int end, String lineBreak) {
    return QUOTED_OR_COMMENT
        .matcher(text.substring(start, end))
        .results()
        .filter(found -> found.group(2) != null)
        .map(found -> found.group(2) + lineBreak)
        .collect(Collectors.joining());
  }

  /** Returns the first offset from here on that is neither white space nor in a # comment. */
  public static int skip(String text, int from) {
    boolean comment = false;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      comment = c == '#' || (comment && c != '\n' && c != '\r');
      if (!comment && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        return at;
      }
    }
    return text.length();
  }
}
