package dev.inquest.app.internal.upload;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadStoreTest {
  @Test
  void onlyAnAbsoluteStateHomeCounts(@TempDir Path folder) {
    assertThat(UploadStore.usualRoot(Map.of("XDG_STATE_HOME", folder.toString())))
        .isEqualTo(folder.resolve("inquest"));
    for (String relative : new String[] {"state", "./state", "~/state", ""}) {
      assertThat(UploadStore.usualRoot(Map.of("XDG_STATE_HOME", relative)))
          .isEqualTo(Path.of(System.getProperty("user.home"), ".local", "state", "inquest"));
    }
  }
}
