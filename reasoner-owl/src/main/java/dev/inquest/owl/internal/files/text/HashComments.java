package dev.inquest.owl.internal.files.text;

/** The comments of Turtle, functional and Manchester syntax. */
public final class HashComments {
  private HashComments() {}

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
