package dev.inquest.app;

import dev.inquest.app.internal.cli.Cli;
import dev.inquest.app.internal.cli.ExitCode;
import dev.inquest.app.internal.cli.OutOfMemoryExit;
import dev.inquest.app.internal.cli.Streams;
import dev.inquest.workflow.internal.result.FailureMessage;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs one command as a process. */
public final class Main {
  /** How long Ctrl-C waits for the command to print what it has found. */
  private static final long GRACE_SECONDS = 5;

  private Main() {}

  public static void main(String[] args) {
    Jvm.prepare();
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    Streams streams = Streams.of(System.in, out, err);
    OutOfMemoryExit memoryExit = new OutOfMemoryExit(List.of(args), out, err);
    watchThreads(memoryExit, args.length > 0 && args[0].equals("serve"));
    AtomicBoolean interrupted = new AtomicBoolean();
    CompletableFuture<Integer> exit = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(interrupted, exit)));
    int code = ExitCode.BUG;
    try {
      boolean terminal = isTerminal(0) && isTerminal(1);
      code =
          new Cli(
                  streams.on(terminal, isTerminal(2) && !"dumb".equals(System.getenv("TERM"))),
                  interrupted::get,
                  Main::age,
                  memoryExit::endIfOutOfMemory)
              .run(args);
    } finally {
      exit.complete(code);
    }
    System.exit(code);
  }

  /**
   * Ends the process when a thread runs out of memory, as a command may be waiting for it. A server
   * keeps running.
   */
  private static void watchThreads(OutOfMemoryExit memoryExit, boolean server) {
    Thread main = Thread.currentThread();
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          if (!server || thread.equals(main)) {
            memoryExit.endIfOutOfMemory(failure);
          }
          if (!FailureMessage.isOutOfMemory(failure)) {
            failure.printStackTrace(System.err);
          }
        });
  }

  /** The system's start time of a process can be wrong by a second. */
  private static Duration age() {
    return Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
  }

  /** Java can only tell whether input and output both are; Linux tells for each stream. */
  private static boolean isTerminal(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
          .toString()
          .matches("/dev/(pts/|tty|console).*");
    } catch (IOException e) {
      return hasConsole();
    }
  }

  /** From Java 22 on there may be a console without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** A shutdown hook is the portable way to see Ctrl-C, and halting lets it set the exit code. */
  private static void finish(AtomicBoolean interrupted, CompletableFuture<Integer> exit) {
    if (!exit.isDone()) {
      interrupted.set(true);
      Runtime.getRuntime()
          .halt(exit.completeOnTimeout(ExitCode.UNDECIDED, GRACE_SECONDS, TimeUnit.SECONDS).join());
    }
  }
}
