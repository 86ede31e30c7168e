package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** ROBOT as its users run it: in a JVM of its own, with Java's default flags. */
final class Robot {
  /** ROBOT exits with 1 for any error, so its log must show that it found the fault. */
  private static final String SCRIPT =
      """
      log=$1
      shift
      "$@" >"$log" 2>&1
      exit=$? fault=false
      if grep -Eq 'unsatisfiable|inconsistent' "$log"; then fault=true; fi
      echo "{\\"exit\\": $exit, \\"fault\\": $fault}"
      """;

  private Robot() {}

  /** {@code robot reason} with ELK. It writes no ontology. */
  static Command reason(Workbench bench, Path file, boolean faulty) {
    return Command.of(Duration.ofSeconds(45), List.of("sh", "-c", SCRIPT, "robot"))
        .with(bench.scratch().resolve("robot.log"))
        .with(Path.of(System.getProperty("java.home"), "bin", "java"))
        .with("-cp", jars(bench) + "/*", "org.obolibrary.robot.CommandLineInterface")
        .with("reason", "--reasoner", "ELK", "--input", file)
        .after(() -> fetch(bench))
        .counting("exit", faulty ? 1 : 0)
        .expecting("the fault", json -> !faulty || json.path("fault").asBoolean());
  }

  private static Path jars(Workbench bench) {
    return bench.root().resolve("benchmarks/target/robot");
  }

  private static void fetch(Workbench bench) throws IOException {
    if (!Files.isDirectory(jars(bench))) {
      Workbench.run(
          new ProcessBuilder(
                  "mvn",
                  "-q",
                  "-B",
                  "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies",
                  "-DoutputDirectory=" + jars(bench))
              .directory(bench.root().resolve("benchmarks/robot").toFile())
              .inheritIO());
    }
  }
}
