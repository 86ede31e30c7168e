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

class SaveTest {
  private static final String ADDER = "cases/adder.dpi";
  private static final Path FROZEN =
      Run.ROOT.resolve("app/src/test/resources/saved/version-1.json");

  @TempDir Path folder;

  private Path save() {
    return folder.resolve("inquiry.json");
  }

  private Run debug(String file, String replies) {
    return Run.answering(replies, "debug", file, "--json", "--save", save().toString());
  }

  private static JsonNode last(Run run) {
    return run.jsonLines().get(run.jsonLines().size() - 1);
  }

  private String model(String lines) throws IOException {
    return Files.writeString(folder.resolve("m.dpi"), "logic: propositional\n[knowledge]\n" + lines)
        .toString();
  }

  @ParameterizedTest
  @CsvSource({
    "cases/paper.dpi,no 1/skip/negative M -> B/possible Z/in 1: negative !B/withdraw 2",
    "cases/adder.dpi,s/no/yes",
    "cases/masked.ofn,no"
  })
  void stoppingAfterEveryReplyChangesNothing(String file, String replies) {
    for (String reply : replies.split("/", -1)) {
      debug(file, reply);
    }
    Run resumed = debug(file, "");
    JsonNode straight = last(Run.answering(replies.replace('/', '\n'), "debug", file, "--json"));
    assertThat(resumed.err()).doesNotContain("does not apply");
    assertThat(straight.get("questions").asInt()).isPositive();
    for (String field : List.of("diagnoses", "questions", "found")) {
      assertThat(last(resumed).get(field)).isEqualTo(straight.get(field));
    }
    assertThat(folder.toFile().list()).containsExactly("inquiry.json");
  }

  @Test
  void aFileOfVersionOneIsRead() throws IOException {
    Files.copy(FROZEN, save());
    JsonNode end = last(debug(ADDER, ""));
    assertThat(Run.ids(end.get("found"))).isEqualTo("X2,O1");
    assertThat(end.get("questions").asInt()).isEqualTo(4);
  }

  @Test
  void anAnswerOfReleaseOneFindsItsLineThoughAMacroNowAddsToIt() throws IOException {
    Files.copy(FROZEN.resolveSibling("version-1-macro.json"), save());
    String model = FROZEN.resolveSibling("macro.obo").toString();
    assertThat(Run.of("check", model).out()).contains("exactly 0");
    Run run = debug(model, "");
    assertThat(run.err()).doesNotContain("warning");
    assertThat(last(run).get("questions").asInt()).isEqualTo(3);
    assertThat(Run.ids(last(run).get("found"))).isEqualTo("74b87070ca34");
  }

  @Test
  void aManchesterRuleWithBuiltInsIsBlamedSavedAndRepaired() throws IOException {
    String rule = "Rule: code(?x, ?c), swrlb:contains(?c, \"swrlb:add $1\") -> Old(?x)";
    String rest =
        """
        Prefix: : <http://e#>
        Ontology: <http://e>
        DataProperty: contains
        DataProperty: code
        Class: Old
        Individual: i Types: not Old Facts: code "a swrlb:add $1"
        """;
    String model = Files.writeString(folder.resolve("m.omn"), rest + rule + "\n").toString();
    assertThat(Run.of("check", model).out()).contains(rule, "m.omn:7");
    debug(model, "negative " + rule);
    String id = Run.ids(last(debug(model, "")).get("found"));
    Path output = folder.resolve("new.omn");
    assertThat(Run.of("repair", model, "--remove", id, "--output", output.toString()).exit())
        .isZero();
    assertThat(output).hasContent(rest);
  }

  @Test
  void theManualShowsWhatIsWritten() throws IOException {
    debug(ADDER, "no");
    assertThat(Files.readString(Run.ROOT.resolve("docs/saved-inquiry.md")))
        .contains(Files.readString(save()));
  }

  @Test
  void answersFollowTheirSentencesAndAreNeverLost() throws IOException {
    debug(model("a\na -> b\nb -> c\n!c\n"), "positive @1\npositive @2");
    Run changed = debug(model("!c\nb -> c\na -> b & b2\na\n"), "positive @1");
    assertThat(changed.err()).contains("Saved answer 2", "no longer has \"a -> b\"");
    assertThat(Run.sets(last(changed).get("diagnoses").findValues("ids")))
        .containsExactly("2", "3");
    Run restored = debug(model("a\na -> b\nb -> c\n!c\n"), "");
    assertThat(restored.err()).contains("with 3 answers").doesNotContain("warning");
    assertThat(Run.ids(last(restored).get("found"))).isEqualTo("3");
  }

  @Test
  void anAnswerAboutAScenarioGoesWithIt() throws IOException {
    String suspects = "a -> b\nb -> c\nc -> d\n[possible]\n";
    debug(model(suspects + "a & !d\n"), "in 1: possible b");
    assertThat(last(debug(model(suspects + "d\na&!d\n"), "")).get("diagnoses")).hasSize(2);
    assertThat(debug(model(suspects + "a & !c\n"), "").err()).contains("has changed or is gone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\" : 1|\"version\" : 2|a newer Inquest",
        "(?s)\"tests\".*|\"te|damaged",
        "\"negative\"|\"possible\"|damaged",
        "\"key\"|\"lock\"|is missing",
        "propositional|owl|logic 'owl'",
        "(?s).+|[1, 2]|no saved inquiry",
        "(?s).+|logic: propositional|no saved inquiry"
      })
  void aBadFileIsRefusedAndLeftWhole(String part, String replacement, String error)
      throws IOException {
    String content = Files.readString(FROZEN).replaceFirst(part, replacement);
    Files.writeString(save(), content);
    Run run = debug(ADDER, "undo");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("inquiry.json", error);
    assertThat(save()).hasContent(content);
  }

  @Test
  void aMissingFolderIsFoundBeforeTheFirstQuestion() {
    Run run = Run.of("debug", ADDER, "--save", folder.resolve("no/s.json").toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("its folder does not exist");
  }
}
