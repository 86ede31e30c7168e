package dev.inquest.owl.internal.files.rdf;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.text.HashComments;
import dev.inquest.text.LineIndex;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of a Turtle text, read one after another. */
final class TurtleTokens {
  private static final String ESCAPES = "tbnrf\"'\\";
  private static final String ESCAPED = "\t\b\n\r\f\"'\\";
  private static final Pattern CODE_POINT =
      Pattern.compile("u\\p{XDigit}{4}|U00(0\\p{XDigit}|10)\\p{XDigit}{4}");

  private final Input input;
  private final String text;
  private final LineIndex lines;
  private int at;

  TurtleTokens(Input input, String text) {
    this.input = input;
    this.text = text;
    lines = new LineIndex(text);
  }

  int offset() {
    return at;
  }

  int line() {
    return lines.at(at);
  }

  boolean atEnd() {
    peek();
    return at == text.length();
  }

  /** Skips white space and comments. Returns what follows, or 0. */
  char peek() {
    at = HashComments.skip(text, at);
    return at < text.length() ? text.charAt(at) : 0;
  }

  /** Moves past a mark if that comes next, and else not at all. */
  boolean take(String mark) {
    int before = at;
    peek();
    boolean there = text.startsWith(mark, at);
    at = there ? at + mark.length() : before;
    return there;
  }

  void expect(String mark) {
    if (!take(mark)) {
      throw unexpected("'" + mark + "'");
    }
  }

  /** Moves past a word in any case, if it comes next and is not the start of a name. */
  boolean takeKeyword(String word) {
    peek();
    int end = at + word.length();
    boolean there =
        text.regionMatches(true, at, word, 0, word.length())
            && end < text.length()
            && (!isInWord(text.charAt(end)) || (word.startsWith("@") && text.charAt(end) == ':'));
    at = there ? end : at;
    return there;
  }

  /** Reads a prefixed name, a number or a keyword, with its escapes. */
  String word(String wanted) {
    peek();
    int start = at;
    int end = at;
    while (at < text.length() && isInWord(text.charAt(at))) {
      char c = text.charAt(at);
      at = Math.min(text.length(), at + (c == '\\' ? 2 : 1));
      end = c == '.' ? end : at;
    }
    at = end;
    if (end == start) {
      throw unexpected(wanted);
    }
    return text.substring(start, end);
  }

  private static boolean isInWord(char c) {
    return c < 128
        ? Character.isLetterOrDigit(c) || "_-.:%+\\".indexOf(c) >= 0
        : !Character.isSpaceChar(c);
  }

  /** Reads an IRI in angle brackets. */
  String iri() {
    expect("<");
    return until(">", "\n\r<", "IRI");
  }

  /** Reads a string in any of the four kinds of quotes. */
  String string() {
    String quote = String.valueOf(peek());
    if (take(quote.repeat(3))) {
      return until(quote.repeat(3), "", "string");
    }
    at++;
    return until(quote, "\n\r", "string");
  }

  private String until(String mark, String forbidden, String what) {
    int start = at;
    StringBuilder value = new StringBuilder();
    // Some writers do not escape a quote at the end of a long string.
    while (!text.startsWith(mark, at) || (mark.length() == 3 && text.startsWith(mark, at + 1))) {
      if (at == text.length() || forbidden.indexOf(text.charAt(at)) >= 0) {
        at = start;
        throw error("this " + what + " is never closed", "End it with " + mark + ".");
      }
      char c = text.charAt(at++);
      value.appendCodePoint(c == '\\' ? escape() : c);
    }
    at += mark.length();
    return value.toString();
  }

  private int escape() {
    int simple = at < text.length() ? ESCAPES.indexOf(text.charAt(at)) : -1;
    if (simple >= 0) {
      at++;
      return ESCAPED.charAt(simple);
    }
    Matcher code = CODE_POINT.matcher(text).region(at, text.length());
    if (!code.lookingAt()) {
      throw error("a backslash begins no escape", "Write a backslash as \\\\.");
    }
    at = code.end();
    return Integer.parseInt(code.group().substring(1), 16);
  }

  InputException unexpected(String wanted) {
    if (atEnd()) {
      at = text.stripTrailing().length();
      return error("it ends too early", "Add " + wanted + ", or get the whole file again.");
    }
    String next = text.substring(at, Math.min(text.length(), at + 40)).split("\\s", 2)[0];
    return error(
        "expected " + wanted + ", but found " + next,
        "Correct it at or just before that line, or save the ontology again from its editor.");
  }

  /** Steps back over a word that does not fit. */
  InputException unexpected(String wanted, String word) {
    at -= word.length();
    return unexpected(wanted);
  }

  InputException error(String cause, String remedy) {
    return new InputException(input.line(line()), "this is not valid Turtle: " + cause, remedy);
  }
}
