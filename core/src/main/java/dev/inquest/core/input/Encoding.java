package dev.inquest.core.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file stores its text.
 *
 * @param markLength the number of bytes of its byte order mark
 * @param declared the name that its XML declaration gives the encoding; empty if none counts
 */
record Encoding(Charset charset, int markLength, String declared) {
  private static final String MARK = "\uFEFF";

  /** The mark of UTF-32LE begins with that of UTF-16LE, so it comes first. */
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  private static final int DECLARATION_BYTES = 1024;
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml\\s[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.:-]*)");

  /** Returns the encoding that the file names, or else the given one. */
  static Encoding of(byte[] bytes, Charset unnamed) {
    for (String name : MARKED) {
      Charset charset = Charset.forName(name);
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(bytes.length, mark.length)))) {
        return new Encoding(charset, mark.length, "");
      }
    }
    Matcher xml =
        DECLARATION.matcher(
            new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1));
    // A declaration that reads as single bytes cannot be right about UTF-16, and .NET writes such.
    String name =
        xml.lookingAt() && !xml.group(1).matches("(?i)UTF-?(16|32).*") ? xml.group(1) : "";
    return new Encoding(isKnown(name) ? Charset.forName(name) : unnamed, 0, name);
  }

  private static boolean isKnown(String name) {
    return name.matches("\\p{Alnum}.*") && Charset.isSupported(name);
  }

  /** Decodes the bytes before {@code end}, with U+FFFD for each bad one. */
  String preview(byte[] bytes, int end) {
    return new String(bytes, markLength, end - markLength, charset);
  }

  String decode(byte[] bytes, String file) {
    if (!declared.isEmpty() && !isKnown(declared)) {
      throw new InputException(
          new Source(file, 1),
          "the XML declaration names the unknown encoding '" + declared + "'",
          "Correct it to a name such as UTF-8 or windows-1252.");
    }
    ByteBuffer rest = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
    try {
      return charset.newDecoder().decode(rest).toString();
    } catch (CharacterCodingException e) {
      int line = (int) (preview(bytes, rest.position()) + ".").lines().count();
      throw new InputException(
          new Source(file, line),
          String.format(
              Locale.ROOT, "this line is not %s: it has the byte 0x%02X", charset, rest.get()),
          remedy());
    }
  }

  private String remedy() {
    if (markLength > 0) {
      return "Correct the line. The file's byte order mark names its encoding, so "
          + Option.mention("encoding")
          + " does not apply.";
    }
    return declared.isEmpty()
        ? "Correct the line, or save the file as UTF-8. If all input files are in one other"
            + " encoding, give "
            + Option.mention("encoding", "NAME")
            + ", as in "
            + Option.mention("encoding", "windows-1252")
            + "."
        : "Correct the line, or the encoding in the XML declaration, which goes before "
            + Option.mention("encoding")
            + ".";
  }

  byte[] encode(String text, String file) {
    String remedy = "Save the file as UTF-8, and repair that.";
    if (!charset.canEncode()) {
      throw new InputException(Source.of(file), charset + " can be read but not written", remedy);
    }
    CharsetEncoder encoder = charset.newEncoder();
    if (!encoder.canEncode(text)) {
      String lacking =
          text.codePoints()
              .mapToObj(Character::toString)
              .filter(character -> !encoder.reset().canEncode(character))
              .findFirst()
              .orElse("");
      throw new InputException(
          Source.of(file),
          "the result needs '" + lacking + "', which the file's encoding " + charset + " lacks",
          remedy);
    }
    return (markLength > 0 ? MARK + text : text).getBytes(charset);
  }
}
