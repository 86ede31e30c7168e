package dev.inquest.sat.internal.dimacs;

import dev.inquest.text.TextEdits;
import java.util.BitSet;

/** Finds the text that goes with removed clauses, several of which may share a line. */
final class ClauseCutter {
  private final String text;
  private final BitSet cut = new BitSet();

  ClauseCutter(String text) {
    this.text = text;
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

  /** Hands the cuts over. None spans {@code insertion}, so that text can still be put there. */
  void addTo(TextEdits edits, int insertion) {
    for (int from = cut.nextSetBit(0), to; from >= 0; from = cut.nextSetBit(to)) {
      to = Math.min(cut.nextClearBit(from), from < insertion ? insertion : text.length());
      edits.replace(from, to, "");
    }
  }
}
