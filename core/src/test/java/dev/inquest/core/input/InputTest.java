package dev.inquest.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsAndWritesBackEachEncoding(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    Input input = new Input(Path.of("a"), "a", bytes, Charset.forName(marked ? "KOI8-R" : charset));
    assertThat(input.text()).isEqualTo(TEXT);
    assertThat(input.head()).isEqualTo(TEXT);
    assertThat(input.lineEnd()).isEqualTo("\r\n");
    assertThat(input.encode(TEXT)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "'é', 1, E9",
    "'a\nb\né\n', 3, E9",
    "'a\r\nb\rc é', 3, E9",
    "'ï»¿a\nÃ©\nÃ', 3, C3",
    "'<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<é/>', 2, E9",
    "'<?xml version=\"1.0\" encoding=\"windows-1252\"?>\n<é\u0081/>', 2, 81"
  })
  void aBadByteIsRefusedWithItsLine(String latin, int line, String bad) {
    Input input = input("a", latin.getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(input::text)
        .hasMessageContainingAll("a:" + line + ": ", "0x" + bad, Option.mention("encoding"));
  }

  @ParameterizedTest
  @CsvSource({
    "encoding='Shift_JIS', Shift_JIS",
    "encoding = \"utf-8\", UTF-8",
    "encoding='utf-16', EUC-JP",
    "standalone='yes', EUC-JP"
  })
  void anXmlDeclarationGoesBeforeTheGivenEncoding(String attribute, String actual) {
    String text = "<?xml version='1.0' " + attribute + "?><雨/>";
    byte[] bytes = text.getBytes(Charset.forName(actual));
    Input input = new Input(Path.of("a"), "a", bytes, Charset.forName("EUC-JP"));
    assertThat(input.text()).isEqualTo(text);
    assertThat(input.encode(text)).isEqualTo(bytes);
  }

  @Test
  void anUnknownDeclaredEncodingIsRefused() {
    Input input =
        input("a", "<?xml version='1.0' encoding='ANSI'?>".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(input::text).hasMessageContainingAll("a:1", "'ANSI'");
  }

  @Test
  void textThatTheEncodingCannotHoldIsRefused() {
    Input latin = new Input(Path.of("a"), "a", new byte[0], StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> latin.encode("é 雨")).hasMessageContainingAll("'雨'", "ISO-8859-1");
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
