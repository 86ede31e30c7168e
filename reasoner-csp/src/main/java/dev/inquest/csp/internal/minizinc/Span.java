package dev.inquest.csp.internal.minizinc;

import dev.inquest.csp.internal.flatzinc.Token;
import java.util.ArrayList;
import java.util.List;

/** Tokens in a row, whose brackets are balanced. */
record Span(List<Token> tokens) {
  private static final Token NONE = new Token(Token.Kind.END, "", 0, 0);

  int size() {
    return tokens.size();
  }

  /** Returns a token, or an empty one beyond either end. */
  Token get(int position) {
    return position >= 0 && position < size() ? tokens.get(position) : NONE;
  }

  boolean isName(int position) {
    return get(position).kind() == Token.Kind.NAME;
  }

  Span from(int first) {
    return slice(Math.min(first, size()), size());
  }

  Span slice(int first, int end) {
    return new Span(tokens.subList(first, end));
  }

  int start() {
    return get(0).start();
  }

  int end() {
    return get(size() - 1).end();
  }

  /** Returns the position after the token, or after the bracket that closes it. */
  int after(int position) {
    int depth = 0;
    do {
      depth += get(position++).nesting();
    } while (depth > 0 && position < size());
    return position;
  }

  /** Returns what stands in the bracket that opens at a position. */
  Span inside(int position) {
    return slice(position + 1, after(position) - 1);
  }

  /** Returns the first position of a word outside all brackets, or -1. */
  int find(String word) {
    for (int i = 0; i < size(); i = after(i)) {
      if (get(i).is(word)) {
        return i;
      }
    }
    return -1;
  }

  /** Splits at a sign outside all brackets, and drops empty parts. */
  List<Span> split(String sign) {
    List<Span> parts = new ArrayList<>();
    for (Span rest = this; rest.size() > 0; ) {
      int found = rest.find(sign);
      int end = found < 0 ? rest.size() : found;
      if (end > 0) {
        parts.add(rest.slice(0, end));
      }
      rest = rest.from(end + 1);
    }
    return parts;
  }

  /** Returns it on one line, without comments. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size(); i++) {
      boolean spaced =
          i > 0 && get(i - 1).end() < get(i).start() && !get(i - 1).is("(") && !get(i).is(")");
      text.append(spaced ? " " : "").append(get(i).text().replace('\n', ' ').replace('\r', ' '));
    }
    return text.toString();
  }
}
