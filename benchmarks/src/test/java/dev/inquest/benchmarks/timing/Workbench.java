package dev.inquest.benchmarks.timing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Where a suite finds its inputs and its programs. Generated inputs go into {@code scratch}. */
record Workbench(Path root, Path corpus, Path scratch) {
  static final Duration PEER_CAP = Duration.ofSeconds(15);
  private static final Duration OWN_CAP = Duration.ofSeconds(45);

  String launcher() {
    return root.resolve("bin/inquest").toString();
  }

  /** {@code bin/inquest ARGUMENTS --json}. */
  Command inquest(Object... arguments) {
    return Command.of(OWN_CAP, List.of(launcher())).with(arguments).with("--json");
  }

  /** A class that prints one JSON object, in a new JVM with the launcher's collector and limits. */
  Command peer(Class<?> main, Object... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:MaxRAMPercentage=50", "-Xss16m"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return Command.of(PEER_CAP, words).with(arguments);
  }
}
