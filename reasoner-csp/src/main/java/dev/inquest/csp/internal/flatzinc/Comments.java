package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.input.Input;
import dev.inquest.text.LineComments;
import dev.inquest.text.TextEdits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments of MiniZinc and FlatZinc. */
public final class Comments {
  private static final Pattern LINE_START = Pattern.compile("(?<=[\r\n])(?![\r\n])");
  private static final Pattern LINE_END = Pattern.compile("[ \t]*+(?:[%\r\n]|\\z)");
  private static final Pattern CODE =
      Pattern.compile("^(?:[^%\"]++|\"(?:[^\"\\\\]++|\\\\.)*+\"?)*+");

  private Comments() {}

  /** Turns a stretch of the text into comments. What follows on its last line moves down. */
  public static void commentOut(TextEdits edits, String text, int start, int end) {
    edits.replace(start, start, "% ");
    for (Matcher line = LINE_START.matcher(text).region(start, end); line.find(); ) {
      edits.replace(line.start(), line.start(), "% ");
    }
    if (!LINE_END.matcher(text).region(end, text.length()).lookingAt()) {
      edits.replace(end, end, edits.lineEnd());
    }
  }

  /** Puts a line after an item that ends here, and after the comment beside it. */
  public static void insertAfter(TextEdits edits, String text, int end, String line) {
    if (LINE_END.matcher(text).region(end, text.length()).lookingAt()) {
      edits.insertLinesBelow(end, line);
    } else {
      edits.insertLines(end, line);
    }
  }

  public static LineComments of(Input input) {
    return new LineComments(input, line -> CODE.matcher(line).replaceFirst(""));
  }
}
