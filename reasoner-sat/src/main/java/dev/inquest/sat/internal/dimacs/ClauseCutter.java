package dev.inquest.sat.internal.dimacs;

import dev.inquest.text.TextEdits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the text that goes with removed clauses, several of which may share a line. */
final class ClauseCutter {
  private final String text;
  private final BitSet cut = new BitSet();

  ClauseCutter(String text) {
    this.text = text;
  }

  /**
   * Puts lines in place of the clauses of one sentence. Those of a group that do not change stay.
   *
   * @param labelled whether a clause starts with a weight or a group, which the lines then get
   */
  void replace(List<Cnf.Clause> old, List<String> lines, boolean labelled, TextEdits edits) {
    Set<String> unchanged = new HashSet<>();
    Set<String> wanted = new HashSet<>(lines);
    List<Cnf.Clause> gone = new ArrayList<>();
    for (Cnf.Clause clause : old) {
      String line =
          IntStream.of(clause.literals).mapToObj(n -> n + " ").collect(Collectors.joining()) + "0";
      if (!(clause.closed
          && clause.bound == null
          && wanted.contains(line)
          && unchanged.add(line))) {
        gone.add(clause);
      }
    }
    List<String> fresh = new ArrayList<>();
    lines.stream().filter(line -> !unchanged.remove(line)).forEach(fresh::add);
    if (!fresh.isEmpty()) {
      Cnf.Clause first = gone.isEmpty() ? old.get(0) : gone.get(0);
      String written = text.substring(first.from, first.to);
      String label = labelled ? written.split("[\\h\\v]", 2)[0] + " " : "";
      String all = label + String.join(edits.lineEnd() + label, fresh);
      if (gone.isEmpty()) {
        edits.replace(first.from, first.from, all + edits.lineEnd());
        return;
      }
      int next = skipBlanks(first.to);
      boolean shared = next < text.length() && !DimacsTokens.isBreak(text.charAt(next));
      // The first character is not cut, so that its line stays.
      edits.replace(first.from, first.from + 1, all + (shared ? " " : ""));
      cut.set(first.from + 1, skipBlanks(first.from + 1));
      cutNumbers(first.from + 1, gone.remove(0).to);
    }
    gone.forEach(clause -> cutNumbers(clause.from, clause.to));
  }

  /** Cuts the numbers of a clause, and the lines that this empties. Comments between them stay. */
  private void cutNumbers(int from, int to) {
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
