package dev.inquest.owl.internal.files.text;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns offsets in a text into lines, counted from 1, and back. */
public final class Lines {
  private static final Pattern END = Pattern.compile("\r\n|\r|\n");

  private final int[] starts;
  private final int length;

  public Lines(String text) {
    starts =
        IntStream.concat(IntStream.of(0), END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
    length = text.length();
  }

  public int at(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns where a line starts; past the last line, that is the end of the text. */
  public int start(int line) {
    return line <= starts.length ? starts[line - 1] : length;
  }

  /** Returns the first offset from here on that is neither white space nor in a # comment. */
  public static int afterComments(String text, int from) {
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
