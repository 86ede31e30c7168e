package dev.inquest.features.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import uvl.UVLJavaLexer;
import uvl.UVLJavaParser;

/**
 * UVL as its grammar can take it, with the way back to the text as written. The grammar reads from
 * the first block comment to the last as one, and stumbles over comment lines, a dot in quotes and
 * most letters beyond ASCII. So comments and blank lines are cut, and such signs are masked.
 */
public final class UvlText {
  private static final Pattern EMPTY_SECTION =
      Pattern.compile(
          "(?m)^(?:include|imports|constraints)[ \t]*+(?=\\z|\n"
              + "(?:namespace|include|imports|features|constraints)\\b)");

  /** A line as written, with its comments, and those that brackets join to it. */
  public record Line(int start, int end, String margin) {}

  private final NavigableMap<Integer, Line> lines = new TreeMap<>();
  private @Nullable Line emptyConstraints;
  private final String text;
  private final IntFunction<Source> place;
  private final StringBuilder clean = new StringBuilder();

  /** For each character that is kept, its offset in the text. */
  private final int[] offsets;

  private final Indentation indentation = new Indentation(2 * PlainFormulas.DEEPEST + 1);

  /** Prepares a text. {@code place} says where an offset of it lies. */
  public UvlText(String text, IntFunction<Source> place) {
    this.text = text;
    this.place = place;
    offsets = new int[text.length() + 1];
    int at = 0;
    while (at < text.length()) {
      at = keepLine(at);
    }
    int length = clean.toString().stripTrailing().length();
    clean.setLength(length);
    offsets[length] = length == 0 ? 0 : offsets[length - 1] + 1;
    Matcher empty = EMPTY_SECTION.matcher(clean.toString());
    for (MatchResult header :
        empty.results().sorted(Comparator.comparingInt(m -> -m.start())).limit(3).toList()) {
      if (header.group().startsWith("constraints") && header.end() == length) {
        emptyConstraints = line(offsets[header.start()]);
      }
      int from = Math.max(0, header.start() - 1);
      int to = header.start() == 0 ? Math.min(clean.length(), header.end() + 1) : header.end();
      System.arraycopy(offsets, to, offsets, from, clean.length() + 1 - to);
      clean.delete(from, to);
    }
  }

  /** Keeps a line, with those that open brackets join to it, and returns where the next starts. */
  private int keepLine(int start) {
    int before = clean.length();
    int at = start;
    while (at < text.length() && isSpace(text.charAt(at))) {
      keep(text.charAt(at) == '\t' ? '\t' : ' ', at++);
    }
    int content = clean.length();
    Deque<Integer> open = new ArrayDeque<>();
    int negations = 0;
    while (at < text.length() && !(isLineEnd(at) && open.isEmpty())) {
      char c = text.charAt(at);
      if (text.startsWith("//", at)) {
        while (at < text.length() && !isLineEnd(at)) {
          at++;
        }
      } else if (text.startsWith("/*", at) || isSpace(c) || isLineEnd(at)) {
        if (clean.length() > content && clean.charAt(clean.length() - 1) != ' ') {
          keep(' ', at);
        }
        at = c == '/' ? afterComment(at) : at + 1;
      } else if (c == '"' || (c == '\'' && !followsName())) {
        at = keepQuoted(at);
        negations = 0;
      } else {
        if ("([{".indexOf(c) >= 0) {
          open.push(at);
        } else if (")]}".indexOf(c) >= 0) {
          open.poll();
        }
        negations = c == '!' ? negations + 1 : c == '(' ? negations : 0;
        if (open.size() + negations > PlainFormulas.DEEPEST) {
          throw PlainFormulas.tooDeep().at(place.apply(at));
        }
        boolean foreign =
            c > 127 && (Character.isUnicodeIdentifierPart(c) || Character.isSurrogate(c));
        keep(foreign || (c == '_' && !followsName()) ? 'x' : c, at++);
      }
    }
    if (!open.isEmpty()) {
      throw new InputException(
          place.apply(open.element()),
          "this '" + text.charAt(open.element()) + "' is never closed",
          "Close it.");
    }
    if (clean.length() == content) {
      clean.setLength(before);
    } else {
      String margin = clean.substring(before, content);
      indentation.depth(margin, place.apply(start));
      lines.put(start, new Line(start, at, margin));
      keep('\n', at);
    }
    return at + 1;
  }

