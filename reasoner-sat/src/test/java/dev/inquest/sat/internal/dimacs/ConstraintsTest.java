package dev.inquest.sat.internal.dimacs;

import static dev.inquest.sat.Reading.input;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.input.Document;
import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Reading;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The constraints of cnf+ and wcnf+. In the texts, a slash ends a line. */
class ConstraintsTest {
  private final Reading reading = new Reading();

  private Document<Formula> read(String text) {
    return new DimacsFormat().read(input("test", text.replace('/', '\n')), reading);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p cnf+ 3 1/1 -2 3 <= 0; atmost(0, x1, !x2, x3)",
        "p cnf+ 3 1/1 2 >=2 0 c both; atleast(2, x1, x2)",
        "p cnf+ 3 1/w 1*1 -2*2 3*-3 >= -1; atleast(-1, x1, -2*x2, 3*!x3)",
        "p wcnf+ 2 2 9/9 1 <= 1/4 w 2*1 3*2 <= 4; atmost(4, 2*x1, 3*x2)"
      })
  void isPrintedAndParsedBack(String text, String printed) {
    var suspects = read(text).dpi().knowledge();
    assertThat(suspects).hasSize(1);
    Formula formula = suspects.get(0).formula();
    assertThat(reading.syntax.print(formula)).isEqualTo(printed);
    assertThat(reading.syntax.parse(printed)).isEqualTo(formula).hasSameHashCodeAs(formula);
    String nested = "atmost | !" + printed + " | " + printed;
    assertThat(reading.syntax.print(reading.syntax.parse(nested))).isEqualTo(nested);
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 < 1, <= or >=",
    "1 2 <=, a bound",
    "1 2 <= 1 2, the end of the line",
    "w 1*1 2 <= 1, WEIGHT*LITERAL",
    "w 1*1, <= or >=",
    "w 999999999999999999*1 9*2 <= 1, add up"
  })
  void aBadOneIsRefused(String line, String cause) {
    assertThatThrownBy(() -> read("p cnf+ 2 1/" + line)).hasMessageContaining(cause);
  }

  @Test
  void aRepairCutsAndAddsLines() {
    Document<Formula> document = read("p wcnf+ 3 2 9/2 1 2 3 <= 1/1 1 0/");
    List<Formula> added = List.of(reading.syntax.parse("atleast(2, 2*x1, !x3)"));
    assertThat(
            new String(document.rewrite(Set.of("1"), added, Path.of("r")), StandardCharsets.UTF_8))
        .isEqualTo("p wcnf+ 3 2 9\n1 1 0\n9 w 2*1 1*-3 >= 2\n");
  }

  @Test
  void itsClausesAndItsOperandsAgreeWithArithmetic() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int[] weights = random.ints(5, -3, 5).toArray();
      int bound = random.nextInt(12) - 3;
      boolean atMost = random.nextBoolean();
      StringBuilder text = new StringBuilder(atMost ? "atmost(" : "atleast(").append(bound);
      for (int i = 0; i < weights.length; i++) {
        text.append(", ").append(weights[i]).append("*x").append(i + 1);
      }
      Formula formula = reading.syntax.parse(text + ")");
      ClausalForm clauses = new ClausalForm(ConstraintsTest::number);
      for (int row = 0; row < 32; row++) {
        int bits = row;
        IntPredicate holds =
            literal -> ((bits >> (Math.abs(literal) - 1)) & 1) == (literal > 0 ? 1 : 0);
        int sum = 0;
        for (int i = 0; i < weights.length; i++) {
          sum += holds.test(i + 1) ? weights[i] : 0;
        }
        boolean right = atMost ? sum <= bound : sum >= bound;
        assertThat(value(formula, holds)).as("%s", text).isEqualTo(right);
        for (boolean side : List.of(true, false)) {
          assertThat(
                  clauses.of(formula, side).stream()
                      .allMatch(c -> c.stream().anyMatch(holds::test)))
              .as("%s", text)
              .isEqualTo(right == side);
        }
      }
    }
  }

  private static int number(Formula.Atom atom) {
    return Integer.parseInt(atom.name().substring(1));
  }

  /** Evaluates as code would that knows only the public shapes. */
  private static boolean value(Formula formula, IntPredicate holds) {
    if (formula instanceof Formula.Compound compound) {
      return compound.connective() == Connective.AND
          ? compound.operands().stream().allMatch(operand -> value(operand, holds))
          : compound.operands().stream().anyMatch(operand -> value(operand, holds));
    } else if (formula instanceof Formula.Not not) {
      return !value(not.operand(), holds);
    }
    return formula instanceof Formula.Atom atom
        ? holds.test(number(atom))
        : formula == Formula.Constant.TRUE;
  }
}
