package dev.inquest.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcceptApiTest {
  private static final String MODEL =
      """
      features
       Car
        optional
         Old
         A
         B
      constraints
       !Old
       A => B
       B => !A
      """;

  @TempDir Path folder;

  @Test
  void itOutlastsAnEditAndARestartAndCanBeTakenBack() throws IOException {
    Path model = Files.writeString(folder.resolve("m.uvl"), MODEL);
    try (Served served = Served.start(folder.resolve("state"), model.toString())) {
      Client client = new Client(served);
      assertThat(client.settled().at("/symptoms/items").findValues("acceptable")).hasSize(2);
      client.edit("confirm", "id", "2");
      assertThat(client.post("accept", Map.of("revision", 0, "subject", "Old")).status())
          .isEqualTo(409);
      assertThat(client.edit("accept", "subject", "Odl").status()).isEqualTo(400);
      client.edit("accept", "subject", "Old");
      JsonNode done = client.settled();
      assertThat(done.get("found")).hasToString("[\"3\"]");
      assertThat(done.has("reload")).isFalse();
      assertThat(client.get("download/repair").text()).contains("!Old").doesNotContain("!A");
      assertThat(client.get("download/tests").text()).containsSubsequence("[accepted]", "Old");
      Files.writeString(model, MODEL.replace(" B => !A\n", ""));
      client.await(state -> state.at("/inquiry/step").asText().equals("no-fault"));
    }
    try (Served served = Served.start(folder.resolve("state"), model.toString())) {
      Client client = new Client(served);
      assertThat(client.settled().get("accepted")).hasToString("[\"Old\"]");
      client.edit("unaccept", "subject", "Old");
      assertThat(client.settled().get("found")).hasToString("[\"1\"]");
      assertThat(client.get("download/inquiry").text()).contains("A => B").doesNotContain("Old");
    }
  }

  private JsonNode symptomsOfUpload(String model, String option, String value) {
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      client.post(
          "inquiry",
          Map.of(
              "files",
              List.of(Client.file("m.uvl", "model", model)),
              "options",
              List.of(Map.of("name", option, "value", value))));
      return client.settled().at("/symptoms/items");
    }
  }

  @Test
  void anUploadTakesItAsAnOption() {
    assertThat(symptomsOfUpload(MODEL, "accept", "Old").findValuesAsText("subject"))
        .containsExactly("A");
  }

  @Test
  void anUploadTakesARequirement() {
    String model = "features\n R\n  optional\n   A\nconstraints\n R => A\n";
    assertThat(symptomsOfUpload(model, "require", "no-false-optionals").findValuesAsText("kind"))
        .containsExactly("false-optional-feature");
  }
}
