package dev.inquest.csp.internal.correction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The signs of a language in which constraints are written, as far as edits need them. */
public enum Language {
  OWN(
      "",
      "= != <= < >= >",
      "!",
      Map.of("&", "|", "|", "&", "<->", "->", "->", "<->", "forall", "exists", "exists", "forall"),
      ", : where",
      "<-> <=> ↔",
      "-> => →",
      "| || or ∨",
      "xor ^",
      "& && and ∧"),
  MINIZINC(
      "'[^']*+'|/\\\\|\\\\/|<-(?!>)|::|\\+\\+|",
      "= != <= < >= >",
      "not ",
      Map.of(
          "/\\", "\\/", "\\/", "/\\", "<->", "->", "->", "<->", "forall", "exists", "exists",
          "forall"),
      ", : ; | :: where if then else elseif endif",
      "<->",
      "-> <-",
      "\\/",
      "xor",
      "/\\"),
  /** An element. A tag is one word. */
  XCSP3("<[^<>]*+>|", "eq ne le lt ge gt", "", Map.of("and", "or", "or", "and", "iff", "imp"), ",");

  /** Operators up to this level are connectives. At level 0 stands what parts expressions. */
  static final int CONNECTIVE = 5;

  static final int COMPARISON = 6;
  static final int SUM = 7;

  private static final Map<String, String> SYNONYMS =
      Map.of("==", "=", "≠", "!=", "≤", "<=", "≥", ">=");

  final Pattern word;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> comparisons;

  final String not;

  /** What is written by mistake for what. */
  @SuppressWarnings("ImmutableEnumChecker")
  final Map<String, String> confusions;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Map<String, Integer> levels;

  Language(
      String words,
      String comparisons,
      String not,
      Map<String, String> confusions,
      String... loosestFirst) {
    word =
        Pattern.compile(
            words
                + "\"(?:[^\"\\\\]|\\\\.)*+\"|%(?:\\d++|\\.\\.\\.)|[\\p{L}\\p{M}\\p{N}_]++"
                + "|<[-=]>|[-=]>|[<>=!]=|&&|\\|\\||\\.\\.|\\S");
    this.comparisons = List.of(comparisons.split(" "));
    this.not = not;
    this.confusions = Map.copyOf(confusions);
    Map<String, Integer> bySign = new HashMap<>();
    for (int level = 0; level < loosestFirst.length; level++) {
      for (String sign : loosestFirst[level].split(" ", -1)) {
        bySign.put(sign, level);
      }
    }
    levels = Map.copyOf(bySign);
  }

  /** Returns the comparisons: equal, unequal, at most, less, at least, greater. */
  List<String> comparisons() {
    return comparisons;
  }

  /** Returns a word's position among the {@link #comparisons}, or -1. */
  int comparison(String word) {
    return comparisons.indexOf(SYNONYMS.getOrDefault(word, word));
  }

  /** Returns how tightly a word binds. One that is no operator binds tightest. */
  int level(String word) {
    if (this == XCSP3) {
      return word.startsWith("<") ? 0 : levels.getOrDefault(word, Integer.MAX_VALUE);
    }
    if (comparison(word) >= 0 || word.equals("in") || word.equals("notin")) {
      return COMPARISON;
    }
    return word.equals("+") || word.equals("-")
        ? SUM
        : levels.getOrDefault(word, Integer.MAX_VALUE);
  }
}
