package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Strings, language tags, URIs and binary data, all as words of regular expressions. */
final class TextSpaces {
  private static final Regex MARK = Regex.range(Regex.TAG_MARK, Regex.TAG_MARK);
  private static final Regex ANY = Regex.ANY_CHARACTER.star();
  private static final Regex ANY_TAG_OR_NONE = MARK.then(ANY).repeat(0, 1);
  private static final Regex XML_TEXT =
      Regex.or(
              List.of(
                  Regex.range(0x20, 0xD7FF),
                  Regex.range(0xE000, 0xFFFD),
                  Regex.range(0x10000, 0x10FFFF),
                  XsdPattern.whole("[\\t\\n\\r]")))
          .star();

  private TextSpaces() {}

  /** Returns the words of a space. */
  static Regex all(ValueSpace space) {
    return switch (space) {
      case HEX_BINARY, BASE64_BINARY -> Regex.range(0, 255).star();
      case LANG_STRING -> XML_TEXT.then(MARK).then(XsdPattern.whole("[a-z]{1,8}(-[a-z0-9]{1,8})*"));
      default -> XML_TEXT;
    };
  }

  static Text of(ValueSpace space, int[] word) {
    int mark = (int) Arrays.stream(word).takeWhile(c -> c != Regex.TAG_MARK).count();
    String tag = mark == word.length ? "" : new String(word, mark + 1, word.length - mark - 1);
    return new Text(space, new String(word, 0, mark), tag);
  }

  /** Returns the texts that match, whatever their language tag. */
  static ValueSet matching(Regex text) {
    return new ValueSet.Matching(text.then(ANY_TAG_OR_NONE));
  }

  /** Returns the texts whose tag passes a language range, by the extended filtering of RFC 4647. */
  static ValueSet tagged(String range) {
    if (!range.matches("([A-Za-z]{1,8}|\\*)(-([A-Za-z0-9]{1,8}|\\*))*")) {
      throw new Unsupported("'" + range + "' is no language range, such as en or de-*-CH.");
    }
    List<String> subtags = List.of(range.toLowerCase(Locale.ROOT).split("-", -1));
    StringBuilder tags = new StringBuilder(subtags.get(0).replace("*", "[^\\-]+"));
    subtags.stream()
        .skip(1)
        .filter(tag -> !tag.equals("*"))
        .forEach(tag -> tags.append("(-[^\\-]{2,})*-").append(tag));
    return new ValueSet.Matching(ANY.then(MARK).then(XsdPattern.whole(tags + "(-.*)?")));
  }
}
