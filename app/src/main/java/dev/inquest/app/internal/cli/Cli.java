package dev.inquest.app.internal.cli;

import dev.inquest.core.Cancellation;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine;

/** Runs one command line. It touches no global state, so tests can run it in their own process. */
public final class Cli {
  private final Streams streams;
  private final Cancellation interrupt;
  private final Supplier<Duration> age;
  private final Consumer<Throwable> beforeReport;

  /** Makes a command line for which {@code interrupt} stands for Ctrl-C. */
  public Cli(Streams streams, Cancellation interrupt) {
    this(streams, interrupt, () -> Duration.ZERO, failure -> {});
  }

  /**
   * Makes one whose time-out counts from the start of a process that has this {@code age}.
   *
   * @param beforeReport sees a failure that is not the input's fault, and may end the process
   */
  public Cli(
      Streams streams,
      Cancellation interrupt,
      Supplier<Duration> age,
      Consumer<Throwable> beforeReport) {
    this.beforeReport = beforeReport;
    this.age = age;
    this.streams = streams;
    this.interrupt = interrupt;
  }

  /** Returns the {@link ExitCode}. */
  public int run(String... args) {
    int code = guarded(List.of(args));
    if (streams.out().checkError()) {
      streams.err().println("inquest: the output could not be written in full");
      return code == ExitCode.DONE ? ExitCode.UNDECIDED : code;
    }
    return code;
  }

  private int guarded(List<String> args) {
    Failures failures = new Failures(streams, args);
    try (URLClassLoader jars = PluginJars.open(args)) {
      return dispatch(args, new Environment(streams, Plugins.from(jars), interrupt, age));
    } catch (CommandLine.ParameterException e) {
      return failures.usage(e);
    } catch (InputException e) {
      return failures.input(e);
    } catch (InvalidPathException e) {
      return failures.input(
          new InputException("'" + e.getInput() + "' is no path", "Correct the path."));
    } catch (IOException | RuntimeException | Error e) {
      beforeReport.accept(e);
      return failures.unexpected(e);
    }
  }

  private int dispatch(List<String> args, Environment environment) {
    CommandLine parser = CommandLineParser.of(args, environment.plugins());
    CommandLine.ParseResult parsed = parser.parseArgs(args.toArray(String[]::new));
    CommandLine.ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      String version = Cli.class.getPackage().getImplementationVersion();
      streams.out().println("inquest " + Objects.requireNonNullElse(version, "(not packaged)"));
      return ExitCode.DONE;
    }
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      last.commandSpec().commandLine().usage(streams.out(), CommandLine.Help.Ansi.OFF);
      return ExitCode.DONE;
    }
    if (last.commandSpec().userObject() instanceof Action action) {
      return action.run(environment);
    }
    parser.usage(streams.err(), CommandLine.Help.Ansi.OFF);
    throw new InputException("no command is given", "Start with 'inquest check FILE'.");
  }
}
