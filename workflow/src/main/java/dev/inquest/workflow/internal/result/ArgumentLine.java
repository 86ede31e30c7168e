package dev.inquest.workflow.internal.result;

import java.util.ArrayList;
import java.util.List;

/**
 * One sentence of an explanation, in its place in the argument.
 *
 * @param depth one more than that of the line above it which it carries on from; else 0
 * @param pieces its text, cut so that every second piece is a part that matters; one piece if
 *     nothing is marked
 */
public record ArgumentLine(SentenceView sentence, int depth, List<String> pieces) {
  /** A long chain must not run off the page. */
  private static final int DEEPEST_INDENT = 8;

  public int indent() {
    return Math.min(depth, DEEPEST_INDENT);
  }

  public boolean isMarked() {
    return pieces.size() > 1;
  }

  /** Marks the parts, or nothing if it is not certain where in the text one of them stands. */
  static ArgumentLine of(SentenceView sentence, int depth, List<String> parts) {
    String text = sentence.text();
    ArgumentLine plain = new ArgumentLine(sentence, depth, List.of(text));
    List<int[]> spans = new ArrayList<>();
    for (String part : parts) {
      int start = Argument.find(part, text, 0);
      if (start < 0 || Argument.find(part, text, start + 1) >= 0) {
        return plain;
      }
      spans.add(new int[] {start, start + part.length()});
    }
    spans.sort((a, b) -> Integer.compare(a[0], b[0]));
    List<String> pieces = new ArrayList<>();
    int done = 0;
    for (int[] span : spans) {
      if (span[0] < done) {
        return plain;
      }
      pieces.add(text.substring(done, span[0]));
      pieces.add(text.substring(span[0], span[1]));
      done = span[1];
    }
    pieces.add(text.substring(done));
    return new ArgumentLine(sentence, depth, pieces);
  }
}
