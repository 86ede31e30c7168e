package dev.inquest.text;

import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the comment that stands with a line: the comment lines right above it, and the one at its
 * end. The file is split at the first look-up. Thread-safe.
 */
public final class LineComments implements Function<Source, String> {
  private final Input input;
  private final UnaryOperator<String> commentOf;
  private @Nullable List<String> lines;

  /**
   * Prepares the look-up.
   *
   * @param commentOf gives the end of a line from its comment mark on, or an empty text
   */
  public LineComments(Input input, UnaryOperator<String> commentOf) {
    this.input = input;
    this.commentOf = commentOf;
  }

  @Override
  public synchronized String apply(Source place) {
    if (!place.file().equals(input.name())) {
      return "";
    }
    if (lines == null) {
      lines = input.text().lines().toList();
    }
    if (place.line() < 1 || place.line() > lines.size()) {
      return "";
    }
    Deque<String> parts = new ArrayDeque<>();
    for (int i = place.line() - 1; i >= 0; i--) {
      String line = lines.get(i);
      String comment = commentOf.apply(line).strip();
      boolean alone = !comment.isEmpty() && line.strip().length() == comment.length();
      if (!alone && i < place.line() - 1) {
        break;
      }
      // A rule of dashes, or a mark by itself, says nothing.
      String text = comment.replaceFirst("^(#+|/+|.)", "").strip();
      if (text.codePoints().anyMatch(Character::isLetterOrDigit)) {
        parts.addFirst(text);
      }
    }
    return String.join(" ", parts);
  }
}
