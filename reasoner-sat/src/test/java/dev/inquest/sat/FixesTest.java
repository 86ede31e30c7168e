package dev.inquest.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.input.Amendment;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixesTest {
  private static final String BENCH = "INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = AND(a, b) # sum\n";

  @TempDir Path folder;
  private Loader loader = new Loader();

  @SuppressWarnings("unchecked")
  private Document<Formula> read(String name, String text) throws IOException {
    return (Document<Formula>) loader.load(Files.writeString(folder.resolve(name), text));
  }

  /** Returns the texts of all fixes, each of which must be read back as itself. */
  private static List<String> fixes(Dpi<Formula> dpi, String id) {
    IndexSet wrong = dpi.positions(List.of(id));
    try (Diagnoser<Formula> diagnoser = Diagnoser.open(dpi)) {
      List<Sentence<Formula>> all =
          diagnoser.fixer(wrong, wrong.next(0)).fixes(1000).items().stream()
              .flatMap(fix -> fix.with().stream())
              .toList();
      all.forEach(s -> assertThat(dpi.syntax().parse(dpi.text(s))).isEqualTo(s.formula()));
      return all.stream().map(dpi::text).toList();
    }
  }

  private static String amended(Document<Formula> document, String id, String with) {
    Amendment<Formula> amendment =
        new Amendment<>(
            Set.of(id), Map.of(id, List.of(document.dpi().syntax().parse(with))), List.of());
    return new String(
        document.amend(amendment, Input::path).get(document.subject()), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "atmost(1, a, b, c, d); a & b & c; atmost(3, a, b, c, d); atmost(4, a, b, c, d)",
        "atleast(4, a, b, c, d); !a & !b; atleast(2, a, b, c, d); atleast(1, a, b, c, d)",
        "a -> b & c; a & !c; a -> b; a -> c",
        "a -> b; a & !b; a -> !b; a & b",
        "a <-> b; a & !b; b -> a; a -> b",
        "a -> rack; a & !rack & (rock | z); a -> rock; a -> rack"
      })
  void proposesWhatWorks(String wrong, String rest, String wanted, String unwanted)
      throws IOException {
    String text =
        "logic: propositional\n[knowledge]\nw := %s\n[background]\n%s\n".formatted(wrong, rest);
    assertThat(fixes(read("m.dpi", text).dpi(), "w")).contains(wanted).doesNotContain(unwanted);
  }

  @Test
  void proposesJustTheGatesThatFitAllObservations() throws IOException {
    loader = loader.withOption("observe", "a=1 b=0 y=1").withOption("observe", "a=1 b=1 y=1");
    assertThat(fixes(read("m.bench", BENCH).dpi(), "y"))
        .containsExactlyInAnyOrder("y = OR(a, b)", "y = vdd");
  }

  @Test
  void putsAGateInItsPlace() throws IOException {
    Document<Formula> bench = read("m.bench", BENCH);
    assertThat(amended(bench, "y", "y <-> a | b"))
        .endsWith("y = OR(a, b)  # was: y = AND(a, b) # sum\n");
    assertThat(amended(bench, "y", "y=0")).contains("\ny = gnd ");
    assertThatThrownBy(() -> amended(bench, "y", "y -> a"))
        .hasMessageContaining("in place of the gate 'y'");
    String stuck = amended(read("m.sys", "c. [a,b]. [y]. [[and2,g7,y,a,b]]."), "y", "y = vdd");
    assertThat(stuck).isEqualTo("c. [a,b]. [y]. [[vdd,g7,y]].");
    assertThat(read("n.sys", stuck).dpi().knowledge()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p cnf 2 3/1 0/c why/-1 2 0/-2 0/; 2; !x1 | !x2; p cnf 2 3/1 0/c why/-1 -2 0/-2 0/",
        "p cnf 2 3/1 0 -1/c why/2 0 -2 0/; 2; x1 & x2; p cnf 2 4/1 0 1 0/2 0/c why/-2 0/",
        "p cnf 2 3/1 0 -1 2 0 -2 0/; 2; x2; p cnf 2 3/1 0 2 0 -2 0/",
        "p wcnf 2 2 9/9 1 0/4 -1 0/; 1; x2; p wcnf 2 2 9/9 1 0/4 2 0/",
        "p gcnf 2 3 1/{1} 1 0/{0} 1 2 0/{1} 2 0/; 1; x1 & !x2; p gcnf 2 3 1/{1} 1 0/{0} 1 2 0/{1}"
            + " -2 0/",
        "p cnf+ 3 2/1 2 3 <= 1/1 0/; 1; atmost(2, x1, x2, x3); p cnf+ 3 2/1 2 3 <= 2/1 0/"
      })
  void putsAClauseInItsPlace(String file, String id, String with, String wanted)
      throws IOException {
    assertThat(amended(read("m.dimacs", file.replace('/', '\n')), id, with).replaceAll(" *\n", "/"))
        .isEqualTo(wanted);
  }
}
