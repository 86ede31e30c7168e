package dev.inquest.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.app.internal.cli.Run;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The inquiry through the API, against the terminal's. */
class ApiTest {
  @TempDir Path folder;

  private static String answerAll(Client client, Supplier<String> answers) {
    StringBuilder asked = new StringBuilder();
    for (JsonNode at = client.step(); at.has("query"); at = client.step()) {
      asked.append(Run.ids(at.at("/query/ids"))).append(' ');
      assertThat(client.edit("answer", "answer", answers.get()).status()).isEqualTo(200);
    }
    return asked.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cases/paper.dpi",
        "cases/paper.dpi --measure rio",
        "cases/paper.dpi --questions entailed",
        "examples/harbour.ofn",
        "examples/rota.dpi",
        "examples/circuits/adder.bench --observations examples/circuits/adder.csv"
      })
  void itAsksWhatTheTerminalAsks(String problem) {
    List<JsonNode> terminal =
        Run.answering("yes\nno\n".repeat(9), ("debug --json " + problem).split(" ")).jsonLines();
    try (Served served = Served.start(folder, problem.split(" "))) {
      Client client = new Client(served);
      for (int i = 0; i < terminal.size() - 1; i++) {
        // Every other question is answered before the work on the side is done.
        JsonNode shown = i % 2 == 0 ? client.settled() : client.step();
        assertThat(shown.at("/query/ids")).isEqualTo(terminal.get(i).at("/query/ids"));
        assertThat(shown.at("/leading/items")).isEqualTo(terminal.get(i).get("diagnoses"));
        client.edit("answer", "answer", i % 2 == 0 ? "yes" : "no");
      }
      assertThat(client.settled().get("found"))
          .isEqualTo(terminal.get(terminal.size() - 1).get("found"));
    }
  }

  @Test
  void theConflictsShrinkAndComeBack() {
    try (Served served = Served.start(folder, "cases/paper.dpi")) {
      Client client = new Client(served);
      List<String> all = List.of("2,4", "2,7", "1,2,3", "3,5,6,7");
      assertThat(Run.sets(client.settled().at("/conflicts/items"))).isEqualTo(all);
      client.edit("volunteer", "kind", "positive", "text", "@3");
      assertThat(Run.sets(client.settled().at("/conflicts/items")))
          .isEqualTo(
              Run.sets(
                  Run.of("conflicts", "cases/paper.dpi", "--positive", "@3", "--json")
                      .json()
                      .get("conflicts")));
      client.edit("withdraw", "number", 1);
      assertThat(Run.sets(client.settled().at("/conflicts/items"))).isEqualTo(all);
    }
  }

  @Test
  void everyExampleEndsInARepair() {
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      List<String> ids = client.get("start").json().get("examples").findValuesAsText("id");
      assertThat(ids).hasSize(8);
      for (String id : ids) {
        assertThat(client.post("inquiry", Map.of("example", id)).status()).isEqualTo(200);
        assertThat(answerAll(client, () -> "yes")).isNotEmpty();
        JsonNode end = client.settled();
        assertThat(end.at("/repair/complete").asBoolean()).as("%s: %s", id, end).isTrue();
        assertThat(end.get("reasons")).hasSameSizeAs(end.get("found"));
        assertThat(client.get("download/repair").bytes()).isNotEmpty();
        assertThat(client.get("download/report").text()).contains("## Why", "Answer 1");
      }
      assertThat(served.err()).doesNotContain("\tat ");
    }
  }

  @Test
  void aQuestionIsAnsweredOnce() {
    try (Served served = Served.start(folder, "cases/paper.dpi")) {
      Client client = new Client(served);
      client.step();
      Map<String, ?> click = Map.of("revision", client.state().get("revision"), "answer", "yes");
      assertThat(IntStream.range(0, 4).parallel().map(i -> client.post("answer", click).status()))
          .containsExactlyInAnyOrder(200, 409, 409, 409);
      assertThat(client.step().get("answers")).hasSize(1);
    }
  }

  @Test
  void sentencesAreJudgedOneByOne() {
    try (Served served =
        Served.start(folder, "cases/paper.dpi", "--measure", "spl", "--threshold", "0")) {
      Client client = new Client(served);
      int size = client.step().at("/query/ids").size();
      List<String> verdicts = new ArrayList<>(Collections.nCopies(size, "skip"));
      verdicts.set(0, "no");
      String first = client.step().at("/query/ids/0").asText();
      assertThat(client.edit("answer", "verdicts", List.of()).status()).isEqualTo(400);
      client.edit("answer", "verdicts", verdicts);
      assertThat(Run.ids(client.settled().get("wrong"))).contains(first);
    }
  }

  @Test
  void aRestartLosesNoAnswer() {
    for (int answers = 0; answers < 2; answers++) {
      try (Served served = Served.start(folder, "examples/harbour.ofn")) {
        Client client = new Client(served);
        assertThat(client.step().get("resumed").asInt()).isEqualTo(answers);
        client.edit("answer", "answer", "yes");
        client.post("inquiry", Map.of("example", "rota"));
        assertThat(client.step().get("answers")).hasSize(answers);
        client.edit("answer", "answer", "skip");
      }
    }
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      JsonNode stored = client.get("start").json().at("/stored/0");
      assertThat(stored.get("title").asText()).isEqualTo("rota.dpi");
      client.post("inquiry", Map.of("stored", stored.get("id")));
      assertThat(client.step().get("answers")).hasSize(2);
      assertThat(client.post("forget", Map.of("stored", stored.get("id"))).json().get("stored"))
          .isEmpty();
      assertThat(client.state().has("inquiry")).isFalse();
    }
  }

  @Test
  void anInquiryMovesBetweenPageAndTerminal() throws IOException {
    Path save = folder.resolve("saved.json");
    Run.answering("yes\n", "debug", "examples/harbour.ofn", "--save", save.toString());
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      Map<?, ?>[] files = {
        Client.file(
            "h.ofn", "model", Files.readAllBytes(Served.ROOT.resolve("examples/harbour.ofn"))),
        Client.file("saved.json", "answers", Files.readAllBytes(save))
      };
      client.upload(files);
      assertThat(client.step().get("answers")).hasSize(1);
      client.edit("answer", "answer", "yes");
      Files.write(save, client.get("download/inquiry").bytes());
      client.upload(files);
      assertThat(client.step().get("answers")).hasSize(1);
      assertThat(client.get("start").json().get("stored").findValuesAsText("answers"))
          .contains("2");
    }
    assertThat(Run.of("debug", "examples/harbour.ofn", "--save", save.toString()).out())
        .contains("with 2 answers");
  }

  @Test
  void anAnswerThatCannotBeSavedIsNotTaken() throws IOException {
    Path save = folder.resolve("saved.json");
    try (Served served = Served.start(folder, "cases/paper.dpi", "--save", save.toString())) {
      Client client = new Client(served);
      client.step();
      Files.writeString(save, "someone else's");
      assertThat(client.edit("answer", "answer", "yes").text()).contains("another program");
      assertThat(client.step().get("answers")).isEmpty();
      assertThat(save).hasContent("someone else's");
    }
  }

  @Test
  void aTestCaseBringsTheFirstSymptomOrAClash() {
    try (Served served = Served.start(folder, "examples/ontologies/bakery-1.0.ofn")) {
      Client client = new Client(served);
      assertThat(client.step().get("step").asText()).isEqualTo("no-fault");
      assertThat(client.get("names?prefix=BAN").json().at("/names/0").asText())
          .isEqualTo("'banana bread'");
      Client.Reply typo =
          client.edit("volunteer", "kind", "negative", "text", "bred SubClassOf cake");
      assertThat(typo.status()).isEqualTo(400);
      assertThat(typo.text()).contains("bread");
      String sweet = "'banana bread' SubClassOf 'sweet food'";
      client.edit("volunteer", "kind", "negative", "text", sweet);
      assertThat(client.settled().at("/symptoms/items/0/explanation")).isNotEmpty();
      client.edit("volunteer", "kind", "positive", "text", sweet);
      assertThat(client.step().at("/clash/answers").toString()).isEqualTo("[1,2]");
      client.edit("restart");
      assertThat(client.step().get("step").asText()).isEqualTo("no-fault");
    }
  }

  @Test
  void aVolunteeredTestCaseAddsItsSymptomAndLeavesASuspectItsPlace() {
    String test = "SailingShip SubClassOf Ship";
    JsonNode terminal =
        Run.of("check", "examples/harbour.ofn", "--negative", test, "--json").json();
    try (Served served = Served.start(folder, "examples/harbour.ofn")) {
      Client client = new Client(served);
      client.edit("volunteer", "kind", "negative", "text", test);
      JsonNode end = client.settled();
      assertThat(end.at("/symptoms/items").findValuesAsText("subject"))
          .isEqualTo(terminal.get("symptoms").findValuesAsText("subject"));
      assertThat(end.at("/sentences/" + end.at("/found/0").asText() + "/source").asText())
          .endsWith("harbour.ofn:10");
      assertThat(client.get("download/repair?revision=0").status()).isEqualTo(409);
    }
  }

  @Test
  void theAnswersThatStandAreDownloadedAsTests() throws IOException {
    String model = "logic: propositional\n[knowledge]\na\n";
    Path file = Files.writeString(folder.resolve("m.dpi"), model + "!a\n");
    Path save = folder.resolve("s.json");
    try (Served served =
        Served.start(folder, file.toString(), "--slips", "0.2", "--save", save.toString())) {
      Client client = new Client(served);
      String asked = client.step().at("/query/ids/0").asText();
      assertThat(client.get("download/tests").text()).contains("no answer to keep");
      client.edit("answer", "answer", "no");
      client.step();
      client.edit("volunteer", "kind", "positive", "text", "@" + asked);
      client.settled();
      assertThat(client.get("download/tests").text())
          .contains("[positive]")
          .doesNotContain("[negative]");
      assertThat(save).content().contains("\"outvoted\" : [ 1 ]");
    }
  }

  @Test
  void answersOutliveAnEditOfTheFileAndAVisitToAnExample() throws IOException {
    Path file = Files.copy(Served.ROOT.resolve("cases/paper.dpi"), folder.resolve("p.dpi"));
    try (Served served = Served.start(folder, file.toString())) {
      Client client = new Client(served);
      client.edit("volunteer", "kind", "negative", "text", "Zork");
      assertThat(client.step().get("warnings").toString()).contains("Zork");
      client.edit("restart");
      assertThat(client.step().get("warnings")).isEmpty();
      client.edit("answer", "answer", "yes");
    }
    Files.writeString(file, "# edited\n" + Files.readString(file));
    try (Served served = Served.start(folder, file.toString())) {
      Client client = new Client(served);
      client.post("inquiry", Map.of("example", "rota"));
      client.post("inquiry", Map.of("given", true));
      assertThat(client.step().get("title").asText()).isEqualTo("p.dpi");
      assertThat(client.step().get("answers")).hasSize(1);
    }
  }

  @Test
  void aStoredUploadOfVersionOneOpens() throws IOException {
    Path stored = Files.createDirectory(folder.resolve("0".repeat(24)));
    for (String name : List.of("upload.json", "inquiry.json")) {
      Files.copy(ApiTest.class.getResourceAsStream("/stored-1/" + name), stored.resolve(name));
    }
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      client.post("inquiry", Map.of("stored", client.get("start").json().at("/stored/0/id")));
      assertThat(client.step().get("title").asText()).isEqualTo("adder.bench");
      assertThat(client.step().get("answers")).hasSize(1);
      assertThat(client.step().get("warnings")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"examples/circuits/adder.bench", "cases/healthy.dpi --ignore 1"})
  void whatIsUndecidedIsNotCalledSound(String file) {
    assertThat(Run.of(("check " + file).split(" ")).exit()).isEqualTo(4);
    try (Served served = Served.start(folder, file.split(" "))) {
      JsonNode shown = new Client(served).settled();
      assertThat(shown.get("step").asText()).isEqualTo("undecided");
      assertThat(shown.get("message").asText()).isNotBlank();
    }
  }

  @Test
  void badInputEndsTheCommandBeforeItListens() {
    String state = folder.toString();
    assertThat(Run.of("serve", "cases/empty.owl", "--state", state).exit()).isEqualTo(2);
    assertThat(Run.of("serve", "--trust", "1", "--state", state).err()).contains("but no model");
    try (Served served = Served.start(folder)) {
      String port = String.valueOf(URI.create(served.address()).getPort());
      assertThat(Run.of("serve", "--no-browser", "--port", port, "--state", state).err())
          .contains("is in use");
    }
  }
}
