package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.live.Changes;
import dev.inquest.app.internal.live.LiveInquiry;
import dev.inquest.app.internal.live.Model;
import dev.inquest.app.internal.render.JsonRenderer;
import dev.inquest.app.internal.repair.Origin;
import dev.inquest.app.internal.result.Mishap;
import dev.inquest.app.internal.upload.Store;
import dev.inquest.app.internal.waiting.Abandonable;
import dev.inquest.app.internal.web.Server;
import dev.inquest.core.CancelledException;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.diagnosis.input.Loader;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Holds the inquiry on a local web page.")
final class ServeCommand implements Action {
  private static final long POLL_MILLIS = 50;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The model. Without it, the page offers examples and takes dropped files.")
  @Nullable Path file;

  @Option(names = "--port", paramLabel = "N", description = "Default: 0, which takes a free one.")
  int port;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Keep the answers about FILE here, where 'debug --save' can go on with them.")
  @Nullable Path save;

  @Option(
      names = "--state",
      paramLabel = "DIR",
      description =
          "Where uploads and all other answers are kept. Default: ~/.local/state/inquest.")
  @Nullable Path state;

  @Mixin(name = "input")
  LoadOptions input = new LoadOptions();

  @Mixin QuestionOptions questions = new QuestionOptions();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin CommonOptions common = new CommonOptions();
  private final FormatOptions formats = new FormatOptions();
  private List<OptionSpec> aboutFile = List.of();

  @Override
  public void complete(CommandSpec command, Plugins plugins) {
    formats.addTo(command, plugins);
    aboutFile =
        Stream.of(
                Objects.requireNonNull(command.mixins().get("input")).options(),
                formats.options(),
                List.of(command.findOption("--save")))
            .flatMap(Collection::stream)
            .toList();
  }

  @Override
  public int run(Environment environment) {
    checkOptions();
    Streams streams = environment.streams();
    Plugins plugins = environment.plugins();
    Output output = new Output(common.renderer(streams.out(), true), streams);
    LiveInquiry.Setup setup =
        new LiveInquiry.Setup(
            questions.apply(search.settings(plugins), plugins),
            search.limit(),
            new Changes(),
            failure -> {
              if (!Mishap.isOutOfMemory(failure)) {
                failure.printStackTrace(streams.err());
              }
            });
    Store store = new Store(state != null ? state : Store.usualRoot());
    try (Server server = new Server(setup, plugins, store)) {
      if (file != null) {
        Path named = file;
        Model<?> model = output.progress().during(() -> load(named, environment));
        LiveInquiry<?> inquiry = server.open(model, save);
        inquiry.warnings().forEach(output::warn);
        streams.err().println("Answers are saved in " + inquiry.saveFile().path());
      }
      announce(server.listen(port), server.invitation(), streams);
      while (!environment.interrupt().requested()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
      return ExitCode.DONE;
    } catch (CancelledException e) {
      return ExitCode.UNDECIDED;
    }
  }

  private void checkOptions() {
    if (port < 0 || port > 65535) {
      throw new InputException("there is no port " + port, "Give a number from 0 to 65535.");
    }
    for (OptionSpec option : aboutFile) {
      if (file == null && !option.originalStringValues().isEmpty()) {
        throw new InputException(
            option.longestName() + " is given, but no model", "Name the model's file too.");
      }
    }
  }

  private Model<?> load(Path named, Environment environment) {
    Plugins plugins = environment.plugins();
    Origin origin = input.origin(named, formats, plugins);
    Loader loader = formats.apply(input.loader(plugins));
    return Abandonable.await(
        () -> Model.load(loader.withCancellation(environment.interrupt()), origin),
        environment.interrupt());
  }

  private void announce(URI address, URI invitation, Streams streams) {
    if (common.json) {
      new JsonRenderer(streams.out(), true).address(address);
    } else {
      streams.out().println(address);
    }
    streams.out().flush();
    boolean opened = !noBrowser && Browser.open(invitation);
    streams
        .err()
        .println(
            (opened
                    ? "If no browser comes up, open that address."
                    : "Open that address in a browser.")
                + " Ctrl-C stops the server.");
  }
}
