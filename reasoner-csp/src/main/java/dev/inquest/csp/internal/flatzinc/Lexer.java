package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.text.LineIndex;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits MiniZinc or FlatZinc into tokens, and passes over the comments. */
public final class Lexer {
  private static final Pattern NUMBER =
      Pattern.compile("0x\\p{XDigit}++|0o[0-7]++|\\d++(\\.\\d++)?([eE][-+]?\\d++)?");

  private final String text;
  private final String file;
  private final LineIndex lines;
  private final Matcher number;
  private int at;

  public Lexer(String text, String file) {
    this.text = text;
    this.file = file;
    lines = new LineIndex(text);
    number = NUMBER.matcher(text);
  }

  public Source place(int offset) {
    return new Source(file, lines.at(offset));
  }

  public Token next() {
    skipBlanks();
    int start = at;
    Token.Kind kind = scan();
    return new Token(kind, text.substring(start, at), start, at);
  }

  private Token.Kind scan() {
    if (at == text.length()) {
      return Token.Kind.END;
    }
    char first = text.charAt(at);
    if (first == '"' || first == '\'') {
      skipQuoted(first);
      return first == '"' ? Token.Kind.STRING : Token.Kind.NAME;
    }
    if (first >= '0' && first <= '9' && number.region(at, text.length()).lookingAt()) {
      at = number.end();
      return Token.Kind.NUMBER;
    }
    if (isInName(first)) {
      while (at < text.length() && isInName(text.charAt(at))) {
        at++;
      }
      return Token.Kind.NAME;
    }
    at += text.startsWith("::", at) || text.startsWith("..", at) ? 2 : 1;
    return Token.Kind.SIGN;
  }

  private static boolean isInName(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private void skipQuoted(char quote) {
    int start = at++;
    while (!endsLine(at) && text.charAt(at) != quote) {
      if (quote == '"' && text.startsWith("\\(", at)) {
        at += 2;
        for (int depth = 1; depth > 0 && at < text.length(); ) {
          depth += next().nesting();
        }
      } else {
        at += quote == '"' && text.charAt(at) == '\\' && !endsLine(at + 1) ? 2 : 1;
      }
    }
    if (endsLine(at)) {
      throw new InputException(
          place(start), "a quote is not closed", "Close it with " + quote + " on the same line.");
    }
    at++;
  }

  private boolean endsLine(int offset) {
    return offset >= text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  private void skipBlanks() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '%') {
        while (!endsLine(at)) {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw new InputException(place(at), "a comment is not closed", "Close it with */.");
        }
        at = end + 2;
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        at++;
      } else {
        return;
      }
    }
  }
}
