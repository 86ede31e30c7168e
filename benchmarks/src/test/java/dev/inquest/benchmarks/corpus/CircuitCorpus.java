package dev.inquest.benchmarks.corpus;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The circuits of the corpus. */
final class CircuitCorpus {
  private CircuitCorpus() {}

  /** Skips the test where the corpus is absent. */
  static Path file(String name) {
    Path folder = Path.of(System.getProperty("inquest.corpus"), "circuits");
    assumeTrue(Files.isDirectory(folder), "the corpus is absent");
    return folder.resolve(name);
  }
}
