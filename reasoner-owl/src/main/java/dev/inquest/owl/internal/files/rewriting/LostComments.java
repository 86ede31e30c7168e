package dev.inquest.owl.internal.files.rewriting;

import dev.inquest.owl.internal.files.text.Margins;
import dev.inquest.owl.internal.files.text.OntologyDialect;
import dev.inquest.text.TextEdits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Keeps the comments that stand inside what a repair cuts or writes over. */
final class LostComments {
  /** In both, the last group is a comment, and the rest is what may look as if it held one. */
  private static final Pattern XML = Pattern.compile("(?s)<!\\[CDATA\\[.*?]]>|(<!--.*?-->)");

  private static final Pattern HASH =
      Pattern.compile(
          "(?s)\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3}|'{3}.*?'{3}|\"(?:[^\"\\\\]++|\\\\.)*+\""
              + "|(?<!\\w)'[^'\\r\\n]*+'|<[^<>\\s]*+>|(?<![^\\s(),;\\[\\]>\"])(#[^\\r\\n]*+)");

  private LostComments() {}

  /** Puts each such comment where the edit begins that would lose it. */
  static void keep(String text, OntologyDialect dialect, TextEdits edits) {
    if (dialect == OntologyDialect.OBO) {
      return; // Its comments belong to lines, and go with these.
    }
    Pattern pattern = dialect.isXml() ? XML : HASH;
    Map<String, Integer> left = new HashMap<>();
    List<MatchResult> covered = new ArrayList<>();
    comments(pattern, edits.apply())
        .forEach(comment -> left.merge(comment.group(), 1, Integer::sum));
    for (MatchResult comment : comments(pattern, text)) {
      if (edits.startOfEditOver(comment.start()).isPresent()) {
        covered.add(comment);
      } else {
        left.merge(comment.group(), -1, Integer::sum);
      }
    }
    for (MatchResult comment : covered) {
      // One that is still there has moved with its element.
      if (left.merge(comment.group(), -1, Integer::sum) < 0) {
        int at = edits.startOfEditOver(comment.start()).orElseThrow();
        boolean touches = at > 0 && !Character.isWhitespace(text.charAt(at - 1));
        String margin = text.substring(at, comment.start()).replaceFirst("(?s)[^ \\t].*", "");
        edits.replace(
            at,
            at,
            (touches ? " " : margin) + comment.group() + edits.lineEnd() + Margins.at(text, at));
      }
    }
  }

  private static List<MatchResult> comments(Pattern pattern, String text) {
    return pattern.matcher(text).results().filter(found -> found.group(1) != null).toList();
  }
}
