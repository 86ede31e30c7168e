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
    assertThat(dpi.syntax().parse("<allDifferent> x[] </allDifferent>").scope())
        .hasSizeGreaterThan(2);
    assertThatThrownBy(() -> dpi.syntax().parse("<allDifferent> x[0] … </allDifferent>"))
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
          <intension type="soft"> eq(x[0],1) </intension> | 'type'
          <extension><list> x[] </list><supports as="t"/></extension> | 'as'
          <extension><list> x[0] </list><supports> x[1] </supports></extension> | not a whole number
          <intension> eq(sub(x[0],x[1],1),0) </intension> | two operands
          <element><list> x[] </list><index rank="middle"> x[0] </index><value> 1 </value></element> | rank
          <channel><list startIndex="2147483646"> x[] </list></channel> | solver's range
          <precedence> x[0] add(x[1],5) </precedence> | not a variable
          <precedence><list> x[] </list><values> 1 1 </values></precedence> | twice
          <slide><list> x[] </list><list> x[0] </list><intension> lt(%0,%1) </intension></slide> | [3, 1] steps
          <allEqual> 1x2000000 </allEqual> | more than 1000000
          """)
  void refusesWithTheLine(String constraint, String cause) {
    assertThatThrownBy(() -> Instances.read(Instances.xml(X, constraint)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.xml:4: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <var id="x[0]"> 0..3 </var> | a name of letters
          <var id="s" type="symbolic"> 1 * </var> | a name of letters
          <var id="y" type="integer" as="c"/> | another type
          <array id="y" size="[2]" startIndex="1"> 0 1 </array> | 'startIndex'
          <array id="y" size="[2]"><domain> 0 </domain></array> | names no cell
          <array id="y" size="[1001][1000]"> 0 1 </array> | more than 1000000 items
          <array id="y" size="[1000][1000]"> 0 1 </array> | more than 1000000 variables
          y 0..3 | not an element
          """)
  void refusesADeclaration(String declaration, String cause) {
    assertThatThrownBy(() -> Instances.read(Instances.xml(X + declaration, "")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.xml:2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aRepairAddsTheSectionOfConstraintsIfThereIsNone() {
    String variables = "<var id='v'> 0..3 </var>";
    var document =
        Instances.read(
            Instances.xml(variables, "").replaceAll("(?s)<constraints>.*</constraints>\n", ""));
    assertThat(document.dpi().knowledge()).isEmpty();
    byte[] repaired =
        document.rewrite(Set.of(), List.of(document.dpi().syntax().parse("v < 2")), Path.of("r"));
    assertThat(new String(repaired, StandardCharsets.UTF_8))
        .isEqualTo(Instances.xml(variables, "  <intension> lt(v,2) </intension>"));
  }

  @Test
  void refusesASlideThatUnfoldsToTooMuch() {
    String slide =
        "<slide><list collect='9000'> 0x20000 </list><allEqual> %... </allEqual></slide>";
    assertThatThrownBy(() -> Instances.read(Instances.xml(X, slide)))
        .hasMessageContaining("unfold to more than");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <block>                                          | <allDifferent> y[][] </allDifferent> | </block>
          <group><allDifferent> %... </allDifferent>       | <args> y[0..99][] </args>            | </group>
          <group><allDifferent> %0 y[][] </allDifferent>   | <args> 1 </args>                     | </group>
          <block> | <slide><list> y[][] </list><intension> ne(%0,%1) </intension></slide>         | </block>
          """)
  void refusesTooManyMentionsBeforeItUnfoldsAny(String start, String repeated, String end) {
    // Reading would stop at the first constraint.
    String constraints = "<unknown/>" + start + repeated.repeat(510) + end;
    String file = Instances.xml("<array id='y' size='[100][100]'> 0..9 </array>", constraints);
    assertThatThrownBy(() -> Instances.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.xml:4: ")
        .hasMessageContaining("more than 5000000 mentions");
  }

  @Test
  void showsALongTableByItsStartAndSize() {
    String table =
        "<extension><list> x[0] x[1] </list><conflicts>"
            + "(10, 2)\n".repeat(30)
            + "</conflicts></extension>";
    assertThat(Instances.read(Instances.xml(X, table)).dpi().knowledge().get(0).written())
        .isEqualTo("(x[0],x[1]) notin {" + "(10,2), ".repeat(7) + "…: 30 tuples}");
  }

  private static String repair(String xml, Set<String> removed, String... added) {
    Document<Constraint> document = Instances.read(xml);
    List<Constraint> sentences = Arrays.stream(added).map(document.dpi().syntax()::parse).toList();
    return new String(
        document.rewrite(removed, sentences, Path.of("out.xml")), StandardCharsets.UTF_8);
  }
}
