package dev.inquest.sat.internal.netlist;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Steps through the Prolog terms of a {@code .sys} or {@code .obs} file. */
final class PrologTerms {
  /** A name, with its place. */
  record Word(String text, Source source) {}

  private static final Pattern TOKEN =
      Pattern.compile("([\\h\\v]++|[%#][^\\r\\n]*+)|[\\[\\](),.]|[^\\h\\v\\[\\](),.%#]++");

  private final String file;
  private final Matcher matcher;
  private final int length;
  private String token = "";
  private int start;
  private int previousEnd;
  private int line = 1;

  PrologTerms(String text, String file) {
    this.file = file;
    matcher = TOKEN.matcher(text);
    length = text.length();
    advance();
  }

  boolean atEnd() {
    return token.isEmpty();
  }

  Source source() {
    return new Source(file, file.isEmpty() ? 0 : line);
  }

  /** Returns where the next token starts. */
  int start() {
    return start;
  }

  /** Returns where the last token that was taken ends. */
  int end() {
    return previousEnd;
  }

  boolean accept(String mark) {
    boolean found = token.equals(mark);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String mark) {
    if (!accept(mark)) {
      throw expected(mark.isEmpty() ? "nothing more" : "'" + mark + "'");
    }
  }

  Word word() {
    if ("[](),.".contains(token)) {
      throw expected("a name");
    }
    Word word = new Word(token, source());
    advance();
    return word;
  }

  /** Reads {@code [item, item]}. */
  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    expect("[");
    if (!accept("]")) {
      do {
        items.add(item.get());
      } while (accept(","));
      expect("]");
    }
    return items;
  }

  private InputException expected(String what) {
    return new InputException(
        source(),
        "expected " + what + ", but found " + (atEnd() ? "the end" : "'" + token + "'"),
        "Check the brackets and commas, and that each term ends with a full stop.");
  }

  private void advance() {
    previousEnd = start + token.length();
    int breaks = 0;
    while (matcher.find()) {
      if (matcher.group(1) == null) {
        token = matcher.group();
        start = matcher.start();
        line += breaks;
        return;
      }
      breaks += (int) (matcher.group() + " ").lines().count() - 1;
    }
    token = "";
    start = length;
  }
}
