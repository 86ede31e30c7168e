package dev.inquest.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadEncodingTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @TempDir Path folder;

  /** Release 1.0.0 stored it: a model in Windows-1252, backgrounds in packed UTF-8 and UTF-16. */
  @Test
  void aStoredUploadOfVersionOneInThreeEncodingsOpensWhole() throws IOException {
    String id = "0".repeat(24);
    Path stored = Files.createDirectory(folder.resolve(id));
    for (String name : List.of("upload.json", "inquiry.json")) {
      Files.copy(
          getClass().getResourceAsStream("/stored-1-encodings/" + name), stored.resolve(name));
    }
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      client.post("inquiry", Map.of("stored", id));
      JsonNode shown = client.step();
      assertThat(shown.get("answers")).hasSize(1);
      assertThat(shown.get("sentences").findValuesAsText("text"))
          .contains("café", "café -> thé", "!pâté");
      assertThat(shown.get("warnings").toString()).contains("café.dpi: read as windows-1252");
      client.edit("answer", "answer", "no");
      client.await(state -> state.toString().contains("café.repaired.dpi"));
      assertThat(new String(client.get("download/repair").bytes(), WINDOWS))
          .contains("# 5 €", "café -> thé\ncrème -> bière");
    }
  }

  @Test
  void anUploadNeedsItsEncodingAndIsStoredWithIt() {
    List<?> files =
        List.of(
            Client.file(
                "m.dpi", "model", "logic: propositional\n[knowledge]\né\n!é\n".getBytes(WINDOWS)));
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      Client.Reply refused = client.post("inquiry", Map.of("files", files));
      assertThat(refused.status()).isEqualTo(400);
      assertThat(refused.json().toString()).contains("m.dpi:3", "'encoding' is among the options");
      client.post(
          "inquiry",
          Map.of(
              "files", files, "options", List.of(Map.of("name", "encoding", "value", "cp1252"))));
    }
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      client.post("inquiry", Map.of("stored", client.get("start").json().at("/stored/0/id")));
      assertThat(client.step().get("sentences").findValuesAsText("text")).contains("!é");
    }
  }
}
