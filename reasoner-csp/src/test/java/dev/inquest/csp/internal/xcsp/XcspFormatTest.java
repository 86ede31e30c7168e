package dev.inquest.csp.internal.xcsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.csp.internal.model.Constraint;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XcspFormatTest {
  private static final String X =
      "<array id='x' size='[3]'> 0..3 </array><var id='c' type='symbolic'> a b </var>";
  private static final String MODEL =
      Instances.xml(
          X,
          """
          <intension id="top" note="a > b"> gt(x[0],x[1]) </intension> <!-- <keep> -->
          <block>
            <group id="g">
              <intension> eq(add(%...),%0) </intension>
              <args> 3 x[] </args>
              <args> 1 x[0..1] </args>
            </group>
          </block>
          <slide><list collect="2"> x[] </list><intension> lt(%0,%1) </intension></slide>\
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "le(x[0],3)",
        "not(eq(c,a))",
        "or( in(x[0],set(0,2)), notin(x[1],set()), ne(x[0],x[1],x[2]) )",
        "if(lt(x[0],-1),eq(div(x[1],x[2]),+1),xor(gt(x[0],1),gt(x[1],1)))"
      })
  void acceptsBackTheTextThatItShows(String condition) {
    Dpi<Constraint> dpi =
        Instances.read(
                Instances.xml(X, "<intension note='a \"b; (c'>" + condition + "</intension>"))
            .dpi();
    Sentence<Constraint> sentence = dpi.knowledge().get(0);
    assertThat(dpi.syntax().parse(dpi.text(sentence))).isEqualTo(sentence.formula());
  }

  @Test
  void explainsTypedTextInItsOwnNotation() {
    Dpi<Constraint> dpi = Instances.read(MODEL).dpi();
    assertThatThrownBy(() -> dpi.syntax().parse("le(y,3)")).hasMessageContaining("variable 'y'");
    assertThatThrownBy(() -> dpi.syntax().parse("<allDifferent> x[] </allDifferent>"))
        .hasMessageContaining("Write @");
  }

  @Test
  void keepsTheAuthorsIdsTextAndLines() {
    assertThat(Instances.read(MODEL).dpi().knowledge())
        .map(s -> s.id() + " " + s.source() + " " + s.written())
        .containsExactly(
            "top m.xml:4 gt(x[0],x[1])  # a > b",
            "g[0] m.xml:8 eq(add(x[0],x[1],x[2]),3)",
            "g[1] m.xml:9 eq(add(x[0],x[1]),1)",
            "4 m.xml:12 lt(x[0],x[1])",
            "5 m.xml:12 lt(x[1],x[2])");
    assertThat(Instances.read(MODEL, "one").dpi().knowledge())
        .map(Sentence::id)
        .containsExactly("top", "g", "4");
  }

  @Test
  void repairKeepsAllOtherText() {
    String windows = MODEL.replace("\n", "\r\n");
    assertThat(repair(windows, Set.of("g[1]")))
        .isEqualTo(windows.replace("    <args> 1 x[0..1] </args>\r\n", ""));
    assertThat(repair(MODEL, Set.of("g[0]", "g[1]")))
        .isEqualTo(MODEL.replaceAll("(?s)<block>.*</block>\n", ""));
  }

  @Test
  void repairSplitsASlideAndAddsSentences() {
    String repaired = repair(MODEL, Set.of("top", "4"), "x[0] in 1..2 | c in {a}");
    assertThat(Instances.read(repaired).dpi().knowledge())
        .map(Sentence::written)
        .hasSize(4)
        .endsWith("lt(x[1],x[2])", "or(and(ge(x[0],1),le(x[0],2)),eq(c,a))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <stretch/> | <stretch> is not supported
          <intension reifiedBy="b"> eq(x[0],1) </intension> | 'reifiedBy'
          <intension> eq(y,1) </intension> | unknown variable 'y'
          <intension> eq(c,1) </intension> | a symbol is compared with a number
          <allDifferent> x[1..3] </allDifferent> | does not fit the array
          <extension><list> x[] </list><supports> (1,2) </supports></extension> | a tuple of 3 values
          <sum><list> x[] </list><coeffs> 999999999x3 </coeffs><condition> (eq,1) </condition></sum> | solver's range
          <group><intension> eq(%0,%1) </intension><args> x[] </args></group> | 3 arguments
          <sum></list> | not well-formed
          """)
  void refusesWithTheLine(String constraint, String cause) {
    assertThatThrownBy(() -> Instances.read(Instances.xml(X, constraint)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.xml:4: ")
        .hasMessageContaining(cause);
  }

  private static String repair(String xml, Set<String> removed, String... added) {
    Document<Constraint> document = Instances.read(xml);
    List<Constraint> sentences = Arrays.stream(added).map(document.dpi().syntax()::parse).toList();
    return new String(
        document.rewrite(removed, sentences, Path.of("out.xml")), StandardCharsets.UTF_8);
  }
}
