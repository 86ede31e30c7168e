package dev.inquest.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
  @Test
  void findsTheWrongRuleOfTheGreenhouse() throws Exception {
    Path file = Path.of(System.getProperty("inquest.root"), "examples", "greenhouse.dpi");
    Process program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Embedding.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    try (OutputStream answers = program.getOutputStream()) {
      answers.write("no\nno\nno\n".getBytes(StandardCharsets.UTF_8));
    }
    String output = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output.strip()).startsWith("Is ").endsWith("Wrong: sun");
    assertThat(program.waitFor()).isZero();
  }
}
