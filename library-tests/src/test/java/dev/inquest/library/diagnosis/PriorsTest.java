package dev.inquest.library.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.input.Opener;
import dev.inquest.diagnosis.input.Loader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriorsTest {
  private static final String MODEL =
      """
      logic: propositional
      [knowledge]
      fly := bird -> !swims
      b (p=0.01, cost=3) := bird & swims
      c := bird
      """;

  private final List<String> warnings = new ArrayList<>();

  private Dpi<?> load(Loader loader, String model, String table) {
    Opener files =
        Opener.files()
            .with(Path.of("m.dpi"), model.getBytes(StandardCharsets.UTF_8))
            .with(Path.of("p.csv"), table.replace('/', '\n').getBytes(StandardCharsets.UTF_16));
    return (table.isEmpty() ? loader : loader.withPriors(Path.of("p.csv")))
        .withOpener(files)
        .withWarnings(warnings::add)
        .load(Path.of("m.dpi"))
        .dpi();
  }

  private static List<String> show(Dpi<?> dpi) {
    return dpi.knowledge().stream()
        .map(s -> String.format(Locale.ROOT, "%.3f %.1f", s.probability(), s.cost()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fly,0.2,/b,,1.5",
        "Priors/fly\t20 %/b\t\t1,5",
        "Priors, 2024//Cost;ID;Probability/;fly;0,2/;;/1,5;b;",
        "sep=,/id,p (%),cost,note/\"fly\",20,,\"a \"\"b\"\",/c\"/b,,\"1,5\"",
        "# id,cost,p/fly,,2e-1/# a \" remark/b,1.5"
      })
  void readsTablesAsPeopleWriteThem(String table) {
    assertThat(show(load(new Loader(), MODEL, table)))
        .containsExactly("0.200 1.0", "0.010 1.5", "0.010 1.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fli,0.2/b,0.1 | p.csv:1: unknown id 'fli'",
        "fly,0.2//fly,0.1 | p.csv:3: the id 'fly' is already in line 1",
        "id,cost/fly,1,5 | p.csv:2: the row has 3 cells",
        "fly;;1,500 | p.csv:1: the cost 1,500 can be read in two ways",
        "fly,5 | p.csv:1: the fault probability 5 is outside",
        "fly,\"0.2 | p.csv:1: a quote is never closed",
        "fly 0.2 | p.csv: the table names no sentence"
      })
  void refusesWhatItCannotRead(String table, String message) {
    assertThatThrownBy(() -> load(new Loader(), MODEL, table)).hasMessageStartingWith(message);
  }

  @Test
  void theTableGoesBeforeTheInputAndThatBeforeSyntax() {
    Loader loader = new Loader().withConstructPrior("not=0.5").withConstructPrior("default=10%");
    assertThat(show(load(loader, MODEL, "")))
        .containsExactly("0.550 1.0", "0.010 3.0", "0.100 1.0");
    assertThat(show(load(loader, MODEL, "b,0.3/c,0.4")))
        .containsExactly("0.550 1.0", "0.300 3.0", "0.400 1.0");
    assertThatThrownBy(() -> load(loader.withConstructPrior("unless=0.1"), MODEL, ""))
        .hasMessageContaining("unknown construct 'unless'");
  }

  @Test
  void warnsOfANameThatTheProblemLacks() {
    load(
        new Loader().withNegative("swim").withPositive("fly").withPositive("bird ; @c"), MODEL, "");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("no name 'swim'", "nearest: swims");
    assertThat(warnings.get(1)).contains("@fly");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fly (p=0.1): bird -> flies", "fly: bird", "fly (cost=2) bird"})
  void aLabelWithoutItsMarkGetsTheRemedy(String line) {
    assertThatThrownBy(() -> load(new Loader(), "logic: propositional\n[knowledge]\n" + line, ""))
        .hasMessageContaining("':='");
  }
}
