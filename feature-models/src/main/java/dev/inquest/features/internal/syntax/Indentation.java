package dev.inquest.features.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.util.ArrayDeque;
import java.util.Deque;

/** Turns the indentation of a file's lines, one after the other, into depths in a tree. */
public final class Indentation {
  private final Deque<Integer> widths = new ArrayDeque<>();
  private final int deepest;
  private char unit;
  private int firstLine;

  public Indentation(int deepest) {
    this.deepest = deepest;
  }

  /** Returns the depth, from 0, of the line that starts with these tabs or spaces. */
  public int depth(String margin, Source place) {
    if (unit == 0 && !margin.isEmpty()) {
      unit = margin.charAt(0);
      firstLine = place.line();
    }
    if (margin.chars().anyMatch(c -> c != unit)) {
      throw new InputException(
          place,
          "tabs and spaces are mixed in the indentation: line "
              + firstLine
              + " starts with a "
              + (unit == '\t' ? "tab, and this one has spaces" : "space, and this one has a tab"),
          "Indent the whole file with tabs, or the whole file with spaces.");
    }
    int outer = widths.size();
    while (!widths.isEmpty() && widths.element() > margin.length()) {
      widths.pop();
    }
    if (widths.isEmpty() || widths.element() < margin.length()) {
      if (widths.size() < outer) {
        throw new InputException(
            place,
            "this line is indented like none of those above it",
            "Line it up with the lines that it belongs beside.");
      }
      widths.push(margin.length());
    }
    if (widths.size() > deepest + 1) {
      throw PlainFormulas.tooDeep().at(place);
    }
    return widths.size() - 1;
  }
}
