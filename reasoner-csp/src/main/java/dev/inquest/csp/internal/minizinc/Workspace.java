package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.CancelledException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder with the process that works in it. Closing it ends both. */
final class Workspace implements AutoCloseable {
  private static final int POLL_MILLIS = 10;

  private final Path folder;
  private @Nullable Process process;

  Workspace() throws IOException {
    folder = Files.createTempDirectory("inquest-minizinc").toAbsolutePath();
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path(name).resolveSibling(""));
    Files.write(path(name), text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns a file's text; an empty one if it is missing. */
  String read(String name) throws IOException {
    return size(name) == 0
        ? ""
        : new String(Files.readAllBytes(path(name)), StandardCharsets.UTF_8);
  }

  long size(String name) {
    return path(name).toFile().length();
  }

  /**
   * Runs a program, with its output in the files "out" and "err", and returns its exit code.
   *
   * @param watch is called often, and stops the program by throwing
   */
  int run(List<String> command, Runnable watch) throws IOException {
    Process started = start(command);
    try {
      started.getOutputStream().close();
      boolean ended;
      do {
        ended = started.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        watch.run();
      } while (!ended);
      return started.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
  }

  private Process start(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(path("out").toFile())
            .redirectError(path("err").toFile());
    builder.environment().put("TMPDIR", folder.toString());
    process = builder.start();
    return process;
  }

  @Override
  public void close() {
    if (process != null && process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      // Nothing more can be done, and the result of the work does not depend on it.
    }
  }
}
