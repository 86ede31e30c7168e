package dev.inquest.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Where a suite finds its inputs and its programs. Generated inputs go into {@code scratch}. */
record Workbench(Path root, Path corpus, Path scratch) {
  static final Duration PEER_CAP = Duration.ofSeconds(15);
  private static final Duration OWN_CAP = Duration.ofSeconds(45);

  /** Runs a tool that prepares a row. */
  static void run(ProcessBuilder tool) throws IOException {
    if (tool.start().onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", tool.command()) + " failed");
    }
  }

  String launcher() {
    return root.resolve("bin/inquest").toString();
  }

  /** {@code bin/inquest ARGUMENTS --json}. */
  Command inquest(Object... arguments) {
    return Command.of(OWN_CAP, List.of(launcher())).with(arguments).with("--json");
  }

  /** A class that prints one JSON object, in a new JVM with the launcher's flags for its input. */
  Command peer(Class<?> main, Object... arguments) {
    String script =
        """
        lib=$1 options=$1/jvm.options cache= java=$2
        shift 2
        . "$lib/launch.sh"
        choose_compiler "$@"
        exec "$java" "@$options" -XX:+UseSerialGC $compiler "$@"
        """;
    return Command.of(PEER_CAP, List.of("sh", "-c", script, "peer"))
        .with(root.resolve("app/src/release/lib"))
        .with(Path.of(System.getProperty("java.home"), "bin", "java"))
        .with("-cp", System.getProperty("java.class.path"), main.getName())
        .with(arguments);
  }
}
