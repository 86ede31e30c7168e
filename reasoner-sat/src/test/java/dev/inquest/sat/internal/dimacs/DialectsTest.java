package dev.inquest.sat.internal.dimacs;

import static dev.inquest.sat.Reading.input;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Reading;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Group and weighted CNF, and observations. In the texts, a slash ends a line. */
class DialectsTest {
  private final Reading reading = new Reading();

  private Document<Formula> read(String text) {
    return new WeightedCnfFormat().read(input("test", text.replace('/', '\n')), reading);
  }

  private static String shown(Dpi<Formula> dpi, List<Sentence<Formula>> sentences) {
    return String.join(", ", sentences.stream().map(s -> s.id() + ": " + dpi.text(s)).toList());
  }

  @Test
  void aGateIsNamedForItsOutputAndKeepsItsNumber() {
    Dpi<Formula> dpi = read("o 1 2 0/p wcnf 4 4 9/1 3 0/1 4 0/9 -3 -2 -1 0/9 -3 2 1 0").dpi();
    assertThat(shown(dpi, dpi.knowledge())).isEqualTo("1: gate_x2_works, 2: x4");
    assertThat(reading.syntax.parse("x3")).isEqualTo(dpi.knowledge().get(0).formula());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "c 1 a/p gcnf 2 4 10/{10} 1 0/{2} 2 0/{0} -1 0/{10} -2 0; 2: x2, 10: a & !x2; h1: !a",
        "p wcnf 2 3 9/9 1 0/3 -1/2 0/10 2 0; 1: !x1 | x2; h1: x1, h2: x2",
        "p wcnf 2 2/9 1 0/3 2 0; 1: x1, 2: x2; ''",
        "c 2 b/h 1 0/4 -2 0/h 0/0 2 0; 1: !b, 2: b; h1: x1, h2: false",
        "p wcnf 2 2 18446744073709551615/18446744073709551614 1 0/18446744073709551615 2 0; 1: x1;"
            + " h1: x2"
      })
  void partsSuspectsFromWhatIsTrusted(String text, String suspects, String trusted) {
    Dpi<Formula> dpi = read(text).dpi();
    assertThat(shown(dpi, dpi.knowledge())).isEqualTo(suspects);
    assertThat(shown(dpi, dpi.background())).isEqualTo(trusted);
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void eachObservationIsAScenario() {
    Dpi<Formula> dpi = read("o 1 -2 0/o -1 0/p wcnf 3 1 2/1 3 0").dpi();
    assertThat(dpi.scenarios()).containsExactly("o1", "o2");
    assertThat(dpi.tests())
        .map(test -> shown(dpi, test.sentences()))
        .containsExactly("o1: x1 & !x2", "o2: !x1");
  }

  private double[] logOdds(String text) {
    return read(text).dpi().knowledge().stream()
        .mapToDouble(s -> Math.log(1 / s.probability() - 1))
        .toArray();
  }

  @Test
  void weightsAddUpAsInMaxSat() {
    double[] odds = logOdds("20 1 0/3000 2 0/3020 3 0/0 4 0");
    assertThat(odds[3]).isPositive().isLessThan(odds[0] / 20 / 1000);
    assertThat(odds[0] + odds[1]).isCloseTo(odds[2], within(1e-9));
  }

  @Test
  void weightsFarApartKeepTheirOrder() {
    double[] odds = logOdds("0 1 0/1 2 0/2.5 3 0/9223372036854775807 4 0");
    assertThat(odds).isSorted().doesNotHaveDuplicates();
    assertThat(odds[0]).isPositive();
    assertThat(reading.warnings).singleElement().asString().contains("only their order");
  }

  @Test
  void aGroupPastTheHeadersLastIsWorthAWarning() {
    read("p gcnf 1 1 2/{3} 1 0");
    assertThat(reading.warnings)
        .containsExactly("1: The header counts 2 groups, but a clause is in group 3.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p gcnf 2 3 2/{1} 1 0/{2}  2 0 c kept/{1} -2 0/; p gcnf 2 2 2/{2}  2 0 c kept/{0} -1 0/",
        "o 2 0/p wcnf 2 2 9/9 2 0/3 1 0/; o 2 0/p wcnf 2 2 9/9 2 0/9 -1 0/",
        "p wcnf 2 2/3 1 0/4 2 0; p wcnf 2 2 8/4 2 0/8 -1 0/",
        "c new/h 2 0/3 1 0/; c new/h 2 0/h -1 0/"
      })
  void aRepairKeepsOtherBytesAndAddsHardClauses(String before, String after) {
    byte[] bytes =
        read(before).rewrite(Set.of("1"), List.of(Formula.literal("x1", false)), Path.of("out"));
    assertThat(new String(bytes, StandardCharsets.UTF_8)).isEqualTo(after.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p gcnf 1 1 1/1 0; 2; expected a group",
        "p wcnf 1 1 5/-1 1 0; 2; expected a weight",
        "p wcnf 1 1 top/1 1 0; 1; malformed",
        "p cnf 1 1/h 1 0; 2; cannot start with 'h'",
        "o 1 2/1 1 0; 1; does not end in 0",
        "1 1 0/o 1 0 2 0; 2; goes on after its 0"
      })
  void refusesWithTheLine(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("test:" + line)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "a.cnf, o 1 0/p wcnf 1 1 2, WEIGHTED",
    "a.txt, 3 1 0/h 2 0, WEIGHTED",
    "a.wcnf, 3 1 0, WEIGHTED",
    "a.wcnf.gz, o 1 0, WEIGHTED",
    "a.wcnf, p cnf 1 1, PLAIN",
    "a.cnf, 3 1 0, PLAIN",
    "a, {1} 1 0, GROUP"
  })
  void oneDialectClaimsAFile(String name, String text, CnfDialect dialect) {
    assertThat(
            Arrays.stream(CnfDialect.values())
                .filter(d -> d.match(input(name, text.replace('/', '\n'))) != Format.Match.NONE))
        .containsExactly(dialect);
  }
}
