package dev.inquest.app.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.core.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The model is edited under {@code check --watch} and {@code debug}. */
class WatchTest {
  private static final String HEAD = "logic: propositional\n[knowledge]\n";

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final AtomicBoolean stop = new AtomicBoolean();
  private OutputStream keys = OutputStream.nullOutputStream();
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private int seen;

  private void start(String... args) throws IOException {
    Pipe pipe = Pipe.open();
    keys = Channels.newOutputStream(pipe.sink());
    InputStream in = Channels.newInputStream(pipe.source());
    new Thread(() -> exit.complete(new Cli(Streams.of(in, out, err), stop::get).run(args))).start();
  }

  @AfterEach
  void interrupt() throws IOException {
    stop.set(true);
    keys.close();
  }

  private Run end() throws IOException {
    interrupt();
    return new Run(exit.join(), out.toString(UTF_8), err.toString(UTF_8));
  }

  private String write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  /** Waits for this text, after the last that was awaited. */
  private void await(String text) {
    Cancellation hung = Cancellation.after(Duration.ofMinutes(1));
    while (out.toString(UTF_8).indexOf(text, seen) < 0) {
      assertThat(hung.requested()).as("'%s' in %s%s", text, out, err).isFalse();
      LockSupport.parkNanos(5_000_000);
    }
    seen = out.toString(UTF_8).indexOf(text, seen) + text.length();
  }

  private void type(String line, String reply) throws IOException {
    keys.write((line + "\n").getBytes(UTF_8));
    keys.flush();
    await(reply);
  }

  @Test
  void eachSaveOfAnyFileGivesOneLine() throws IOException {
    String background = write("facts.dpi", HEAD + "a\n");
    String model = write("m.dpi", HEAD + "a -> b\n@include part.dpi\n[negative]\nb\nc\n");
    start("check", model, "--background", background, "--watch", "--json");
    await("\n");
    write("part.dpi", HEAD + "a -> c\n");
    await("\n");
    write("part.dpi", HEAD + "a ->");
    await("\n");
    write("part.dpi", HEAD + "c -> a\n");
    await("\n");
    write("facts.dpi", HEAD + "d\n");
    await("\n");
    Run run = end();
    List<JsonNode> lines = run.jsonLines();
    assertThat(lines.stream().map(line -> line.get("status").asText()))
        .containsExactly("error", "faulty", "error", "faulty", "ok");
    assertThat(lines.stream().map(line -> line.path("cured").findValuesAsText("subject")))
        .containsExactly(List.of(), List.of(), List.of(), List.of("c"), List.of("b"));
    assertThat(run.exit()).isZero();
  }

  @Test
  void aCheckThatRunsOutOfTimeCuresNothingAndTheNextHasTimeAgain() throws IOException {
    start("check", write("m.dpi", HEAD + "a\n!a\n"), "--watch", "--timeout", "2");
    await("Next:");
    StringBuilder pigeons = new StringBuilder(HEAD);
    for (int pigeon = 0; pigeon < 14; pigeon++) {
      StringJoiner somewhere = new StringJoiner(" | ", "", "\n");
      for (int hole = 0; hole < 13; hole++) {
        somewhere.add("p" + pigeon + "_" + hole);
        for (int other = 0; other < pigeon; other++) {
          pigeons.append("!p%d_%d | !p%d_%d\n".formatted(pigeon, hole, other, hole));
        }
      }
      pigeons.append(somewhere);
    }
    write("m.dpi", pigeons.toString());
    await("It is not proved that no fault is left.");
    assertThat(out.toString(UTF_8)).doesNotContain("Cured");
    write("m.dpi", HEAD + "a\n");
    await("Cured: It is inconsistent");
  }

  @Test
  void aBadOptionEndsTheWatch() {
    assertThat(Run.of("check", "cases/adder.dpi", "--watch", "--reasoner", "none").exit())
        .isEqualTo(ExitCode.BAD_INPUT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void reloadKeepsEachVerdictThroughBadAndGoodEdits(boolean saving) throws IOException {
    String form = "logic: csp\n[variables]\nx, %1$s in 1..9\n[knowledge]\n%2$s\n%1$s > 5\n%3$s\n";
    String clash = "x + y < 9\nx + y > 9 -> x = 1";
    String model = write("m.dpi", form.formatted("y", "x > 5", clash));
    if (saving) {
      start("debug", model, "--save", folder.resolve("answers.json").toString());
    } else {
      start("debug", model);
    }
    type("negative @1", "Noted as answer 1");
    type("negative @2", "Noted as answer 2");
    write("m.dpi", form.formatted("y", "x >", ""));
    type("reload", "m.dpi:5");
    write("m.dpi", form.formatted("z", "x > 4", ""));
    type("reload", "Saved answer 2");
    await("No fault is left");
    write("m.dpi", form.formatted("y", "x > 6", ""));
    type("reload", "kept 2 answers");
    await("Left: This follows, but must not: x > 5");
    await("Left: This follows, but must not: y > 5");
  }
}
