package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How explanations are laid out, and what sentences are called. */
class ArgumentTest {
  private static final String SHIPS =
      """
      logic: owl
      [knowledge]
      Engine DisjointWith Sail
      Ship SubClassOf Floating and (poweredBy some Engine) and (poweredBy some Fuel)
      WindPowered SubClassOf poweredBy only Sail
      Clipper SubClassOf Ship
      Clipper SubClassOf WindPowered
      """;

  @TempDir Path folder;

  private String write(String content) throws IOException {
    return Files.writeString(folder.resolve("m.dpi"), content).toString();
  }

  private static List<String> argument(Run run) {
    return run.out()
        .lines()
        .filter(line -> line.matches(" +(because|and)  .*"))
        .map(line -> line.substring(11, line.indexOf("  [")).stripTrailing())
        .toList();
  }

  @Test
  void itBranchesAndMarksInEveryForm() throws IOException {
    String file = write(SHIPS);
    assertThat(argument(Run.of("check", file)))
        .containsExactly(
            "Clipper SubClassOf Ship",
            "  Ship SubClassOf Floating and (**poweredBy some Engine**) and (poweredBy some Fuel)",
            "    Engine DisjointWith Sail",
            "Clipper SubClassOf WindPowered",
            "  WindPowered SubClassOf poweredBy only Sail");
    assertThat(Run.of("check", file, "--markdown").out())
        .contains(
            "\n  - `Ship SubClassOf Floating and (` **`poweredBy some Engine`** `) and",
            "\n    - `Engine DisjointWith Sail`");
    JsonNode argument = Run.of("check", file, "--json").json().at("/symptoms/0/argument");
    assertThat(argument.findValuesAsText("depth")).containsExactly("0", "1", "2", "0", "1");
    assertThat(argument.at("/1/pieces/1").asText()).isEqualTo("poweredBy some Engine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DisjointClasses: Animal, **Fungus**, Mineral, **Plant**|Moss SubClassOf Fungus and Plant",
        "Moss EquivalentTo Greenery and **Plant** and (eats only Light)|Moss SubClassOf not Plant",
        "Moss SubClassOf Greenery and (**growsOn some Stone**)|growsOn Domain not Moss",
        "Moss SubClassOf Greenery and **owl:Nothing** and Vegetation|Stone SubClassOf Mineral",
        "Moss SubClassOf Greenery and (**eats min 2**) and (**eats max 1**)|Stone SubClassOf Rock"
      })
  void whatIsNeededIsMarked(String marked, String other) throws IOException {
    String file = write("logic: owl\n[knowledge]\n" + marked.replace("**", "") + "\n" + other);
    assertThat(argument(Run.of("check", file))).map(String::strip).contains(marked);
  }

  @Test
  void aPartThatOnlyTheTestCaseNamesIsMarked() throws IOException {
    String file = write("logic: owl\n[knowledge]\nShip SubClassOf Floating and Motorised and Tall");
    assertThat(argument(Run.of("check", file, "--negative", "Ship SubClassOf Tall")))
        .containsExactly("Ship SubClassOf Floating and Motorised and **Tall**");
  }

  @Test
  void aCycleLosesNoRule() throws IOException {
    String file = write("logic: propositional\n[knowledge]\na <-> b\nc <-> !a\nb <-> c");
    assertThat(argument(Run.of("check", file)))
        .containsExactly("a <-> b", "  b <-> c", "    c <-> !a");
  }

  @Test
  void literalsBesideRulesAreSelections() throws IOException {
    String order = "logic: propositional\n[knowledge]\nrack\nmotor\n";
    String rules = "[background]\n!(rack & motor)\n";
    assertThat(Run.of("query", write(order + rules)).out()).contains("want to keep this?");
    assertThat(Run.of("query", write(order + "rack -> !motor")).out()).contains("true?");
    String included =
        "logic: propositional\n[knowledge]\n@include %s\n[background]\n@include %s\n"
            .formatted(
                Run.ROOT.resolve("examples/configurations/order.cnf"),
                Run.ROOT.resolve("examples/configurations/bicycle.cnf"));
    assertThat(Run.of("query", write(included)).out()).contains("want to keep");
  }
}
