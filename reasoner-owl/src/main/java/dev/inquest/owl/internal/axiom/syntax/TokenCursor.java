package dev.inquest.owl.internal.axiom.syntax;

import dev.inquest.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A place in the tokens of a sentence. */
final class TokenCursor {
  private static final Set<String> KEYWORDS =
      Set.of(
          "and",
          "or",
          "not",
          "that",
          "some",
          "only",
          "value",
          "Self",
          "min",
          "max",
          "exactly",
          "inverse",
          "true",
          "false",
          "SubClassOf",
          "EquivalentTo",
          "DisjointWith",
          "DisjointUnionOf",
          "HasKey",
          "SubPropertyOf",
          "InverseOf",
          "Domain",
          "Range",
          "Type",
          "Types",
          "Facts",
          "SameAs",
          "DifferentFrom");

  private final List<ManchesterToken> tokens;
  private final OwlNames names;
  private int position;

  TokenCursor(List<ManchesterToken> tokens, OwlNames names) {
    this.tokens = tokens;
    this.names = names;
  }

  static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }

  int position() {
    return position;
  }

  ManchesterToken peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  ManchesterToken next() {
    ManchesterToken token = peek(0);
    position++;
    return token;
  }

  /**
   * Tells whether a symbol or keyword lies ahead. A keyword may have a colon, and any case that
   * does not make it a name.
   */
  boolean sees(int ahead, String expected) {
    ManchesterToken token = peek(ahead);
    return token.isSymbol(expected)
        || (token.kind() == ManchesterToken.Kind.WORD
            && (token.text().equals(expected)
                || (token.text().equalsIgnoreCase(expected) && names.find(token).isEmpty())
                || token.text().equalsIgnoreCase(expected + ":")));
  }

  boolean take(String expected) {
    boolean there = sees(0, expected);
    position += there ? 1 : 0;
    return there;
  }

  /** Takes a keyword that stands where a name could, so that {@code Not} can be a class. */
  boolean takeExactly(String keyword) {
    return peek(0).text().equals(keyword) && take(keyword);
  }

  void expect(String expected) {
    if (!take(expected)) {
      throw expected("'" + expected + "'");
    }
  }

  <T> List<T> separated(String separator, Supplier<? extends T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (take(separator));
    return items;
  }

  Mismatch expected(String what) {
    ManchesterToken found = peek(0);
    return new Mismatch(
        3 * position,
        () ->
            new InputException(
                "expected "
                    + what
                    + ", but "
                    + (found.kind() == ManchesterToken.Kind.END
                        ? "the sentence ends"
                        : "found '" + found.text() + "'"),
                "Write one axiom in Manchester or functional syntax, such as: Koala SubClassOf eats"
                    + " some Leaf"));
  }
}
