package dev.inquest.app.internal.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inquest.core.Cancellation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** One command, run in this process. */
public record Run(int exit, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("inquest.root"));
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Skips a test that names a MiniZinc model where there is no compiler. */
  public static void assumeCompilerFor(String command) {
    assumeTrue(
        !command.contains(".mzn")
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "minizinc").canExecute()),
        "minizinc is not installed");
  }

  public static Run of(String... args) {
    return answering("", args);
  }

  public static Run answering(String input, String... args) {
    return with(input, Cancellation.NEVER, args);
  }

  /** An argument that starts with "cases/" or "examples/" is taken from the repository's root. */
  static Run with(String input, Cancellation interrupt, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        Streams.of(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
    String[] resolved =
        Stream.of(args)
            .map(a -> a.matches("(cases|examples)/.*") ? ROOT.resolve(a).toString() : a)
            .toArray(String[]::new);
    int exit = new Cli(streams, interrupt).run(resolved);
    return new Run(
        exit,
        out.toString(StandardCharsets.UTF_8).replace("\r\n", "\n"),
        err.toString(StandardCharsets.UTF_8).replace("\r\n", "\n"));
  }

  public JsonNode json() {
    return parse(out);
  }

  public List<JsonNode> jsonLines() {
    return out.lines().map(Run::parse).toList();
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns each array of ids as one string, such as "2,3". */
  public static List<String> sets(Iterable<JsonNode> arrays) {
    List<String> sets = new ArrayList<>();
    arrays.forEach(array -> sets.add(ids(array)));
    return sets;
  }

  public static String ids(JsonNode array) {
    StringJoiner ids = new StringJoiner(",");
    array.forEach(id -> ids.add(id.asText()));
    return ids.toString();
  }

  public List<String> diagnoses() {
    return sets(json().get("diagnoses").findValues("ids"));
  }
}
