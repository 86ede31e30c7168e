package dev.inquest.app.internal.web;

import static dev.inquest.app.internal.web.Client.file;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.app.internal.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MiniZincUploadTest {
  private static final String MODEL =
      "int: n; var 1..3: x;\nconstraint x > n;\nconstraint x < 3;\n";

  @TempDir Path folder;

  @BeforeEach
  void needsMiniZinc() {
    Run.assumeCompilerFor("m.mzn");
  }

  @Test
  void aModelComesWithItsDataAndATypedTestCaseIsSaved() {
    try (Served served = Served.start(folder)) {
      Client client = new Client(served);
      Map<?, ?>[] files = {file("m.mzn", "model", MODEL), file("m.dzn", "data", "n = 2;")};
      assertThat(client.upload(files).status()).isEqualTo(200);
      client.step();
      client.edit("volunteer", "kind", "possible", "text", "exists(v in [3])(x = v)");
      assertThat(client.settled().get("found").toString()).contains("line3");
      assertThat(client.get("download/repair").text()).contains("% constraint x < 3;");
      client.upload(files);
      assertThat(client.settled().get("found").toString()).contains("line3");
    }
  }

  @Test
  void anUploadNamesNoOtherFileAndNoCompiler() throws IOException {
    Path other = Files.writeString(folder.resolve("other.mzn"), "n = 1;");
    try (Served served = Served.start(folder.resolve("state"))) {
      Client client = new Client(served);
      for (String path : List.of(other.toString(), "../std/globals.mzn")) {
        assertThat(
                client.upload(file("m.mzn", "model", MODEL + "include \"" + path + "\";")).text())
            .contains("m.mzn:4", "not among the uploaded files");
      }
      Map<String, ?> named =
          Map.of(
              "files", List.of(file("m.mzn", "model", MODEL)),
              "options", List.of(Map.of("name", "minizinc", "value", "minizinc")));
      assertThat(client.post("inquiry", named).text()).contains("unknown option");
    }
  }
}
