package dev.inquest.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A user's shell, with a home folder of its own and no settings but for Java. */
public record Shell(Path home) {
  static final Path ROOT = Path.of(System.getProperty("inquest.root"));

  public record Outcome(int exit, String out, String err) {}

  public Outcome run(String script) throws IOException, InterruptedException {
    Path out = home.resolve("shell.out");
    Path err = home.resolve("shell.err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-ec", script)
            .directory(home.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().clear();
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME", home.toString(),
                "PATH", home + "/.local/bin:" + System.getenv("PATH"),
                "JAVA_HOME", System.getProperty("java.home")));
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(script).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Returns the output of a script that must succeed, with nothing on standard error. */
  public String output(String script) throws IOException, InterruptedException {
    Outcome outcome = run(script);
    assertThat(outcome.err()).as(script).isEmpty();
    assertThat(outcome.exit()).as("%s%n%s", script, outcome.out()).isZero();
    return outcome.out();
  }

  public void install(String path, String script) throws IOException {
    Path file = home.resolve(path);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + script).toFile().setExecutable(true))
        .isTrue();
  }
}
