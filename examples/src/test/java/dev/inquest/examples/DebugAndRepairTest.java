package dev.inquest.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.workflow.ModelLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebugAndRepairTest {
  @TempDir Path folder;

  @Test
  void resumesAnInquiryIntoAPackedModelAndRepairsIt() throws IOException {
    Path source = Path.of(System.getProperty("inquest.root"), "examples", "greenhouse.dpi");
    Path packed = folder.resolve("greenhouse.dpi.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(source, out);
    }
    Path repaired = folder.resolve("greenhouse.repaired.dpi.gz");

    DebugAndRepair.debug(new ModelLoader().load(packed), folder, new Scanner(""));
    assertThat(folder.resolve("report.md")).content().contains("The best question");
    assertThat(repaired).doesNotExist();

    DebugAndRepair.debug(new ModelLoader().load(packed), folder, new Scanner("no\n"));
    Files.delete(repaired);

    // No reply is left, so only the saved answer can lead to the repair.
    DebugAndRepair.debug(new ModelLoader().load(packed), folder, new Scanner(""));
    assertThat(folder.resolve("report.md"))
        .content()
        .contains("The fault", "sunny -> hot", "after 1 question");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(repaired))) {
      assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .doesNotContain("sunny -> hot")
          .contains("hot -> vents_open");
    }
  }
}
