package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/** Reads the regular expressions of XML Schema 1.1, part 2, appendix G. */
final class XsdPattern {
  private static final int LONGEST = 10_000;
  private static final int DEEPEST = 100;
  private static final int END = -1;
  private static final String NAME_START =
      ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D"
          + "\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\x{10000}-\\x{EFFFF}";

  /** The escapes that stand for a class, in Java's dialect. A capital letter is the complement. */
  private static final Map<Character, String> CLASSES =
      Map.of(
          's', "[ \\t\\n\\r]",
          'd', "\\p{Nd}",
          'w', "[^\\p{P}\\p{Z}\\p{C}]",
          'i', "[" + NAME_START + "]",
          'c', "[" + NAME_START + "\\-.0-9\\xB7\\u0300-\\u036F\\u203F\\u2040]");

  private final int[] text;
  private final boolean search;
  private final Map<String, BitSet> classes = new HashMap<>();
  private int at;
  private int depth;

  private XsdPattern(String pattern, boolean search) {
    text = pattern.codePoints().toArray();
    this.search = search;
  }

  /** Reads a pattern that must match a whole string. */
  static Regex whole(String pattern) {
    return new XsdPattern(pattern, false).read();
  }

  /**
   * Reads one as XPath does: it matches anywhere, unless it has {@code ^} or {@code $} at an end.
   */
  static Regex anywhere(String pattern) {
    return new XsdPattern(pattern, true).read();
  }

  private Regex read() {
    if (text.length > LONGEST) {
      throw new Unsupported("A pattern may have at most " + LONGEST + " characters.");
    }
    Regex regex = alternatives();
    if (peek(0) != END) {
      throw malformed("a ) that closes nothing");
    }
    return regex;
  }

  private Regex alternatives() {
    if (++depth > DEEPEST) {
      throw new Unsupported("A pattern may have at most " + DEEPEST + " levels of brackets.");
    }
    List<Regex> branches = new ArrayList<>();
    do {
      branches.add(branch());
    } while (take('|'));
    depth--;
    return Regex.or(branches);
  }

  private Regex branch() {
    boolean loose = search && depth == 1;
    List<Regex> pieces = new ArrayList<>();
    if (loose && !take('^')) {
      pieces.add(Regex.ANY_CHARACTER.star());
    }
    while (peek(0) != END && peek(0) != '|' && peek(0) != ')') {
      if (loose && (peek(1) == END || peek(1) == '|') && take('$')) {
        return Regex.sequence(pieces);
      }
      pieces.add(quantified(atom()));
    }
    if (loose) {
      pieces.add(Regex.ANY_CHARACTER.star());
    }
    return Regex.sequence(pieces);
  }

  private Regex quantified(Regex atom) {
    long least;
    long most;
    if (take('{')) {
      least = number();
      most = !take(',') ? least : peek(0) == '}' ? Regex.UNBOUNDED : number();
      if (!take('}') || least > most) {
        throw malformed("a count that is not {n}, {n,} or {n,m} with n up to m");
      }
    } else if (take('?') || take('*') || take('+')) {
      least = peek(-1) == '+' ? 1 : 0;
      most = peek(-1) == '?' ? 1 : Regex.UNBOUNDED;
    } else {
      return atom;
    }
    if (search) {
      take('?'); // A reluctant count matches the same strings.
    }
    return atom.repeat(least, most);
  }

  private long number() {
    int start = at;
    while (peek(0) >= '0' && peek(0) <= '9') {
      at++;
    }
    if (at == start || at - start > 18) {
      throw malformed("a count that is no number of up to 18 digits");
    }
    return Long.parseLong(new String(text, start, at - start));
  }

