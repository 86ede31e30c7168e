package dev.inquest.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
  private static final String TEXT = "café -> thé\r\nb\n";

  private static Input input(String name, byte[] bytes) {
    return new Input(Path.of(name), name, bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "windows-1252,false"
  })
  void readsAndWritesBackEachEncoding(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    Input input = input("a.dpi", bytes);
    assertThat(input.text()).isEqualTo(TEXT);
    assertThat(input.head()).isEqualTo(TEXT);
    assertThat(input.lineEnd()).isEqualTo("\r\n");
    assertThat(input.encode(TEXT)).isEqualTo(bytes);
  }

  @Test
  void bytesThatWindowsLeavesUndefinedSurvive() {
    byte[] bytes = {'a', (byte) 0x81, (byte) 0xE9};
    Input input = input("a", bytes);
    assertThat(input.encode(input.text())).isEqualTo(bytes);
  }

  @Test
  void textThatTheEncodingCannotHoldIsWrittenAsUtf8() {
    Input latin = input("a", TEXT.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(input("a", latin.encode("é → 雨")).text()).isEqualTo("é → 雨");
  }

  @ParameterizedTest
  @CsvSource({"A.CNF.gz,cnf", "a.b.owl,owl", "a.xml.lzma,xml", "a.xz,''", "v1.0/model,''"})
  void theExtensionIgnoresCaseAndPacking(String name, String extension) {
    assertThat(input(name, new byte[0]).extension()).isEqualTo(extension);
  }

  @Test
  void anEmptyFileHasNoTextAndUnixLineEnds() {
    Input empty = input("a", new byte[0]);
    assertThat(empty.text()).isEmpty();
    assertThat(empty.lineEnd()).isEqualTo("\n");
    assertThat(empty.line(3)).hasToString("a:3");
  }

  @Test
  void theHeadOfALongFileIsItsStart() {
    Input input = input("a", "line\n".repeat(50_000).getBytes(StandardCharsets.UTF_8));
    assertThat(input.head()).hasSizeBetween(60_000, 70_000);
    assertThat(input.text()).startsWith(input.head());
  }
}
