package dev.inquest.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets in a text into lines, counted from 1, and back. CR, LF and CRLF end a line. */
public final class LineIndex {
  private final int[] starts;
  private final int length;

  public LineIndex(String text) {
    length = text.length();
    IntStream.Builder found = IntStream.builder().add(0);
    for (int at = 0; at < length; at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        found.add(at + 1);
      }
    }
    starts = found.build().toArray();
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
