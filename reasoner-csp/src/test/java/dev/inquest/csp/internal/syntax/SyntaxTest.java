package dev.inquest.csp.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Operation;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
  private final CspSyntax syntax = new CspSyntax();

  @BeforeEach
  void declare() {
    Stream.of("x, y, m[1][2], \"in\" in -9..9", "c in {red, green}", "b in BOOL", "n in {2, 4..6}")
        .forEach(line -> syntax.declare("variables", line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x==1 AND not b ∨ c≠red; x = 1 & !b | c != red
          x<-1=>b→y>=--2; x < -1 -> (b -> y >= -(-2))
          (x - y) + 1 = x - (y + 1); x - y + 1 = x - (y + 1)
          m[1][2] * (x / 2) in -1..n + 1; m[1][2] * (x / 2) in -1..n + 1
          SUM(x = 1, b) <= "in"; sum(x = 1, b) <= "in"
          c notin {red} <=> alldifferent(x, y, n); c notin {red} <-> alldifferent(x, y, n)
          """)
  void printsWhatItReadsBack(String typed, String printed) {
    assertThat(syntax.print(syntax.parse(typed))).isEqualTo(printed);
    assertThat(syntax.parse(printed)).isEqualTo(syntax.parse(typed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-7 / 2 = -3",
        "-7 % 2 = -1",
        "7 % -2 = 1",
        "!(1 / 0 = 1)",
        "!(1 % 0 != 1)",
        "if(true, 1, 1 / 0) = 1",
        "46341 * 46341 > 2147483647",
        "pow(2, -1) = 0",
        "10 - 3 - 2 = 5",
        "false -> false -> false"
      })
  void computes(String truth) {
    assertThat(syntax.parse(truth).holds(variable -> 0)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          z = 1; 'z' is not declared
          c = 1; a symbol is compared with a number
          c < green; needs numbers
          x + 1; a condition is needed
          b & x; a condition is needed
          x < y < n; cannot be chained
          circuit(x, y); unknown function 'circuit'
          abs(x, y) = 1; has 2 operands
          x = 1.5; unexpected '.'
          (x = 1; expected ')'
          pow(x, 30) = 1; could pass the range
          x = 99999999999999999999; could pass the range
          """)
  void refusesABadSentence(String text, String cause) {
    assertThatThrownBy(() -> syntax.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          z in 3..1; is empty
          z in {}; is empty
          z in {a, 1}; both symbols and numbers
          z in real; 'real' is not supported
          z in 0..3000000000; past the solver's range
          z in {0, 2..2000000}; lists more than
          x in 1..2; already declared
          red in bool; both a variable and a symbol
          """)
  void refusesABadDeclaration(String line, String cause) {
    assertThatThrownBy(() -> syntax.declare("variables", line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void limitsNestingButNotLength() {
    for (String opening : List.of("(", "!", "-", "b -> ", "abs(")) {
      assertThatThrownBy(() -> syntax.parse(opening.repeat(50_000) + "b"))
          .hasMessageContaining("nested more than");
    }
    Constraint deepest = syntax.parse("!".repeat(Operation.DEEPEST) + "b");
    assertThat(syntax.parse(deepest.text())).isEqualTo(deepest);
    assertThat(syntax.parse("x + ".repeat(50_000) + "y = 0").scope()).hasSize(2);
  }
}
