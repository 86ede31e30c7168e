package dev.inquest.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadExpectationTest {
  @Test
  void expectationsAreStoredWithTheUpload(@TempDir Path folder) {
    String model = "logic: propositional\n[knowledge]\na -> b\nb -> c\n[negative]\na -> c\n";
    List<?> files = List.of(Client.file("m.dpi", "model", model.getBytes(StandardCharsets.UTF_8)));
    List<?> options = List.of(Map.of("name", "expect", "value", "a -> b; c -> a"));
    try (Served served = Served.start(folder)) {
      new Client(served).post("inquiry", Map.of("files", files, "options", options));
    }
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      client.post("inquiry", Map.of("stored", client.get("start").json().at("/stored/0/id")));
      JsonNode shown = client.step();
      assertThat(shown.get("found").toString()).isEqualTo("[\"2\"]");
      assertThat(shown.get("warnings").toString()).contains("does not follow: c -> a");
    }
  }
}
