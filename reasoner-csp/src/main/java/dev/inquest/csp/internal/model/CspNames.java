package dev.inquest.csp.internal.model;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How the names of variables and symbols are typed. */
public final class CspNames {
  /** A name that needs no quotes, such as {@code x} or {@code x[1][2]}. */
  public static final Pattern PLAIN =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+(?:\\[\\w++])*+");

  private static final Set<String> KEYWORDS =
      Set.of("not", "and", "or", "xor", "in", "notin", "true", "false");

  private CspNames() {}

  public static boolean isKeyword(String word) {
    return KEYWORDS.contains(word.toLowerCase(Locale.ROOT));
  }

  public static String typed(String name) {
    return PLAIN.matcher(name).matches() && !isKeyword(name)
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
