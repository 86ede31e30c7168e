package dev.inquest.app.internal.web;

import dev.inquest.app.internal.live.Changes;
import dev.inquest.app.internal.live.LiveInquiry;
import dev.inquest.app.internal.live.Model;
import dev.inquest.app.internal.upload.Roles;
import dev.inquest.app.internal.upload.Store;
import dev.inquest.core.InputException;
import dev.inquest.core.Plugins;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.http.Handler;
import io.javalin.util.JavalinException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serves the page and its API on the loopback address. */
public final class Server implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  private final Guard guard = new Guard();
  private final Changes changes;
  private final Desk desk;
  private final Store store;
  private final Javalin javalin;

  /** Prepares a server that has no inquiry yet, and does not listen yet. */
  public Server(LiveInquiry.Setup setup, Plugins plugins, Store store) {
    this.store = store;
    changes = setup.changes();
    Roles roles = new Roles(plugins);
    desk = new Desk(setup, roles, store);
    Api api = new Api(desk, setup.changes(), new StartJson(roles, store), roles);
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
                  .forEach((path, h) -> config.routes.get("/api/" + path, safe(h, setup, roles)));
              api.writes()
                  .forEach((path, h) -> config.routes.post("/api/" + path, safe(h, setup, roles)));
              config.routes.exception(Refusal.class, Refusal::send);
              config.routes.error(
                  404,
                  new Refusal(404, "there is no such route", "The manual lists the routes.")::send);
            });
  }

  /** Javalin hands only exceptions to a handler, and a full memory is none. */
  private static Handler safe(Handler handler, LiveInquiry.Setup setup, Roles roles) {
    return context -> {
      try {
        handler.handle(context);
      } catch (RuntimeException | Error e) {
        Refusal.of(e, setup.log()).reworded(roles::explain).send(context);
      }
    };
  }

  /**
   * Starts an inquiry into a model that lies on the disk.
   *
   * @param save where its answers are kept; null for a file of the store
   */
  public LiveInquiry<?> open(Model<?> model, @Nullable Path save) {
    desk.openGiven(model, save != null ? save : store.saveFile(model));
    return desk.inquiry();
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

  /** Returns an address that leads to the page once. Other users can read a command line. */
  public URI invitation() {
    return URI.create("http://" + LOOPBACK + ":" + javalin.port() + "/open/" + guard.ticket());
  }

  @Override
  public void close() {
    desk.close();
    changes.end();
    javalin.stop();
  }
}
