package dev.inquest.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.app.internal.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model is edited while {@code serve} holds an inquiry into it. */
class ReloadTest {
  private static final String CHAIN =
      """
      logic: propositional
      [knowledge]
      ab := a -> b
      bc := b -> c
      cd := c -> d
      [background]
      a
      [negative]
      d
      """;

  @TempDir Path folder;
  private Served served;
  private Client client;
  private int reloads;

  private void serve(String... args) {
    served = Served.start(folder.resolve("state"), args);
    client = new Client(served);
    client.settled();
  }

  @AfterEach
  void stop() {
    if (served != null) {
      served.close();
    }
  }

  private String write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  private void say(String kind, String text) {
    assertThat(client.edit("volunteer", "kind", kind, "text", text).status()).isEqualTo(200);
    client.settled();
  }

  /** Saves by a rename, and returns the inquiry that follows. */
  private JsonNode save(String name, String content) throws IOException {
    Files.move(
        Path.of(write("new.tmp", content)), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    reloads++;
    client.await(state -> state.at("/inquiry/reloads").asInt() == reloads && !state.has("file"));
    return client.settled();
  }

  private void awaitError(String text) {
    client.await(state -> state.at("/file/message").asText().contains(text));
  }

  @Test
  void whatWasDeniedMustNotFollowInAnyForm() throws IOException {
    String model = write("m.dpi", CHAIN);
    serve(model);
    say("negative", "@bc");
    int old = client.state().get("revision").asInt();

    JsonNode disguised = save("m.dpi", CHAIN.replace("b -> c", "b -> c & e").replace("> d", "> f"));
    assertThat(Run.ids(disguised.get("found"))).isEqualTo("bc");
    assertThat(disguised.at("/reload/cured").findValuesAsText("subject")).containsExactly("d");
    assertThat(disguised.at("/reload/left").findValuesAsText("subject")).containsExactly("b -> c");
    assertThat(client.post("restart", Map.of("revision", old)).status()).isEqualTo(409);

    served.close();
    serve(model);
    reloads = 0;
    assertThat(Run.ids(client.settled().get("found"))).isEqualTo("bc");
    JsonNode cured = save("m.dpi", CHAIN.replace("b -> c", "c -> b"));
    assertThat(cured.get("step").asText()).isEqualTo("no-fault");
    assertThat(cured.get("answers")).hasSize(1);
  }

  @Test
  void aBadSaveLosesNothing() throws IOException {
    serve(write("m.dpi", CHAIN));
    say("positive", "@ab");
    write("m.dpi", CHAIN.substring(0, CHAIN.indexOf("c\ncd")));
    awaitError("m.dpi:4");
    write("m.dpi", "");
    awaitError("is empty");
    write("m.dpi", "logic: owl\n[knowledge]\nA SubClassOf B\n");
    awaitError("the logic 'owl'");
    Files.delete(folder.resolve("m.dpi"));
    awaitError("no such file");
    say("positive", "@cd");

    JsonNode back = save("m.dpi", CHAIN.replace("ab := a -> b\n", ""));
    assertThat(Run.ids(back.get("found"))).isEqualTo("bc");
    assertThat(back.at("/reload/notes").toString()).contains("Answer 1 affirms", "a -> b");
  }

  @Test
  void importsAreFollowedAndAnInconsistencyCuresNothing() throws IOException {
    String head = "Prefix(:=<urn:x:>) Ontology(";
    String base = head + "<urn:base> DisjointClasses(:A :B) DisjointClasses(:A :C) %s)";
    write(
        "catalog-v001.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
            + "<uri name='urn:base' uri='base.ofn'/></catalog>");
    write("base.ofn", base.formatted(""));
    serve(
        write(
            "m.ofn",
            head
                + "<urn:m> Import(<urn:base>) SubClassOf(:X :A) SubClassOf(:X :B)"
                + " SubClassOf(:Y :A) SubClassOf(:Y :C))"));
    write("base.ofn", "");
    awaitError("is empty");
    JsonNode half = save("base.ofn", base.formatted("").replace("DisjointClasses(:A :B)", ""));
    assertThat(half.at("/reload/cured").findValuesAsText("subject"))
        .singleElement()
        .asString()
        .endsWith("X");
    assertThat(half.at("/reload/left").findValuesAsText("subject"))
        .singleElement()
        .asString()
        .endsWith("Y");
    JsonNode worse = save("base.ofn", base.formatted("ClassAssertion(:X :x)"));
    assertThat(worse.at("/reload/left").findValuesAsText("kind")).containsExactly("inconsistent");
    assertThat(worse.at("/reload/cured")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m.cnf|p cnf 3 3\\n%s\\n-1 2 0\\n-2 3 0|1 2 0|1 0|-3 0
          m.dpi|logic: csp\\n[variables]\\nx, y in 1..9\\n[knowledge]\\n%s\\ny > 2|x > 5|x > 6|x > 4
          m.dpi|logic: owl\\n[knowledge]\\n%s\\nC SubClassOf B|A SubClassOf B|A SubClassOf C|B SubClassOf A
          """)
  void aDenialOutlivesItsSentenceInEachLogic(
      String name, String form, String wrong, String stronger, String right) throws IOException {
    String model = form.replace("\\n", "\n") + "\n";
    serve(write(name, model.formatted(wrong)));
    say("negative", "@1");
    JsonNode still = save(name, model.formatted(stronger));
    assertThat(still.get("stale")).isEmpty();
    assertThat(still.at("/reload/left").findValuesAsText("kind")).containsExactly("negative-test");
    assertThat(save(name, model.formatted(right)).get("step").asText()).isEqualTo("no-fault");
  }

  @Test
  void aDeniedMiniZincRuleHoldsWhileItMeansTheSame() throws IOException {
    Run.assumeCompilerFor(".mzn");
    String form = "int: n; var 1..9: x; var 1..9: y;\nconstraint x + y > %s;\nsolve satisfy;\n";
    serve(write("m.mzn", form.formatted("2*n")), "--data", write("m.dzn", "n = 3;"));
    say("negative", "@line2");
    assertThat(Run.ids(save("m.mzn", form.formatted("2*n+1")).get("found"))).isEqualTo("line2");
    assertThat(save("m.dzn", "n = 4;").get("stale")).hasSize(1);
    assertThat(save("m.dzn", "n = 3;").get("answers")).hasSize(1);
  }

  @Test
  void aLostNameSetsAsideOnlyItsOwnVerdict() throws IOException {
    String form = "logic: csp\n[variables]\n%s in 1..9\n[knowledge]\n%s\n";
    String rules = "w > 5\nw < x\nx < y\ny < z\nz < 7\nz < 8 -> w > 6";
    serve(
        write("m.dpi", form.formatted("w, x, y, z", rules)),
        "--questions",
        "axioms",
        "--measure",
        "spl");
    JsonNode asked = client.settled();
    int size = asked.at("/query/ids").size();
    assertThat(size).isGreaterThan(1);
    client.edit("answer", "verdicts", Collections.nCopies(size, "no"));
    String kept = asked.at("/sentences/" + asked.at("/query/ids/0").asText() + "/text").asText();
    String names = String.join(", ", kept.replaceAll("[^w-z]", "").split(""));
    JsonNode after = save("m.dpi", form.formatted(names, "(" + kept + ") & true"));
    assertThat(after.get("stale")).isNotEmpty();
    assertThat(after.at("/reload/left").findValuesAsText("subject")).containsExactly(kept);
  }

  @Test
  void theModelIsFollowedWhileAnotherIsShown() throws IOException {
    serve(write("m.dpi", CHAIN));
    say("negative", "@bc");
    client.upload(Client.file("other.dpi", "model", CHAIN));
    client.settled();
    long version = client.state().get("version").asLong();
    write("m.dpi", CHAIN.replace("b -> c", "b -> c & e"));
    client.await(state -> state.get("version").asLong() >= version + 2);
    assertThat(client.settled().get("title").asText()).isEqualTo("other.dpi");
    client.post("inquiry", Map.of("given", true));
    JsonNode back = client.settled();
    assertThat(back.at("/sentences/bc/text").asText()).isEqualTo("b -> c & e");
    assertThat(back.get("answers")).hasSize(1);
  }
}
