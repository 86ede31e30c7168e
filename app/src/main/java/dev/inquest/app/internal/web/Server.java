package dev.inquest.app.internal.web;

import dev.inquest.app.internal.upload.FileRoles;
import dev.inquest.app.internal.upload.UploadStore;
import dev.inquest.core.CancelledException;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import dev.inquest.diagnosis.Settings;
import dev.inquest.workflow.LoadedModel;
import dev.inquest.workflow.live.LiveInquiry;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.http.Handler;
import io.javalin.util.JavalinException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Serves the page and its API on the loopback address. */
public final class Server implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  private final RequestGuard guard = new RequestGuard();
  private final StateVersion changes = new StateVersion();
  private final CurrentInquiry held;
  private final UploadStore store;
  private final Javalin javalin;
  private final Consumer<Throwable> log;

  /** Prepares a server that has no inquiry yet, and does not listen yet. */
  public Server(
      Settings settings,
      Duration timeout,
      Consumer<Throwable> log,
      Plugins plugins,
      UploadStore store) {
    this.store = store;
    this.log = log;
    FileRoles roles = new FileRoles(plugins);
    LiveInquiry.Setup setup =
        new LiveInquiry.Setup(settings, timeout).withLog(log).withWording(roles::explain);
    held = new CurrentInquiry(setup, changes::announce, roles, store);
    Api api = new Api(held, changes, new StartJson(roles, store));
    javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              // On the loopback, packing costs more time than it saves.
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.staticFiles.add(
                  files -> {
                    files.directory = "/dev/inquest/app/internal/web/page";
                    files.headers = Map.of();
                  });
              config.routes.before(guard::requireOwnSite);
              config.routes.before("/api/*", guard::requireToken);
              config.routes.get("/open/{ticket}", guard::redeem);
              api.reads()
                  .forEach((path, h) -> config.routes.get("/api/" + path, safe(h, log, roles)));
              api.writes()
                  .forEach((path, h) -> config.routes.post("/api/" + path, safe(h, log, roles)));
              config.routes.exception(ApiError.class, ApiError::send);
              config.routes.error(
                  404,
                  new ApiError(404, "there is no such route", "The manual lists the routes.")
                      ::send);
            });
  }

  /** Javalin's exception handlers do not see errors, such as an OutOfMemoryError. */
  private static Handler safe(Handler handler, Consumer<Throwable> log, FileRoles roles) {
    return context -> {
      try {
        handler.handle(context);
      } catch (RuntimeException | Error e) {
        ApiError.of(e, log).reworded(roles::explain).send(context);
      }
    };
  }

  /**
   * Starts an inquiry into a model that lies on the disk.
   *
   * @param save where its answers are kept; null for a file of the store
   */
  public LiveInquiry<?> open(LoadedModel<?> model, @Nullable Path save) {
    held.openGiven(model, save != null ? save : store.saveFile(model));
    return held.inquiry();
  }

  /**
   * Goes on with the model of {@link #open} as it is now, or else shows why that cannot be.
   *
   * @param outdated tells whether the files have changed again since the load began
   */
  public void reload(Supplier<LoadedModel<?>> load, BooleanSupplier outdated) {
    held.showFile(FileState.READING);
    FileState state = null;
    try {
      LoadedModel<?> model = load.get();
      if (!outdated.getAsBoolean()) {
        held.reloadGiven(model);
      }
    } catch (CancelledException e) {
      return;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      state = FileState.broken(e, log);
    }
    held.showFile(outdated.getAsBoolean() ? FileState.READING : state);
  }

  /**
   * Starts to listen, and returns the page's address with the token.
   *
   * @param port 0 for any free one
   */
  public URI listen(int port) {
    try {
      javalin.start(LOOPBACK, port);
    } catch (JavalinException e) {
      throw new InputException(
          "port " + port + " is in use, or is not yours to open",
          "Name another with --port, or leave that out to have a free one chosen.");
    }
    // A browser sends a fragment to no server.
    return URI.create("http://" + LOOPBACK + ":" + javalin.port() + "/#token=" + guard.token());
  }

  /**
   * Returns an address that leads to the page once. It holds no token, since other users can read
   * the browser's command line.
   */
  public URI invitation() {
    return URI.create("http://" + LOOPBACK + ":" + javalin.port() + "/open/" + guard.ticket());
  }

  @Override
  public void close() {
    held.close();
    changes.end();
    javalin.stop();
  }
}
