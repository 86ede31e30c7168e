package dev.inquest.csp.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.InputException;
import dev.inquest.core.Unfolding;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopsTest {
  private final CspSyntax syntax = new CspSyntax();

  LoopsTest() {
    Stream.of(
            "N = {ana, ben}",
            "Last = 3",
            "D = 1..Last",
            "s[N][D] in 0..1",
            "x[0..2], forall in D",
            "t[N, {2, 5}] in bool")
        .forEach(line -> syntax.declare("variables", line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sum(d in D: s[ana][d]) = Last; sum(s[ana][1], s[ana][2], s[ana][3]) = 3
          SUM( n in N , d in 1..2 where n != ben | d = 2 : s[n, d] ) > 0; sum(s[ana][1], s[ana][2], s[ben][2]) > 0
          forall i in 0..1, j in i + 1..2: x[i] < x[j]; x[0] < x[1] & x[0] < x[2] & x[1] < x[2]
          forall(i in {0, 2}: x[i] = 1) | x[1] in D; (x[0] = 1 & x[2] = 1) | x[1] in 1..3
          (exists n in N: t[n][5]) -> forall = 2; (t[ana][5] | t[ben][5]) -> forall = 2
          forall i in -2..-1: x[0] - i > 3; x[0] - -2 > 3 & x[0] - -1 > 3
          alldifferent(i in 0..2: x[i]); alldifferent(x[0], x[1], x[2])
          alldifferent(i in 2..1: x[i]) & allequal(i in 2..1: x[i]); true & true
          x[0] in D -> x[1] in D; x[0] in 1..3 -> x[1] in 1..3
          sum(i in 2..1: x[i]) = x[Last - 1]; 0 = x[2]
          sum(forall in {1, 2}, x[0] in 1..2) = 1; sum(forall in {1, 2}, x[0] in 1..2) = 1
          """)
  void aLoopMeansWhatItsPlainFormDoes(String loop, String plain) {
    assertThat(syntax.parse(loop).text()).isEqualTo(syntax.expression(plain).text());
  }

  @Test
  void aRuleHasInstancesAndCanLoseSome() {
    Unfolding rule =
        syntax
            .unfold("forall n in N, d in D where d < 3: s[n][d + 1] <= sum(e in 1..d: s[n][e])")
            .orElseThrow();

    assertThat(rule.instances())
        .containsOnlyKeys("ana,1", "ana,2", "ben,1", "ben,2")
        .containsEntry("ben,2", "s[ben][3] <= sum(e in 1..2: s[ben][e])");
    assertThat(syntax.unfold(rule.without(Set.of("ana,2", "ben,1"))).orElseThrow().instances())
        .containsOnlyKeys("ana,1", "ben,2");
  }

  @Test
  void symbolsThatLookAlikeKeepTheirInstances() {
    syntax.declare("variables", "v in {a, \"(a)\"}");
    Unfolding rule = syntax.unfold("forall w in {a, \"(a)\"}: v != w").orElseThrow();

    assertThat(rule.instances().values()).containsExactly("v != a", "v != \"(a)\"");
    assertThat(syntax.unfold(rule.without(Set.of("a"))).orElseThrow().instances().values())
        .containsExactly("v != \"(a)\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          forall d in D: s[ana][d + 1] = 0; 's[ana][4]' is not declared
          x[x[0]] = 1; has no fixed value
          x[1 / 0] = 1; has no fixed value
          forall d in Days: x[0] = d; 'Days' is no set
          forall d in D + 1: x[0] = d; 'D' is a set
          x[0] in 2 * D; 'D' is a set
          forall ana in D: x[0] = 1; already a name
          sum(d in D: x[d - 1] = 1; is not closed
          forall a in 1..999999, b in 1..999999: x[0] = 1; more than 20,000,000
          forall a in 1..2000000000: x[0] = 1; more than 1000000
          """)
  void aBadLoopIsRefused(String text, String cause) {
    assertThatThrownBy(() -> syntax.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aHugeArrayIsRefusedBeforeItIsMade() {
    assertThatThrownBy(() -> syntax.declare("variables", "y[1..9999][1..9999] in bool"))
        .hasMessageContaining("more than 1000000 variables");
  }
}
