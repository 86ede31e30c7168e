package dev.inquest.csp.internal.minizinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The compiler with its own solver and library, as the referee. */
final class PlainMiniZinc {
  private PlainMiniZinc() {}

  static void assumeInstalled() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, "minizinc").canExecute()),
        "minizinc is not installed");
  }

  /** Returns the output for every solution. */
  static Set<String> solutions(Path model, String... more) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of("minizinc", "--solver", "gecode", "-G", "std", "-a", model.toString()));
    command.addAll(List.of(more));
    Path errors = Files.createTempFile(model.getParent(), "errors", ".txt");
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(out).as(Files.readString(errors)).containsPattern("={10}|=UNSATISFIABLE=");
    return Stream.of(out.split("-{10}"))
        .map(String::strip)
        .filter(solution -> !solution.startsWith("====="))
        .collect(Collectors.toSet());
  }
}
