package dev.inquest.owl.internal.alignment;

import java.util.Comparator;
import java.util.List;

/** A stretch of a file's text, from {@code start} to just before {@code end}. */
record Extent(int start, int end) {
  /** Takes in the indentation and the line end, where nothing else shares those lines. */
  Extent wholeLines(String text) {
    int from = start;
    while (from > 0 && isPadding(text.charAt(from - 1))) {
      from--;
    }
    int to = end;
    while (to < text.length() && isPadding(text.charAt(to))) {
      to++;
    }
    boolean alone =
        (from == 0 || isLineEnd(text.charAt(from - 1)))
            && to < text.length()
            && isLineEnd(text.charAt(to));
    return alone ? new Extent(from, to + (text.startsWith("\r\n", to) ? 2 : 1)) : this;
  }

  /** Returns a text without some extents, which must not overlap in part. */
  static String cut(String text, List<Extent> extents) {
    StringBuilder rest = new StringBuilder();
    int at = 0;
    for (Extent extent : extents.stream().sorted(Comparator.comparingInt(Extent::start)).toList()) {
      rest.append(text, at, Math.max(at, extent.start));
      at = Math.max(at, extent.end);
    }
    return rest.append(text, at, text.length()).toString();
  }

  private static boolean isPadding(char c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