  private int afterComment(int start) {
    int end = text.indexOf("*/", start + 2);
    if (end < 0) {
      throw new InputException(
          place.apply(start), "this comment is never closed", "End it with */.");
    }
    return end + 2;
  }

  private int keepQuoted(int start) {
    char quote = text.charAt(start);
    int end = start + 1;
    while (end < text.length() && text.charAt(end) != quote && !isLineEnd(end)) {
      end++;
    }
    if (end == text.length() || isLineEnd(end)) {
      throw new InputException(
          place.apply(start), "this quote is never closed", "Close it on the same line.");
    }
    // The grammar has no empty string, and an attribute's value plays no part.
    boolean empty = end == start + 1 && quote == '\'';
    for (int at = start; at <= end; at++) {
      keep(empty ? '1' : at == start || at == end ? quote : 'x', at);
    }
    return end + 1;
  }

  private boolean followsName() {
    char last = clean.isEmpty() ? ' ' : clean.charAt(clean.length() - 1);
    return Character.isLetterOrDigit(last) || last == '_';
  }

  private void keep(char c, int offset) {
    offsets[clean.length()] = offset;
    clean.append(c);
  }

  private boolean isLineEnd(int at) {
    return text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\u00A0';
  }

  /** Returns a parser that throws at the first error, with a remedy for the text up to it. */
  public UVLJavaParser parser(UnaryOperator<String> remedies) {
    UVLJavaLexer lexer = new UvlLexer(clean.toString());
    BaseErrorListener refusal =
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> by,
              @Nullable Object found,
              int line,
              int column,
              String message,
              @Nullable RecognitionException cause) {
            int at =
                found instanceof Token token ? token.getStartIndex() : lexer._tokenStartCharIndex;
            int type = found instanceof Token token ? token.getType() : 0;
            String remedy =
                remedies.apply(clean.substring(0, Math.max(0, Math.min(at + 1, clean.length()))));
            throw unexpected(
                type, at, found instanceof Token token ? token.getStopIndex() : at, remedy);
          }
        };
    UVLJavaParser parser = new UVLJavaParser(new CommonTokenStream(lexer));
    for (Recognizer<?, ?> stage : List.of(lexer, parser)) {
      stage.removeErrorListeners();
      stage.addErrorListener(refusal);
    }
    return parser;
  }

  InputException unexpected(int type, int first, int last, String remedy) {
    int at = Math.max(0, Math.min(first, clean.length()));
    boolean ends = type == Token.EOF || type == UVLJavaLexer.NEWLINE || type == UVLJavaLexer.DEDENT;
    // The token of a line end is placed in the next line's indentation.
    while (ends && at > 0 && at < clean.length() && clean.charAt(at) != '\n') {
      at--;
    }
    String problem =
        type == UVLJavaLexer.INDENT
            ? "this line is indented too far"
            : ends
                ? "something is missing at the end of this line, or below it"
                : "unexpected '" + written(at, last) + "'";
    return new InputException(place.apply(offsets[at]), problem, remedy);
  }

  /** Returns a rule's text as written, on one line and without comments. */
  public String written(ParserRuleContext rule) {
    return written(rule.getStart().getStartIndex(), rule.getStop().getStopIndex());
  }

  private String written(int first, int last) {
    StringBuilder written = new StringBuilder();
    for (int at = first; at <= last && at < clean.length(); at++) {
      written.append(clean.charAt(at) == ' ' ? ' ' : text.charAt(offsets[at]));
    }
    return written.toString();
  }

  public Line line(ParserRuleContext rule) {
    return line(start(rule.getStart()));
  }

  private Line line(int offset) {
    return Objects.requireNonNull(lines.floorEntry(offset)).getValue();
  }

  /** Returns the line 'constraints', if nothing follows it. The grammar would refuse that. */
  public Optional<Line> emptyConstraints() {
    return Optional.ofNullable(emptyConstraints);
  }

  public int start(Token token) {
    return offsets[token.getStartIndex()];
  }

  public int end(Token token) {
    return offsets[token.getStopIndex()] + 1;
  }

  public Source source(ParserRuleContext rule) {
    return place.apply(start(rule.getStart()));
  }

  /** Returns the name that a reference stands for: its parts without quotes, joined by dots. */
  public String name(UVLJavaParser.ReferenceContext reference) {
    return reference.id().stream()
        .map(id -> written(id).replace("\"", ""))
        .collect(Collectors.joining("."));
  }
}
