package dev.inquest.sat.internal.dimacs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes to a text, all given by offsets in the original. */
final class Edits {
  private final String text;
  private final String lineEnd;
  private final BitSet cut = new BitSet();
  private final Map<Integer, String> inserted = new HashMap<>();
  private final Map<Integer, List<String>> lines = new HashMap<>();

  Edits(String text, String lineEnd) {
    this.text = text;
    this.lineEnd = lineEnd;
  }

  void replace(int from, int to, String replacement) {
    cut.set(from, to);
    inserted.put(from, replacement);
  }

  /** Inserts whole lines at an offset, and breaks the line there if it has to. */
  void insertLines(int at, List<String> more) {
    if (!more.isEmpty()) {
      lines.computeIfAbsent(at, unused -> new ArrayList<>()).addAll(more);
    }
  }

  /** Cuts the numbers of a clause, and the lines that this empties. Comments between them stay. */
  void cutNumbers(int from, int to) {
    int start = from;
    while (start < to) {
      start = skipBlanks(start);
      int end = start;
      while (end < to && !DimacsTokens.isBreak(text.charAt(end))) {
        end++;
      }
      if (end > start && Character.toLowerCase(text.charAt(start)) != 'c') {
        cut.set(start, skipBlanks(end));
        cutLineIfEmpty(start, skipBlanks(end));
      }
      start = end + 1;
    }
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < text.length() && DimacsTokens.isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private void cutLineIfEmpty(int from, int to) {
    if (to < text.length() && !DimacsTokens.isBreak(text.charAt(to))) {
      return;
    }
    int start = from;
    for (; start > 0 && !DimacsTokens.isBreak(text.charAt(start - 1)); start--) {
      if (!cut.get(start - 1) && !DimacsTokens.isBlank(text.charAt(start - 1))) {
        return;
      }
    }
    cut.set(start, Math.min(text.length(), to + (text.startsWith("\r\n", to) ? 2 : 1)));
  }

  String apply() {
    BitSet marks = new BitSet();
    inserted.keySet().forEach(marks::set);
    lines.keySet().forEach(marks::set);
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at <= text.length(); at++) {
      if (marks.get(at)) {
        out.append(inserted.getOrDefault(at, ""));
        for (String line : lines.getOrDefault(at, List.of())) {
          boolean atLineStart = out.isEmpty() || DimacsTokens.isBreak(out.charAt(out.length() - 1));
          out.append(atLineStart ? "" : lineEnd).append(line).append(lineEnd);
        }
      }
      if (at < text.length() && !cut.get(at)) {
        out.append(text.charAt(at));
      }
    }
    return out.toString();
  }
}
