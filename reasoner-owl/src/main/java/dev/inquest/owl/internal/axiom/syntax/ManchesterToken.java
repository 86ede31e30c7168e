package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of a typed sentence. The text is without its quotes or angle brackets. */
record ManchesterToken(Kind kind, String text) {
  enum Kind {
    WORD,
    LABEL,
    FULL_IRI,
    STRING,
    SYMBOL,
    END
  }

  private static final String DELIMITERS = "()[]{},<>=\"^@?";
  private static final Pattern SYMBOL = Pattern.compile("<=|>=|\\^\\^|->");
  private static final Pattern FULL_IRI =
      Pattern.compile("<([A-Za-z][\\w+.-]*:[^<>]*|[^<>\\s,\\]]*)>");

  /** Returns the tokens; the last is an END. */
  static List<ManchesterToken> split(String text) {
    List<ManchesterToken> tokens = new ArrayList<>();
    Matcher iri = FULL_IRI.matcher(text);
    Matcher symbol = SYMBOL.matcher(text);
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (isBlank(c)) {
        at++;
      } else if (c == '"' || c == '\'') {
        at = quoted(text, at, tokens);
      } else if (c == '<' && iri.region(at, text.length()).lookingAt()) {
        tokens.add(new ManchesterToken(Kind.FULL_IRI, iri.group(1)));
        at = iri.end();
      } else if (symbol.region(at, text.length()).lookingAt()) {
        tokens.add(new ManchesterToken(Kind.SYMBOL, symbol.group()));
        at = symbol.end();
      } else if (DELIMITERS.indexOf(c) >= 0) {
        tokens.add(new ManchesterToken(Kind.SYMBOL, String.valueOf(c)));
        at++;
      } else {
        int start = at;
        while (at < text.length() && inWord(text.charAt(at))) {
          at++;
        }
        tokens.add(new ManchesterToken(Kind.WORD, text.substring(start, at)));
      }
    }
    tokens.add(new ManchesterToken(Kind.END, ""));
    return tokens;
  }

  private static int quoted(String text, int start, List<ManchesterToken> tokens) {
    char quote = text.charAt(start);
    StringBuilder value = new StringBuilder();
    int at = start + 1;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote) {
        tokens.add(new ManchesterToken(quote == '"' ? Kind.STRING : Kind.LABEL, value.toString()));
        return at;
      }
      int escape = c == '\\' && at < text.length() ? "nr\\\"'".indexOf(text.charAt(at)) : -1;
      if (escape >= 0) {
        c = "\n\r\\\"'".charAt(escape);
        at++;
      }
      value.append(c);
    }
    throw new InputException(
        "the quote " + quote + " is never closed",
        "Close it, and write \\" + quote + " for a quote inside it.");
  }

  static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static boolean inWord(char c) {
    return !isBlank(c) && DELIMITERS.indexOf(c) < 0;
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.LABEL || kind == Kind.FULL_IRI;
  }

  boolean isAnonymous() {
    return kind == Kind.WORD && text.startsWith("_:");
  }

  boolean isSymbol(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }
}