  private Regex atom() {
    if (take('(')) {
      if (search && peek(0) == '?' && peek(1) == ':') {
        at += 2;
      }
      Regex group = alternatives();
      if (!take(')')) {
        throw malformed("a ( that is not closed");
      }
      return group;
    } else if (take('[')) {
      return Regex.of(group());
    } else if (take('.')) {
      BitSet lineEnds = single('\n');
      lineEnds.set('\r');
      return Regex.of(complement(lineEnds));
    } else if ((search ? "?*+{}]^$" : "?*+{}]").indexOf(peek(0)) >= 0) {
      throw malformed("a " + Character.toString(peek(0)) + " that needs a backslash there");
    }
    return Regex.of(character());
  }

  /** Reads on from a {@code [}. */
  private BitSet group() {
    boolean negated = take('^');
    BitSet members = new BitSet();
    do {
      if (peek(0) == END || peek(0) == '[' || peek(0) == ']') {
        throw malformed("a [ that is empty, not closed, or within another");
      }
      BitSet first = character();
      members.or(first);
      if (first.cardinality() == 1
          && peek(1) != '['
          && peek(1) != ']'
          && peek(1) != END
          && take('-')) {
        BitSet last = character();
        if (last.cardinality() != 1 || last.length() < first.length()) {
          throw malformed("a range that does not rise from one character to another");
        }
        members.set(first.length(), last.length());
      }
    } while (peek(0) != ']' && !(peek(0) == '-' && peek(1) == '['));
    BitSet result = negated ? complement(members) : members;
    if (take('-') && take('[')) {
      result.andNot(group());
    }
    if (!take(']')) {
      throw malformed("a [ that is not closed");
    }
    return result;
  }

  private BitSet character() {
    if (!take('\\')) {
      return single(text[at++]);
    }
    int letter = peek(0);
    at++;
    if ("nrt".indexOf(letter) >= 0) {
      return single("\n\r\t".charAt("nrt".indexOf(letter)));
    } else if ("\\|.-^?*+{}()[]".indexOf(letter) >= 0 || (search && letter == '$')) {
      return single(letter);
    }
    char lower = letter > 'z' ? ' ' : Character.toLowerCase((char) letter);
    String java = lower == 'p' ? category() : CLASSES.get(lower);
    if (java == null) {
      throw malformed("a backslash before a character that takes none");
    }
    BitSet members = classes.computeIfAbsent(java, this::members);
    return letter == lower ? members : complement(members);
  }

  private String category() {
    int start = at;
    while (peek(0) != END && !take('}')) {
      at++;
    }
    String name = new String(text, start, at - start);
    if (!name.matches("\\{([LMNPZSC][a-z]?|Is[A-Za-z0-9-]+)}")) {
      throw malformed("a \\p without a category or block in braces");
    }
    return "\\p" + name.replace("{Is", "{In");
  }

  /** Java has the tables of Unicode. */
  private BitSet members(String javaClass) {
    Pattern runs;
    try {
      runs = Pattern.compile(javaClass + "++");
    } catch (PatternSyntaxException unknown) {
      throw malformed("a category or block that Unicode does not have");
    }
    StringBuilder all = new StringBuilder();
    IntStream.concat(IntStream.range(0, 0xD800), IntStream.range(0xE000, Regex.TAG_MARK))
        .forEach(all::appendCodePoint);
    BitSet members = new BitSet();
    runs.matcher(all)
        .results()
        .forEach(
            run -> members.set(all.codePointAt(run.start()), all.codePointBefore(run.end()) + 1));
    return members;
  }

  private static BitSet single(int character) {
    BitSet set = new BitSet();
    set.set(character);
    return set;
  }

  private static BitSet complement(BitSet set) {
    BitSet others = (BitSet) set.clone();
    others.flip(0, Regex.TAG_MARK);
    return others;
  }

  private int peek(int ahead) {
    return at + ahead < text.length ? text[at + ahead] : END;
  }

  private boolean take(char expected) {
    boolean found = peek(0) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private Unsupported malformed(String what) {
    return new Unsupported(
        "Near its character "
            + Math.min(at + 1, text.length)
            + ", the pattern has "
            + what
            + ". It must be a regular expression of XML Schema.");
  }
}
