package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The constants of ABC's netlists. A slash ends a line. */
class ConstantGatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "k = vdd/y = AND(a, k); k; 1",
        "k  =  GND/y = AND(a, k); k; 0",
        "k = Vdd()/y = AND(a, k); k; 1",
        "y = AND(a, gnd); gnd; 0",
        "y = AND(a, VDD); VDD; 1"
      })
  void aConstantIsAGateWithNoInput(String gates, String wire, int value, @TempDir Path folder)
      throws IOException {
    String file =
        Files.writeString(
                folder.resolve("c.bench"), ("INPUT(a)/OUTPUT(y)/" + gates).replace('/', '\n'))
            .toString();
    String wrong = "a=1 y=" + (1 - value);
    assertThat(Run.of("check", file, "--observe", "a=1 y=" + value).exit()).isZero();
    assertThat(Run.of("diagnose", file, "--observe", wrong, "--json").diagnoses()).hasSize(2);
    String other = wire + (value == 1 ? " = gnd" : " = vdd");
    Run run =
        Run.of(
            "repair",
            file,
            "--observe",
            wrong,
            "--positive",
            other,
            "--remove",
            wire,
            "--output",
            file + "2");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(Files.readString(Path.of(file + "2"))).contains("\n" + other);
  }
}
