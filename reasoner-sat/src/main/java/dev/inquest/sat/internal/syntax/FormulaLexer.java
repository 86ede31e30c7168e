package dev.inquest.sat.internal.syntax;

import dev.inquest.core.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the text of a formula into tokens, and stands on one of them at a time. */
final class FormulaLexer {
  enum Token {
    IFF("<->", "<=>", "↔", "⇔"),
    IMPLIES("->", "=>", "→", "⇒"),
    OR("||", "|", "∨"),
    XOR("^", "⊕"),
    AND("&&", "&", "∧"),
    NOT("!", "~", "¬"),
    OPEN("("),
    CLOSE(")"),
    COMMA(","),
    TRUE("⊤"),
    FALSE("⊥"),
    NAME,
    END;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> symbols;

    Token(String... symbols) {
      this.symbols = List.of(symbols);
    }
  }

  private static final List<Token> TOKENS = List.of(Token.values());
  private static final int LONGEST_SHOWN = 40;

  private final String text;
  private int start;
  private int end;
  private Token token = Token.END;
  private String name = "";

  FormulaLexer(String text) {
    this.text = text;
    advance();
  }

  Token token() {
    return token;
  }

  /** Returns the name, without quotes, if the token is one. */
  String name() {
    return name;
  }

  /** Returns the token and its place, for a message. */
  String found() {
    if (token == Token.END && start == end) {
      return "the end of the sentence";
    }
    String shown = text.substring(start, Math.min(end, start + LONGEST_SHOWN));
    return "'" + shown + "' at character " + (start + 1);
  }

  /** Passes over what a pattern matches right after the token, and returns its first group. */
  Optional<String> take(Pattern pattern) {
    Matcher next = pattern.matcher(text).region(end, text.length());
    if (!next.lookingAt()) {
      return Optional.empty();
    }
    end = next.end();
    return Optional.of(next.group(1));
  }

  void advance() {
    start = end;
    while (start < text.length() && isBlank(text.charAt(start))) {
      start++;
    }
    end = AtomNames.endOfWord(text, start);
    if (start == text.length()) {
      token = Token.END;
    } else if (end > start) {
      token = word();
    } else if (text.charAt(start) == '"' || text.charAt(start) == '“') {
      token = quoted(text.charAt(start) == '"' ? '"' : '”');
    } else {
      token = symbol();
    }
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }

  private Token word() {
    name = text.substring(start, end);
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "not" -> Token.NOT;
      case "and" -> Token.AND;
      case "xor" -> Token.XOR;
      case "or" -> Token.OR;
      case "true" -> Token.TRUE;
      case "false" -> Token.FALSE;
      case "0", "1" ->
          throw new InputException(
              found() + " could be a truth value or a name",
              "Write true or false for the value, or \"" + name + "\" in quotes for the name.");
      default -> Token.NAME;
    };
  }

  private Token quoted(char closing) {
    StringBuilder content = new StringBuilder();
    for (end = start + 1; end < text.length() && "\r\n".indexOf(text.charAt(end)) < 0; end++) {
      if (text.charAt(end) == closing) {
        end++;
        if (content.isEmpty()) {
          throw new InputException(
              "the name " + found() + " is empty", "Put a name in the quotes.");
        }
        name = content.toString();
        return Token.NAME;
      }
      if (text.startsWith("\\\"", end) || text.startsWith("\\\\", end)) {
        end++;
      }
      content.append(text.charAt(end));
    }
    throw new InputException(
        "the quoted name " + found() + " is not closed", "End it with " + closing + ".");
  }

  private Token symbol() {
    for (Token candidate : TOKENS) {
      for (String symbol : candidate.symbols) {
        if (text.startsWith(symbol, start)) {
          end = start + symbol.length();
          return candidate;
        }
      }
    }
    end = text.offsetByCodePoints(start, 1);
    throw new InputException(
        "unexpected " + found(),
        "The connectives are ! & xor | -> and <->. Put a name with other signs in \"quotes\".");
  }
}
