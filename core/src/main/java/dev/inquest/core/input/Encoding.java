package dev.inquest.core.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * How a file stores its text. Decoding and encoding again gives the same bytes.
 *
 * @param markLength the length of its byte order mark, or 0
 */
record Encoding(Charset charset, int markLength) {
  static Encoding of(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return new Encoding(StandardCharsets.UTF_16LE, 2);
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return new Encoding(StandardCharsets.UTF_16BE, 2);
    }
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    }
    if (bytes.length >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) {
      return new Encoding(StandardCharsets.UTF_16LE, 0);
    }
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0) {
      return new Encoding(StandardCharsets.UTF_16BE, 0);
    }
    if (fits(bytes, StandardCharsets.UTF_8)) {
      return new Encoding(StandardCharsets.UTF_8, 0);
    }
    Charset windows = Charset.forName("windows-1252");
    return new Encoding(fits(bytes, windows) ? windows : StandardCharsets.ISO_8859_1, 0);
  }

  String decode(byte[] bytes, int end) {
    return new String(bytes, markLength, end - markLength, charset);
  }

  byte[] encode(String text) {
    // Better a file in another encoding than one with question marks in place of names.
    Charset used = charset.newEncoder().canEncode(text) ? charset : StandardCharsets.UTF_8;
    return (markLength > 0 ? '\uFEFF' + text : text).getBytes(used);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }

  private static boolean fits(byte[] bytes, Charset charset) {
    int first = 0;
    while (first < bytes.length && bytes[first] >= 0) {
      first++;
    }
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes, first, bytes.length - first));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
