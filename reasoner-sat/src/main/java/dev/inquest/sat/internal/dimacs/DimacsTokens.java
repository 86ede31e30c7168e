package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Walks over the blank-separated words of a text, and copies none of them unless asked. */
final class DimacsTokens {
  private static final int LONGEST_SHOWN = 30;
  private static final Pattern AMOUNT =
      Pattern.compile("\\+?\\d{1,40}(\\.\\d{1,40})?([eE][+-]?\\d{1,2})?");

  private final Input input;
  private final String text;
  private int from;
  private int to;
  private int line = 1;

  DimacsTokens(Input input, String text) {
    this.input = input;
    this.text = text;
  }

  static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || c == '\f'
        || c == 0xFEFF
        || (c > 0x7F && Character.isSpaceChar(c));
  }

  static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** Moves to the next word, if there is one. */
  boolean next() {
    while (!nextInLine()) {
      if (to == text.length()) {
        return false;
      }
      to += text.startsWith("\r\n", to) ? 2 : 1;
      line++;
    }
    return true;
  }

  /** Moves to the next word, if this line has one. */
  boolean nextInLine() {
    while (to < text.length() && isBlank(text.charAt(to))) {
      to++;
    }
    from = to;
    while (to < text.length() && !isBlank(text.charAt(to)) && !isBreak(text.charAt(to))) {
      to++;
    }
    return to > from;
  }

  /** Moves to the end of the line, and returns what stood between the word and there. */
  String restOfLine() {
    nextInLine();
    int start = from;
    int end = to;
    while (nextInLine()) {
      end = to;
    }
    return text.substring(start, end);
  }

  char first() {
    return text.charAt(from);
  }

  String word() {
    return text.substring(from, to);
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  int line() {
    return line;
  }

  /** Returns the word as an integer of either sign. */
  int integer() {
    boolean negative = first() == '-' || first() == '−';
    int start = negative || first() == '+' ? from + 1 : from;
    long value = 0;
    for (int at = start; at < to; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        throw notANumber();
      }
      value = 10 * value + digit;
      if (value > Integer.MAX_VALUE) {
        throw error(
            "the number " + shown() + " is too large",
            "Use numbers up to " + Integer.MAX_VALUE + ".");
      }
    }
    if (start == to || (negative && value == 0)) {
      throw notANumber();
    }
    return (int) (negative ? -value : value);
  }

  /** Returns the word as a number of 0 or more, which may be huge or have a fraction. */
  Optional<BigDecimal> amount() {
    String word = word();
    return AMOUNT.matcher(word).matches() ? Optional.of(new BigDecimal(word)) : Optional.empty();
  }

  InputException notANumber() {
    return error(
        "expected a whole number, but found " + shown(),
        "A clause is a row of numbers that ends in 0, such as '1 -2 0'. A comment starts with"
            + " 'c'.");
  }

  String shown() {
    String start = text.substring(from, Math.min(to, from + LONGEST_SHOWN));
    return "'" + start.replaceAll("\\p{Cc}", "?") + "'";
  }

  InputException error(String problem, String remedy) {
    return new InputException(input.line(line), problem, remedy);
  }
}
