package dev.inquest.owl.internal.files.text;

import dev.inquest.text.TextEdits;
import java.util.regex.Pattern;

/** Lines new text up with the text that it is put into. */
public final class Margins {
  private static final Pattern REST_OF_LINE =
      Pattern.compile("[ \\t]*+(#.*|<!--.*-->[ \\t]*+)?(\\R|\\z)");

  private Margins() {}

  /** Returns blanks that reach from the start of a line to an offset in it. */
  public static String at(String text, int offset) {
    int start = offset;
    while (start > 0 && "\r\n".indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    // A file may be one long line.
    return offset - start > 120 ? "" : text.substring(start, offset).replaceAll("\\S", " ");
  }

  /** Puts lines after an offset, and after the comment at the end of its line. */
  public static void insertAfter(String text, int offset, String lines, TextEdits edits) {
    if (REST_OF_LINE.matcher(text).region(offset, text.length()).lookingAt()) {
      edits.insertLinesBelow(offset, lines);
    } else if (!lines.isEmpty()) {
      edits.replace(offset, offset, " " + lines.strip());
    }
  }
}
