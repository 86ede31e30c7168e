package dev.inquest.owl.internal.files.text;

import dev.inquest.text.TextEdits;
import java.util.List;
import java.util.Set;

/** A stretch of text with a list of parts, any of which can go together with its separator. */
public record RemovableSpan(int start, int end, List<RemovableSpan> parts) {
  public RemovableSpan(int start, int end) {
    this(start, end, List.of());
  }

  /** Tells whether this is among the removed, or all its parts are. */
  boolean isGone(Set<RemovableSpan> removed) {
    return parts.isEmpty()
        ? removed.contains(this)
        : parts.stream().allMatch(part -> part.isGone(removed));
  }

  /** Cuts this with its lines if it is gone, and else those of its parts that are. */
  public void prune(String text, Set<RemovableSpan> removed, TextEdits edits) {
    if (isGone(removed)) {
      edits.cutWithLines(start, end);
      return;
    }
    int kept = parts.size() - 1;
    while (kept >= 0 && parts.get(kept).isGone(removed)) {
      kept--;
    }
    for (int i = 0; i <= kept; i++) {
      RemovableSpan part = parts.get(i);
      if (part.isGone(removed)) {
        edits.cutWithLines(part.start, afterSeparator(text, part.end));
      } else {
        part.prune(text, removed, edits);
      }
    }
    if (kept < parts.size() - 1) {
      edits.replace(parts.get(kept).end, parts.get(parts.size() - 1).end, "");
    }
  }

  /** Returns where the comma or semicolon that follows an offset ends, with its blanks. */
  private static int afterSeparator(String text, int offset) {
    int at = HashComments.skip(text, offset);
    if (!text.startsWith(",", at) && !text.startsWith(";", at)) {
      return offset;
    }
    do {
      at++;
    } while (text.startsWith(" ", at) || text.startsWith("\t", at));
    return at;
  }
}
