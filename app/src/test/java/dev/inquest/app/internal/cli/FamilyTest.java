package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FamilyTest {
  private static final String MODEL =
      """
      logic: csp
      [variables]
      x[1..2][1..2] in 0..3
      [knowledge]
      x[2][2] > 0
      low := forall i in 1..2, j in 1..2: x[i][j] < 2  # keep
      forall i in 1..2: x[i][1] = i
      [possible]
      @3 ; x[1][2] = 0
      """;

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("m.dpi"), text).toString();
  }

  private String repaired(String ids) throws IOException {
    Path output = folder.resolve("out.dpi");
    Run run =
        Run.of("repair", file(MODEL), "--remove", ids, "--output", output.toString(), "--force");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).containsPattern("x +1 2\n +1 +1 0\n +2 +2 \\d\n");
    return Files.readString(output);
  }

  @Test
  void aRepairExcludesAnInstanceOrRemovesTheRule() throws IOException {
    assertThat(repaired("low[2,1]"))
        .isEqualTo(MODEL.replace("1..2: x[i][j]", "1..2 where !(i = 2 & j = 1): x[i][j]"));
    assertThat(repaired("low"))
        .isEqualTo(
            MODEL.replaceFirst("low.*\n", "").replace("@3", "forall i in 1..2: x[i][1] = i"));
    assertThat(repaired("low[2,1],3[1]"))
        .contains(
            "forall i in 1..2 where !(i = 1): x[i][1] = i\n", "forall i in 1..2: x[i][1] = i ; x");
  }

  @Test
  void aRuleIsNamedWhereverIdsAre() throws IOException {
    String file = file(MODEL.replaceFirst("(?s)\\[possible.*", ""));

    assertThat(Run.of("diagnose", file, "--json").diagnoses()).containsExactly("low[2,1]", "3[2]");
    assertThat(Run.of("diagnose", file, "--json", "--trust", "lo?").diagnoses())
        .containsExactly("3[2]");
    assertThat(Run.of("diagnose", file, "--json", "--positive", "@3").diagnoses())
        .containsExactly("low[2,1]");
    JsonNode asked = Run.of("query", file, "--json").json();
    assertThat(asked.at("/query/family").asText()).isEqualTo("low");
    assertThat(Run.ids(asked.at("/query/doubted"))).isEqualTo("low[2,1]");
    assertThat(asked.at("/sentences/low/instances").asInt()).isEqualTo(4);
  }

  @Test
  void allWrongBlamesNoRuleFromWhichAnInstanceFollows() throws IOException {
    String file = file(MODEL.replaceFirst("(?s)\\[possible.*", ""));

    assertThat(
            Run.ids(
                Run.answering("all wrong\n", "debug", file, "--json")
                    .jsonLines()
                    .get(1)
                    .get("found")))
        .isEqualTo("low[1,2],low[2,1],low[2,2]");
  }

  @Test
  void aRuleThatIsAllWrongIsShownOnceAlsoAfterAResume() throws IOException {
    String file = file(MODEL.replaceFirst("(?s)= i\n.*", "= 2"));
    String save = folder.resolve("s.json").toString();
    String ending =
        "This rule is wrong:\n\n    forall i in 1..2, j in 1..2: x[i][j] < 2  (all 4 instances)";

    assertThat(Run.answering("all wrong\nanswers\n", "debug", file, "--save", save).out())
        .contains(ending, "Answer 1: all wrong");
    assertThat(Run.of("debug", file, "--save", save).out()).contains(ending);
  }
}
