package dev.inquest.core.input;

import dev.inquest.core.Source;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The content of one file, unpacked, with the text decoding that every format shares. */
public final class Input {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern PACKED = Pattern.compile("\\.(gz|xz|lzma)$");

  private final Path path;
  private final String name;
  private final byte[] bytes;
  private final Encoding encoding;

  /**
   * Wraps content, which the caller must not change afterwards. It is UTF-8 unless it names its own
   * encoding.
   *
   * @param name what messages call the file
   */
  public Input(Path path, String name, byte[] bytes) {
    this(path, name, bytes, StandardCharsets.UTF_8);
  }

  /**
   * Wraps content that is in {@code charset}, unless a byte order mark or an XML declaration names
   * another.
   */
  public Input(Path path, String name, byte[] bytes, Charset charset) {
    this.path = path;
    this.name = name;
    this.bytes = bytes;
    encoding = Encoding.of(bytes, charset);
  }

  public Path path() {
    return path;
  }

  public String name() {
    return name;
  }

  /** Returns the ending in lower case, such as "cnf" for {@code A.CNF.gz}; empty if it has none. */
  public String extension() {
    String file =
        PACKED
            .matcher(String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT))
            .replaceFirst("");
    int dot = file.lastIndexOf('.');
    return dot < 0 ? "" : file.substring(dot + 1);
  }

  /** Returns the content itself, not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the encoding in which the text is read and written. */
  public Charset charset() {
    return encoding.charset();
  }

  /**
   * Returns the text without a byte order mark, and with its line ends as they are.
   *
   * @throws dev.inquest.core.InputException with the line of the first byte that does not fit
   *     {@link #charset()}
   */
  public String text() {
    return encoding.decode(bytes, name);
  }

  /**
   * Returns about the first 64 kB of the text, only to tell the format by: a bad byte is U+FFFD.
   */
  public String head() {
    return encoding.preview(bytes, Math.min(bytes.length, HEAD_BYTES));
  }

  /**
   * Returns the bytes of a changed {@link #text()}, in this file's encoding.
   *
   * @throws dev.inquest.core.InputException if the encoding lacks one of the characters
   */
  public byte[] encode(String text) {
    return encoding.encode(text, name);
  }

  /** Returns the line end that the file uses first. */
  public String lineEnd() {
    Matcher end = Pattern.compile("\r\n|\r|\n").matcher(head());
    return end.find() ? end.group() : "\n";
  }

  public Source line(int line) {
    return new Source(name, line);
  }
}
