package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs commands, one at a time, under GNU time. Rows that share a command share its runs. */
final class Stopwatch {
  static final Path TIME = Path.of("/usr/bin/time");
  private static final double QUICK_SECONDS = 2;
  private static final int QUICK_RUNS = 3;

  private final Map<List<String>, Timing> known = new HashMap<>();
  private final Path scratch;
  private final int runs;
  private final Duration cap;

  /** With 0 runs, only quick commands are repeated. With a cap of 0, each command has its own. */
  Stopwatch(Path scratch, int runs, Duration cap) {
    this.scratch = scratch;
    this.runs = runs;
    this.cap = cap;
  }

  /** Makes the launcher use the Java that the peers use. */
  static ProcessBuilder process(List<String> words) {
    ProcessBuilder builder = new ProcessBuilder(words);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  Timing time(Command command) throws IOException, InterruptedException {
    Timing timing = known.get(command.words());
    if (timing == null) {
      command.preparation().run();
      timing = repeat(command);
      known.put(command.words(), timing);
    }
    if (timing instanceof Timing.Finished finished) {
      for (Timing.Run run : finished.runs()) {
        Optional<String> unmet = command.unmet(run.result());
        if (unmet.isPresent()) {
          return new Timing.Failed("expected " + unmet.get());
        }
      }
    }
    return timing;
  }

  private Timing repeat(Command command) throws IOException, InterruptedException {
    List<Timing.Run> done = new ArrayList<>();
    do {
      Timing timing = once(command);
      if (!(timing instanceof Timing.Finished finished)) {
        return timing;
      }
      done.addAll(finished.runs());
    } while (done.size()
        < (runs > 0
            ? runs
            : command.repeated() && done.get(0).wall() < QUICK_SECONDS ? QUICK_RUNS : 1));
    return new Timing.Finished(done);
  }

  private Timing once(Command command) throws IOException, InterruptedException {
    Path usage = scratch.resolve("usage.txt");
    Path out = scratch.resolve("out.json");
    Path err = scratch.resolve("err.txt");
    List<String> words =
        new ArrayList<>(
            List.of(TIME.toString(), "-q", "-f", "%e %U %S %M", "-o", usage.toString()));
    words.addAll(command.words());
    ProcessBuilder builder =
        process(words).redirectOutput(out.toFile()).redirectError(err.toFile());
    long seconds = (cap.isZero() ? command.cap() : cap).toSeconds();
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
        return new Timing.Capped(seconds);
      }
    } finally {
      // GNU time ends once its child has, so the next run starts on a free machine.
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.waitFor();
    }
    if (process.exitValue() != command.exit()) {
      String said = Files.readString(err).lines().findFirst().map(line -> ": " + line).orElse("");
      return new Timing.Failed("exit " + process.exitValue() + said);
    }
    try {
      JsonNode result = new ObjectMapper().readTree(out.toFile());
      double[] used =
          Arrays.stream(Files.readString(usage).strip().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      return new Timing.Finished(
          List.of(new Timing.Run(used[0], used[1] + used[2], used[3] / 1024, result)));
    } catch (JsonProcessingException e) {
      return new Timing.Failed("the output is not JSON");
    }
  }
}
