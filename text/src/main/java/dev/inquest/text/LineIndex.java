package dev.inquest.text;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns offsets in a text into lines, counted from 1, and back. CR, LF and CRLF end a line. */
public final class LineIndex {
  private static final Pattern END = Pattern.compile("\r\n|\r|\n");

  private final int[] starts;
  private final int length;

  public LineIndex(String text) {
    starts =
        IntStream.concat(IntStream.of(0), END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
    length = text.length();
  }

  /** Returns the line in which an offset lies. */
  public int at(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns where a line starts; past the last line, that is the end of the text. */
  public int start(int line) {
    return line <= starts.length ? starts[line - 1] : length;
  }
}
