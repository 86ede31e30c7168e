package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.upload.UploadStore;
import dev.inquest.app.internal.web.Server;
import dev.inquest.core.CancelledException;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.diagnosis.Settings;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.ModelLoader;
import dev.inquest.workflow.internal.files.FileWatch;
import dev.inquest.workflow.internal.json.JsonObject;
import dev.inquest.workflow.internal.result.FailureMessage;
import dev.inquest.workflow.live.LiveInquiry;
import dev.inquest.workflow.timeout.Timeouts;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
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
  private final FileWatch files = new FileWatch();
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
    Output output = new Output(common.format(true), streams);
    Settings settings =
        questions.apply(search.settings(plugins).withThreads(common.threads), plugins);
    Consumer<Throwable> log =
        failure -> {
          if (!FailureMessage.isOutOfMemory(failure)) {
            failure.printStackTrace(streams.err());
          }
        };
    UploadStore store = new UploadStore(state != null ? state : UploadStore.usualRoot());
    try (Server server = new Server(settings, search.limit(), log, plugins, store)) {
      if (file != null) {
        Path named = file;
        LoadedModel<?> model = output.progress().during(() -> load(named, environment));
        LiveInquiry<?> inquiry =
            Timeouts.await(() -> server.open(model, save), environment.interrupt());
        inquiry.findings().warnings().forEach(output::warn);
        streams.err().println("Answers are saved in " + inquiry.savePath());
      }
      announce(server.listen(port), server.invitation(), streams);
      while (files.awaitSave(environment.interrupt())) {
        server.reload(() -> load(Objects.requireNonNull(file), environment), files::changed);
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

  private LoadedModel<?> load(Path named, Environment environment) {
    ModelLoader loader =
        input.modelLoader(formats, environment.plugins(), environment.interrupt(), files);
    return Timeouts.await(() -> loader.load(named), environment.interrupt());
  }

  private void announce(URI address, URI invitation, Streams streams) {
    if (common.json) {
      JsonObject json = JsonObject.document().put("status", "ok");
      streams.out().println(json.put("address", address.toString()).text(false));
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
