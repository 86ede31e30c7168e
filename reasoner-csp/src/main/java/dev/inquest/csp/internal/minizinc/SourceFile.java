package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.csp.internal.flatzinc.Lexer;
import dev.inquest.csp.internal.flatzinc.Token;
import dev.inquest.text.TextEdits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A model or a data file, split into its items. The compiler sees a copy, line for line. */
final class SourceFile {
  private final Input input;
  private final String copy;
  private final Lexer lexer;
  private final Span all;
  private final String code;

  /**
   * Splits the text.
   *
   * @param copy the name of the copy
   */
  SourceFile(Input input, String copy) {
    this.input = input;
    this.copy = copy;
    String text = input.text();
    lexer = new Lexer(text, input.name());
    List<Token> tokens = new ArrayList<>();
    Deque<Token> open = new ArrayDeque<>();
    for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
      tokens.add(token);
      if (token.nesting() > 0) {
        open.push(token);
      } else if (token.nesting() < 0) {
        Token opened = open.poll();
        if (opened == null || !"()[]{}".contains(opened.text() + token.text())) {
          throw unbalanced(opened == null ? token : opened);
        }
      }
    }
    if (!open.isEmpty()) {
      throw unbalanced(open.getFirst());
    }
    all = new Span(tokens);
    code = withoutComments(text, tokens);
  }

  private InputException unbalanced(Token bracket) {
    return new InputException(
        place(bracket.start()),
        "this '" + bracket.text() + "' has no partner",
        "Check the brackets, and that the file is whole.");
  }

  private static String withoutComments(String text, List<Token> tokens) {
    char[] code = new char[text.length()];
    for (int i = 0; i < code.length; i++) {
      char c = text.charAt(i);
      code[i] = c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)) ? '\n' : ' ';
    }
    tokens.forEach(token -> text.getChars(token.start(), token.end(), code, token.start()));
    return new String(code);
  }

  Input input() {
    return input;
  }

  String copy() {
    return copy;
  }

  Span tokens() {
    return all;
  }

  List<Span> items() {
    return all.split(";");
  }

  /** Returns the offset after an item and its semicolon. */
  int end(Span item) {
    int end = item.end();
    while (end < code.length() && Character.isWhitespace(code.charAt(end))) {
      end++;
    }
    return code.startsWith(";", end) ? end + 1 : item.end();
  }

  Source place(int offset) {
    return lexer.place(offset);
  }

  /** Begins a copy, which has spaces for comments. */
  TextEdits edits() {
    return new TextEdits(code, "\n");
  }

  /** Takes a stretch out of a copy, but for its line ends. */
  void blank(TextEdits edits, int start, int end) {
    edits.replace(start, end, code.substring(start, end).replaceAll("[^\n]++", ""));
  }

  /** The compiler must follow no include of its own, which could name any file. */
  void refuseIncludes(Span span) {
    for (Token token : span.tokens()) {
      if (token.is("include")) {
        throw new InputException(
            place(token.start()),
            "an include cannot stand here",
            "Write it in the model, as an item of its own: include \"file.mzn\";");
      }
    }
  }
}
