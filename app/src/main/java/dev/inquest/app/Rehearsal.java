package dev.inquest.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inquest.app.internal.cli.Cli;
import dev.inquest.app.internal.cli.Streams;
import dev.inquest.core.Cancellation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs the usual commands on sample files and drops the output. The launcher records which classes
 * that loads, for its class-data archive.
 */
final class Rehearsal {
  private static final String EXAMPLES = "internal/upload/examples/";

  private final Path folder;

  private Rehearsal(Path folder) {
    this.folder = folder;
  }

  /** Takes a folder to work in. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Jvm.prepare();
    new Rehearsal(Path.of(args[0])).play();
    Main.main(new String[] {"--version"});
  }

  private void play() throws IOException, InterruptedException {
    run("--help");
    sample("catalog-v001.xml");
    sample("soil.ttl");
    String ontology = sample(EXAMPLES + "harbour.ofn");
    for (String file :
        List.of(
            sample(EXAMPLES + "greenhouse.dpi"),
            sample(EXAMPLES + "rota.dpi"),
            sample(EXAMPLES + "configurations/wishes.wcnf"),
            ontology,
            sample(EXAMPLES + "ontologies/bakery-1.1.ofn"),
            sample("orchard.owl"),
            sample("grove.obo"))) {
      run("check", file);
      run("diagnose", file);
      run("conflicts", file);
      run("query", file, "--json");
      run("debug", file);
    }
    run(
        "debug",
        sample(EXAMPLES + "circuits/adder.bench"),
        "--observations",
        sample(EXAMPLES + "circuits/adder.csv"));
    serve(ontology);
  }

  private String sample(String resource) throws IOException {
    Path file = folder.resolve(Path.of(resource).getFileName());
    try (InputStream in = Rehearsal.class.getResourceAsStream(resource)) {
      Files.copy(Objects.requireNonNull(in, resource), file);
    }
    return file.toString();
  }

  private static void run(String... args) {
    run(OutputStream.nullOutputStream(), Cancellation.after(Duration.ofSeconds(30)), args);
  }

  private static void run(OutputStream out, Cancellation stop, String... args) {
    InputStream answers = new ByteArrayInputStream("yes\n".getBytes(UTF_8));
    new Cli(Streams.of(answers, out, OutputStream.nullOutputStream()), stop).run(args);
  }

  private void serve(String file) throws InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AtomicBoolean stop = new AtomicBoolean();
    String state = folder.resolve("state").toString();
    CompletableFuture<Void> server =
        CompletableFuture.runAsync(
            () -> run(out, stop::get, "serve", file, "--no-browser", "--state", state));
    try {
      while (!server.isDone() && !out.toString(UTF_8).endsWith("\n")) {
        Thread.sleep(50);
      }
      if (!server.isDone()) {
        visit(URI.create(out.toString(UTF_8).strip()));
      }
    } catch (IOException e) {
      // Where the loopback is closed, the archive still serves the other commands.
    } finally {
      stop.set(true);
      server.join();
    }
  }

  private static void visit(URI page) throws IOException {
    for (String path : List.of("/", "/api/start", "/api/state")) {
      URLConnection call = page.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
      call.setReadTimeout(30_000);
      call.setRequestProperty("Authorization", page.getFragment().replace("token=", "Bearer "));
      call.getInputStream().close();
    }
  }
}
