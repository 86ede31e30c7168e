package dev.inquest.sat.internal.netlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Reading;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files and options that go with a netlist. In the texts of a table, a slash ends a line. */
class ObservationsTest {
  private final Reading reading = new Reading();

  private Dpi<Formula> read() {
    return new SysFormat().read(Reading.input("c", NetlistTest.SYS), reading).dpi();
  }

  private List<String> observed() {
    Dpi<Formula> dpi = read();
    return dpi.tests().stream().map(test -> dpi.text(test.sentences().get(0))).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,b,z,y\n1,1,1,0\n0,1,,0",
        "\uFEFF1;b;z;y\r\n\r\nTRUE;true;1;false\r\n;;;\r\n0;1;;0\r\n",
        "Bench run, 1\n\n1\tb\tz\ty\n1\t1\t1\t0\n0\t1\t\t0\n",
        "1,b,z,y,Remarks\n# 0,0,0,0\n1,1,1,0,warm\n0,1,#N/A,0",
        "name,1,b,z,y\nfirst,1,1,1,0\nsecond,0.0E+00,1,NaN,0\n"
      })
  void aTableMayBeSavedInManyWays(String table) {
    reading.file("observations", table);
    assertThat(observed()).containsExactly("1=1 b=1 z=1 y=0", "1=0 b=1 y=0");
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void pickedObservationsComeBeforeTypedOnes() {
    reading.option("observe", "z=1").option("pick", "7");
    reading.file("observations", "(chain,2,[b,y]).\n% remark\n(chain, 7,\n[-1,-y]).");
    assertThat(observed()).containsExactly("1=0 y=0", "z=1");
    assertThat(read().scenarios())
        .containsExactly("observation 1 (no. 7 of the file)", "observation 2");
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void anObservationOfAnotherCircuitIsWorthAWarning() {
    reading.file("observations", "(adder,1,[b,y]).");
    assertThat(observed()).containsExactly("b=1 y=1");
    assertThat(reading.warnings).singleElement().asString().contains("'adder'", "'chain'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,b,yy/1,1,0  | :1: unknown wire 'yy'
          aa/1/0        | :1: unknown wire 'aa'
          1,b,y/1,2,0   | :2: the value '2' of wire 'b'
          b,y/1,0,1     | :2: column 3 has the value
          b,b/1,0       | :2: the wire 'b' is given as both
          name,b,y/one,1,0/name,b,z,y/two,1,1,0 | :3: the value 'b' of wire 'b'
          b,y/1,1/#REF!,0 | :3: the value '#REF!' of wire 'b'
          b,y           | holds no observation
          (c,1,[b,-y])./(c,2,[b,y]). | N, from 1 to 2
          """)
  void badObservationsAreRefused(String table, String message) {
    reading.file("observations", table.replace('/', '\n'));
    assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z,2.5/b,unreachable/*,3",
        "Costs/Cost;Wire;Note/2,5;z;hot/UNREACHABLE;b/3;*",
        "wire\tcost/# remark/z\t25e-1/b\tunreachable/*\t3"
      })
  void theOptionsWinOverTheTableOfCosts(String table) {
    reading.file("probe-costs", table.replace('/', '\n'));
    reading.option("probe-cost", "y=0").option("unreachable", "1");
    assertThat(read().probes())
        .map(probe -> probe.name() + " " + probe.high().cost())
        .containsExactly("118gat 3.0", "z 2.5", "y 0.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wire,cost/z,2,5 | :2: the row has 3 cells
          z;1,500         | :1: the cost 1,500 can be read in two ways
          z;1.500         | :1: the cost 1.500 can be read in two ways
          z,-1            | :1: '-1' is no cost
          z,1e999         | :1: the cost 1e999 is out of range
          z,1/z,2         | :2: the wire 'z' is given twice
          q,1             | :1: unknown wire 'q'
          wire,cost       | gives no wire a cost
          """)
  void badCostsAreRefused(String table, String message) {
    reading.file("probe-costs", table.replace('/', '\n'));
    assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContaining(message);
  }
}
