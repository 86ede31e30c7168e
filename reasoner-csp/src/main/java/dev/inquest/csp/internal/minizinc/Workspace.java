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

/** A temporary folder with the process that works in it. Neither outlives it, nor the JVM. */
final class Workspace implements AutoCloseable {
  private static final int POLL_MILLIS = 10;

  private final Path folder;
  private final Thread hook = new Thread(this::clear);
  private @Nullable Process process;
  private boolean cleared;

  Workspace() throws IOException {
    folder = Files.createTempDirectory("inquest-minizinc").toAbsolutePath();
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      clear();
    }
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  synchronized void write(String name, String text) throws IOException {
    checkOpen();
    Files.createDirectories(path(name).resolveSibling(""));
    Files.write(path(name), text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns a file's text; an empty one if it is missing. */
  synchronized String read(String name) throws IOException {
    checkOpen();
    return size(name) == 0
        ? ""
        : new String(Files.readAllBytes(path(name)), StandardCharsets.UTF_8);
  }

  long size(String name) {
    return path(name).toFile().length();
  }

  private void checkOpen() {
    if (cleared) {
      throw new CancelledException();
    }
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

  private synchronized Process start(List<String> command) throws IOException {
    checkOpen();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(path("out").toFile())
            .redirectError(path("err").toFile());
    builder.environment().put("TMPDIR", folder.toString());
    process = builder.start();
    return process;
  }

  private synchronized void clear() {
    cleared = true;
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

  @Override
  public void close() {
    clear();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to clear.
    }
  }
}
