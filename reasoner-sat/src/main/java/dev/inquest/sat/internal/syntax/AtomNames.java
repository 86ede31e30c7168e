package dev.inquest.sat.internal.syntax;

import java.util.Locale;
import java.util.Set;

/** Which names can be typed as they are, and how the others are quoted. */
public final class AtomNames {
  private static final Set<String> RESERVED =
      Set.of("not", "and", "xor", "or", "true", "false", "0", "1");

  private AtomNames() {}

  /** Returns a name as a user types it. */
  public static String typed(String name) {
    return endOfWord(name, 0) == name.length() && !RESERVED.contains(name.toLowerCase(Locale.ROOT))
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Returns where the word that starts at {@code from} ends; {@code from} if none starts there. */
  static int endOfWord(String text, int from) {
    int at = from;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (!(Character.isLetterOrDigit(c) || c == '_' || (at > from && continuesWord(c)))) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  private static boolean continuesWord(int c) {
    int type = Character.getType(c);
    return c == '.'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.OTHER_NUMBER;
  }
}
