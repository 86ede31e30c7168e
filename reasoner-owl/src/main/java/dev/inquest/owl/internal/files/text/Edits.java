package dev.inquest.owl.internal.files.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text, each given by offsets into the original. */
public final class Edits {
  private record Edit(int start, int end, String replacement) {}

  private final String text;
  private final String lineEnd;
  private final List<Edit> edits = new ArrayList<>();

  public Edits(String text, String lineEnd) {
    this.text = text;
    this.lineEnd = lineEnd;
  }

  public String lineEnd() {
    return lineEnd;
  }

  public void replace(int start, int end, String replacement) {
    edits.add(new Edit(start, end, replacement));
  }

  /** Takes in the indentation and the line end, if the stretch has its lines to itself. */
  public void cutWithLines(int start, int end) {
    int from = indentation(start);
    int to = afterBlanks(end);
    if (beginsLine(from) && (to == text.length() || isLineEnd(text.charAt(to)))) {
      replace(from, Math.min(text.length(), to + (text.startsWith("\r\n", to) ? 2 : 1)), "");
    } else {
      replace(start, end, "");
    }
  }

  /** Puts whole lines before an offset, with the line ends of the file. */
  public void insertLines(int offset, String lines) {
    boolean clear = beginsLine(indentation(offset));
    int at = clear ? indentation(offset) : offset;
    replace(
        at, at, (clear ? "" : lineEnd) + String.join(lineEnd, lines.lines().toList()) + lineEnd);
  }

  /** Puts a line after the one that ends at an offset, which may be cut. */
  public void insertAfter(int offset, String line) {
    insertLines(Math.min(text.length(), offset + (text.startsWith("\r\n", offset) ? 2 : 1)), line);
  }

  /** Returns where the comma or semicolon that follows an offset ends, with its blanks. */
  int afterSeparator(int offset) {
    int at = offset;
    boolean comment = false;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      comment = c == '#' || (comment && !isLineEnd(c));
      if (!comment && !Character.isWhitespace(c)) {
        return c == ',' || c == ';' ? afterBlanks(at + 1) : offset;
      }
    }
    return offset;
  }

  /** Returns a stretch with the edits that lie in it. An edit inside another has no effect. */
  public String apply(int from, int to) {
    edits.sort(
        Comparator.comparingInt(Edit::start)
            .thenComparingInt(edit -> edit.end == edit.start ? Integer.MIN_VALUE : -edit.end));
    StringBuilder out = new StringBuilder();
    int copied = from;
    for (Edit edit : edits) {
      if (edit.start >= copied && edit.end <= to) {
        out.append(text, copied, edit.start).append(edit.replacement);
        copied = edit.end;
      }
    }
    return out.append(text, copied, to).toString();
  }

  /** Returns where the blanks before an offset begin. */
  public int indentation(int offset) {
    int at = offset;
    while (at > 0 && " \t".indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }

  private int afterBlanks(int offset) {
    int at = offset;
    while (at < text.length() && " \t".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  private boolean beginsLine(int offset) {
    return offset == 0 || isLineEnd(text.charAt(offset - 1));
  }

  public static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
