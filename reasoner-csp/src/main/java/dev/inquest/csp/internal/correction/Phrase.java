package dev.inquest.csp.internal.correction;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;

/** The text of a constraint as its words. An edit leaves the rest of it as it was written. */
final class Phrase {
  final Language language;
  final String text;
  private final List<MatchResult> words;

  /** For each word, the position of the bracket that is open around it, or -1. */
  private final int[] around;

  private final int[] depth;

  Phrase(Language language, String text) {
    this.language = language;
    this.text = text;
    words = language.word.matcher(text).results().toList();
    around = new int[words.size()];
    depth = new int[words.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < words.size(); i++) {
      if (is(i, ") ] }")) {
        open.poll();
      }
      around[i] = open.isEmpty() ? -1 : open.element();
      depth[i] = open.size();
      if (is(i, "( [ {")) {
        open.push(i);
      }
    }
  }

  int size() {
    return words.size();
  }

  /** Returns a word, or an empty one beyond either end. */
  String at(int i) {
    return i >= 0 && i < size() ? words.get(i).group() : "";
  }

  /** Tells whether a word is one of these, which have spaces between them. */
  boolean is(int i, String choices) {
    return (" " + choices + " ").contains(" " + at(i) + " ");
  }

  boolean isNumber(int i) {
    return at(i).matches("\\d{1,9}");
  }

  boolean isName(int i) {
    return at(i).matches("[\\p{L}_\"'].*") && level(i) == Integer.MAX_VALUE;
  }

  int level(int i) {
    return language.level(at(i));
  }

  /** Tells whether a word stands in the index of an array. */
  boolean isInIndex(int i) {
    int open = around[i];
    return is(open, "[") && (isName(open - 1) || is(open - 1, "]"));
  }

  /** Tells whether a word stands between the ranges of a loop and its start. */
  boolean isInRanges(int i) {
    if (language == Language.MINIZINC) {
      int open = around[i];
      return is(open, "(") && is(open + 2, "in ,") && is(closing(open) + 1, "(");
    }
    int j = i;
    while (j < size()
        && depth[j] >= depth[i]
        && !(depth[j] == depth[i] && is(j, ": forall exists"))) {
      j++;
    }
    return language == Language.OWN && is(j, ":") && depth[j] == depth[i];
  }

  int closing(int open) {
    int i = open + 1;
    while (i < size() && depth[i] > depth[open]) {
      i++;
    }
    return i;
  }

  /** Returns the far end of an operator's operand: to its left for -1, and to its right for 1. */
  int operand(int operator, int direction) {
    int i = operator + direction;
    while (i >= 0
        && i < size()
        && (depth[i] > depth[operator]
            || (depth[i] == depth[operator] && (level(i) > level(operator) || isSign(i))))) {
      i += direction;
    }
    return i - direction;
  }

  /** Tells whether a word is a minus that subtracts from nothing. */
  boolean isSign(int i) {
    return is(i, "-")
        && (language == Language.XCSP3
            || !(isName(i - 1) || isNumber(i - 1) || is(i - 1, ") ] }")));
  }

  /** Returns the positions of such words, those in fewer brackets first. */
  List<Integer> find(IntPredicate wanted, int most) {
    return IntStream.range(0, size())
        .filter(wanted)
        .boxed()
        .sorted(Comparator.comparingInt(i -> depth[i]))
        .limit(most)
        .toList();
  }

  /** Returns the text from one word to another, both included. */
  String text(int first, int last) {
    return text.substring(words.get(first).start(), words.get(last).end());
  }

  /** Returns the text with another in place of these words. */
  String with(int first, int last, String instead) {
    return text.substring(0, words.get(first).start())
        + instead
        + text.substring(words.get(last).end());
  }

  /** Returns the text without these words, and without the space on one side of them. */
  String without(int first, int last) {
    boolean closes = last + 1 == size() || is(last + 1, ") ] } ,");
    int from = closes && first > 0 ? words.get(first - 1).end() : words.get(first).start();
    return text.substring(0, from)
        + text.substring(closes ? words.get(last).end() : words.get(last + 1).start());
  }
}
