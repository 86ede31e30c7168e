package dev.inquest.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.input.Input;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static Input input(String text) {
    return new Input(Path.of("t"), "t", text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {",\n", ";\r\n", "\t\r"})
  void aTableKeepsCellsAndLinesWhateverPartsThem(String signs) {
    String text = "\"My\" title\n# it's \"open\n\na| \"b\"\"\" ||\n\"c\nd\"||\"e\"\n\"\"|f|\"g\"";
    Input input = input(text.replace('|', signs.charAt(0)).replace("\n", signs.substring(1)));
    assertThat(CsvTable.read(input).rows())
        .map(row -> row.source().line() + "" + row.cells())
        .containsExactly("1[My title]", "2[# it's open]", "4[a, b\"]", "5[c\nd, , e]", "7[, f, g]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\n\"b", "a\n\"b\n", "a\nb,\"c\nend", "a\n\"b\n\"c\"\n"})
  void anOpenQuoteIsRefusedAtItsLine(String text) {
    assertThatThrownBy(() -> CsvTable.read(input(text))).hasMessageStartingWith("t:2: a quote is");
  }

  @Test
  void aWrittenLineReadsBack() {
    List<String> cells = List.of("", " a", "b,\"c\"", "#", "");
    assertThat(CsvTable.cells(CsvTable.line(cells, ','), ',')).isEqualTo(cells);
  }

  @Test
  void editsKeepTheRestAndItsLineEnds() {
    TextEdits edits = new TextEdits("a\r\n  b \r\nc", "\r\n");
    edits.cutWithLines(5, 6);
    edits.replace(5, 6, "inside the cut");
    edits.insertLinesBelow(5, "x\ny");
    edits.insertLines(10, "z");
    edits.insertLines(10, "w");
    assertThat(edits.apply()).isEqualTo("a\r\nx\r\ny\r\nc\r\nz\r\nw\r\n");
  }

  @Test
  void anElementKnowsItsPlace() {
    String text = "<a><!--><b/>--><![CDATA[<c>]]>\r<p:b k='>'\n>&lt;</p:b></a>";
    XmlElement b = XmlElement.read(input(text), text).get(0).child("b").orElseThrow();
    assertThat(text.substring(b.place().start(), b.place().end()))
        .isEqualTo("<p:b k='>'\n>&lt;</p:b>");
    assertThat(b.line() + b.text() + b.attributes()).isEqualTo("2<{k=>}");
  }
}
