package dev.inquest.csp.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.CspNames;
import dev.inquest.csp.internal.model.Range;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, numbers and signs of one line, read from left to right. */
final class CspTokens {
  private static final Pattern SIGN =
      Pattern.compile("<->|<=>|->|=>|<=|>=|==|!=|&&|\\|\\||\\.\\.|[-+*/%(){},<>=!~&|^¬∧∨→↔≤≥≠∈]");
  private static final Pattern NUMBER = Pattern.compile("[0-9]++");
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)++\"");

  private enum Kind {
    SIGN,
    NUMBER,
    NAME,
    END
  }

  private final String text;
  private int end;
  private Kind kind = Kind.END;
  private String word = "";

  CspTokens(String text) {
    this.text = text;
    advance();
  }

  /** Returns the text up to a {@code #} that follows a space, outside quotes. */
  static String withoutNote(String text) {
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted && c == '\\') {
        i++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && c == '#' && i > 0 && Character.isWhitespace(text.charAt(i - 1))) {
        return text.substring(0, i).strip();
      }
    }
    return text.strip();
  }

  void advance() {
    while (end < text.length()
        && (Character.isWhitespace(text.charAt(end)) || Character.isSpaceChar(text.charAt(end)))) {
      end++;
    }
    if (end == text.length()) {
      kind = Kind.END;
      word = "";
    } else if (match(CspNames.PLAIN, Kind.NAME)) {
      if (CspNames.isKeyword(word)) {
        kind = Kind.SIGN;
        word = word.toLowerCase(Locale.ROOT);
      }
    } else if (!match(SIGN, Kind.SIGN)
        && !match(NUMBER, Kind.NUMBER)
        && !match(QUOTED, Kind.NAME)) {
      throw new InputException(
          "unexpected '"
              + Character.toString(text.codePointAt(end))
              + "' in '"
              + Notation.shorten(text.strip(), 80)
              + "'",
          "Numbers are whole, and a name with other characters goes between double quotes.");
    }
  }

  private boolean match(Pattern pattern, Kind found) {
    Matcher matcher = pattern.matcher(text).region(end, text.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    kind = found;
    word = matcher.group();
    end = matcher.end();
    return true;
  }

  /** Returns the next token in its usual spelling if it is a sign or keyword, else nothing. */
  String sign() {
    if (kind != Kind.SIGN) {
      return "";
    }
    return switch (word) {
      case "~", "¬", "not" -> "!";
      case "&&", "∧", "and" -> "&";
      case "||", "∨", "or" -> "|";
      case "^" -> "xor";
      case "=>", "→" -> "->";
      case "<=>", "↔" -> "<->";
      case "==" -> "=";
      case "≠" -> "!=";
      case "≤" -> "<=";
      case "≥" -> ">=";
      case "∈" -> "in";
      default -> word;
    };
  }

  boolean accept(String sign) {
    boolean found = sign().equals(sign);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String sign) {
    if (!accept(sign)) {
      throw expected("'" + sign + "'");
    }
  }

  void expectEnd() {
    if (kind != Kind.END) {
      throw expected("the end of the line");
    }
  }

  boolean atEnd() {
    return kind == Kind.END;
  }

  boolean atName() {
    return kind == Kind.NAME;
  }

  boolean atNumber() {
    return kind == Kind.NUMBER;
  }

  String name() {
    if (!atName()) {
      throw expected("a name");
    }
    String name =
        word.startsWith("\"")
            ? word.substring(1, word.length() - 1).replaceAll("\\\\(.)", "$1")
            : word;
    advance();
    return name;
  }

  long number() {
    if (!atNumber()) {
      throw expected("a number");
    }
    try {
      long number = Long.parseLong(word);
      advance();
      return number;
    } catch (NumberFormatException e) {
      throw Range.overflow(word);
    }
  }

  InputException expected(String what) {
    return new InputException(
        "expected "
            + what
            + " but found "
            + (kind == Kind.END ? "the end of the line" : "'" + word + "'"),
        "A constraint reads like 'x + 1 <= y | c = red', and a declaration like 'x, y in 1..9',"
            + " 'c in {red, green}' or 'b in bool'.");
  }
}
