package dev.inquest.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * Changes to a text, each given by offsets into the original, so that a repair leaves the rest of a
 * file as it was. Insertions at one offset keep their order. An edit that begins inside a replaced
 * stretch has no effect.
 */
public final class TextEdits {
  private record Edit(int start, int end, String replacement, boolean beginsLine) {}

  private final String text;
  private final String lineEnd;
  private final List<Edit> edits = new ArrayList<>();

  /** Begins with no change. Inserted lines will end with {@code lineEnd}. */
  public TextEdits(String text, String lineEnd) {
    this.text = text;
    this.lineEnd = lineEnd;
  }

  public String lineEnd() {
    return lineEnd;
  }

  /** Replaces the text from {@code start} up to {@code end}; if they are equal, it inserts. */
  public void replace(int start, int end, String replacement) {
    Objects.checkFromToIndex(start, end, text.length());
    edits.add(new Edit(start, end, replacement, false));
  }

  /** Cuts a stretch. If it has its lines to itself, its indentation and line end go with it. */
  public void cutWithLines(int start, int end) {
    int from = start - indentation(start).length();
    int to = end;
    while (to < text.length() && isBlank(text.charAt(to))) {
      to++;
    }
    if (beginsLine(text, from) && (to == text.length() || beginsLine(text, to + 1))) {
      replace(from, nextLine(to), "");
    } else {
      replace(start, end, "");
    }
  }

  /** Puts whole lines before an offset, and breaks the line there if it has to. */
  public void insertLines(int offset, String lines) {
    int indented = offset - indentation(offset).length();
    putLines(beginsLine(text, indented) ? indented : offset, lines);
  }

  private void putLines(int at, String lines) {
    if (!lines.isEmpty()) {
      edits.add(new Edit(at, at, String.join(lineEnd, lines.lines().toList()) + lineEnd, true));
    }
  }

  /** Puts whole lines below the line of an offset, even if that line is cut. */
  public void insertLinesBelow(int offset, String lines) {
    putLines(nextLine(offset), lines);
  }

  /** Returns the spaces and tabs that stand right before an offset. */
  public String indentation(int offset) {
    int at = offset;
    while (at > 0 && isBlank(text.charAt(at - 1))) {
      at--;
    }
    return text.substring(at, offset);
  }

  /** Returns where the stretch begins that an offset is cut or replaced with, if there is one. */
  public OptionalInt startOfEditOver(int offset) {
    return edits.stream()
        .filter(edit -> edit.start <= offset && offset < edit.end)
        .mapToInt(Edit::start)
        .min();
  }

  /** Returns the edited text. */
  public String apply() {
    return apply(0, text.length());
  }

  /** Returns a stretch of the text, with the edits that lie in it. */
  public String apply(int from, int to) {
    edits.sort(
        Comparator.comparingInt(Edit::start)
            .thenComparingInt(edit -> edit.end == edit.start ? Integer.MIN_VALUE : -edit.end));
    StringBuilder out = new StringBuilder();
    int copied = from;
    for (Edit edit : edits) {
      if (edit.start >= copied && edit.end <= to) {
        out.append(text, copied, edit.start);
        out.append(edit.beginsLine && !beginsLine(out, out.length()) ? lineEnd : "");
        out.append(edit.replacement);
        copied = edit.end;
      }
    }
    return out.append(text, copied, to).toString();
  }

  private int nextLine(int offset) {
    int at = offset;
    while (at < text.length() && !beginsLine(text, at + 1)) {
      at++;
    }
    return Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
  }

  private static boolean beginsLine(CharSequence text, int offset) {
    return offset == 0 || text.charAt(offset - 1) == '\n' || text.charAt(offset - 1) == '\r';
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
