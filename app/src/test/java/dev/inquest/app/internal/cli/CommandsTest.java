package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.core.input.Opener;
import dev.inquest.workflow.Unpacker;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;

class CommandsTest {
  private static final String PAPER = "cases/paper.dpi";

  @Test
  void diagnosesAndConflictsAreThePapers() {
    Run run = Run.of("diagnose", PAPER, "--json");
    assertThat(run.diagnoses()).containsExactly("2,3", "2,5", "2,6", "2,7", "1,4,7", "3,4,7");
    assertThat(run.json().get("complete").asBoolean()).isTrue();
    assertThat(run.json().at("/sentences/2/text").asText()).isEqualTo("X | F -> H");
    assertThat(run.json().at("/sentences/2/source").asText()).endsWith("paper.dpi:6");
    assertThat(Run.sets(Run.of("conflicts", PAPER, "--json").json().get("conflicts")))
        .containsExactlyInAnyOrder("1,2,3", "2,4", "2,7", "3,5,6,7");
  }

  @Test
  void aShortListIsIncompleteAndSumsToOne() {
    JsonNode json = Run.of("diagnose", "cases/adder.dpi", "--count", "2", "--json").json();
    assertThat(json.get("complete").asBoolean()).isFalse();
    assertThat(json.findValues("probability").stream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void optionsChangeTheProblem() {
    assertThat(Run.of("diagnose", PAPER, "--trust", "2", "--json").diagnoses())
        .containsExactly("1,4,7", "3,4,7");
    assertThat(Run.of("diagnose", PAPER, "--positive", "@2 ; @1", "--json").diagnoses())
        .containsExactly("3,4,7");
    assertThat(Run.of("diagnose", "cases/healthy.dpi", "--negative", "c", "--json").diagnoses())
        .containsExactly("1", "2");
    assertThat(Run.of("diagnose", "cases/healthy.dpi", "--possible", "!b", "--json").diagnoses())
        .containsExactly("1");
    assertThat(Run.of("check", PAPER, "--background", PAPER).exit()).isEqualTo(3);
  }

  @Test
  void anIgnoredSentenceNeverMeansNoFault() {
    Run run = Run.of("check", "cases/twice.dpi", "--ignore", "3", "--json");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.json().get("status").asText()).isEqualTo("undecided");
    assertThat(run.err()).contains("warning: The sentence 3 is ignored");
  }

  @Test
  void checkNamesTheSymptoms() {
    JsonNode json = Run.of("check", "cases/pair-test.dpi", "--json").json();
    assertThat(json.at("/symptoms/0/kind").asText()).isEqualTo("negative-test");
    assertThat(Run.ids(json.at("/symptoms/0/explanation"))).isEqualTo("1,2");
  }

  @Test
  void aTrustedClashIsNamedAndNoSuspectBlamed() {
    Run run = Run.of("debug", "cases/trusted-clash.dpi");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out())
        .contains("a  [b1, trusted-clash.dpi:7]", "!a  [")
        .doesNotContain("a -> b");
  }

  @Test
  void aQueryKeepsItsPromise() {
    Run run = Run.of("query", PAPER, "--json");
    JsonNode query = run.json().get("query");
    String asked = "@" + Run.ids(query.get("ids")).replace(",", ";@");
    for (String side : List.of("positive", "negative")) {
      List<String> predicted = new ArrayList<>();
      query.get(side).forEach(position -> predicted.add(run.diagnoses().get(position.asInt())));
      assertThat(Run.of("diagnose", PAPER, "--" + side, asked, "--json").diagnoses())
          .containsExactlyInAnyOrderElementsOf(predicted);
    }
    assertThat(Run.of("query", PAPER, "--positive", "@2;@1", "--json").json().has("query"))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ent", "spl", "rio"})
  void aSimulationEndsAtItsTarget(String measure) {
    for (String target : List.of("2,5", "3,4,7", "random")) {
      JsonNode json =
          Run.of("simulate", PAPER, "--target", target, "--measure", measure, "--json").json();
      assertThat(json.get("found")).isNotEmpty().isEqualTo(json.get("target"));
      assertThat(json.get("steps")).hasSize(json.get("questions").asInt());
    }
  }

  @Test
  void ctrlCAndTimeOutsNeverMeanNoFault() {
    for (String command : List.of("check", "conflicts", "diagnose", "query", "debug", "simulate")) {
      for (Run run :
          List.of(
              Run.with("", () -> true, command, PAPER, "--json"),
              Run.of(command, PAPER, "--json", "--timeout", "1e-6"))) {
        assertThat(run.exit()).as(command).isEqualTo(4);
        assertThat(run.json().get("status").asText()).isEqualTo("undecided");
        assertThat(run.json().get("complete").asBoolean()).isFalse();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "lzma"})
  void packedFilesAreReadUpToALimit(String ending, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("paper.dpi." + ending);
    try (OutputStream raw = Files.newOutputStream(file);
        OutputStream out =
            switch (ending) {
              case "gz" -> new GZIPOutputStream(raw);
              case "xz" -> new XZOutputStream(raw, new LZMA2Options(1));
              default -> new LZMAOutputStream(raw, new LZMA2Options(1), -1);
            }) {
      Files.copy(Run.ROOT.resolve(PAPER), out);
    }
    assertThat(Run.of("diagnose", file.toString(), "--json").diagnoses()).hasSize(6);
    assertThatThrownBy(() -> new Unpacker(Opener.files(), 100).read(file))
        .hasMessageContaining("unpacks to more than");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 60));
    assertThat(Run.of("check", file.toString()).err())
        .startsWith(file + ": the compressed file is damaged");
  }

  @Test
  void withASentenceLeftOutNoDiagnosisIsSaidToRepairTheWhole() {
    for (String form : List.of("--all", "--markdown")) {
      assertThat(
              Run.of("diagnose", "cases/paper.dpi", "--ignore", "1", form).out().replace('\n', ' '))
          .contains("repairs the part that was checked");
    }
  }

  @Test
  void diagnosesThatAreNotProvedTheBestSaySo() {
    Run run =
        Run.of("query", "cases/paper.dpi", "--engine=inverse-hs-tree", "--leading=2", "--json");
    assertThat(run.json().get("ranked").toString()).isEqualTo("false");
  }

  @Test
  void aTieGoesToTheMirrorImageWithOneSentence() {
    Run run =
        Run.of("query", "cases/reported/tie.dpi", "--measure", "ent", "--threshold", "0", "--json");
    assertThat(Run.ids(run.json().at("/query/ids"))).isEqualTo("r1");
  }
}
