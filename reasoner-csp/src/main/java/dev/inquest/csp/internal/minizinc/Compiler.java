package dev.inquest.csp.internal.minizinc;

import dev.inquest.core.Cancellation;
import dev.inquest.core.CancelledException;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Option;
import dev.inquest.csp.internal.flatzinc.FlatModel;
import dev.inquest.csp.internal.flatzinc.Lexer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The user's {@code minizinc}. It sees copies in a temporary folder, and no name of the user's. */
final class Compiler {
  static final int MOST_INSTANCES = 100_000;
  private static final int MOST_MEBIBYTES = 128;
  private static final int INTERRUPTED = 130;
  private static final Pattern LIBRARY = Pattern.compile("\"mznStdlibDir\"\\s*:\\s*(\".*\")");
  private static final Pattern LIBRARY_FILE = Pattern.compile("([\\w-]+/)*+[\\w.-]+\\.mzn");
  private static final String SOLVER =
      """
      {"id": "dev.inquest", "name": "Inquest", "version": "1", "mznlib": "./lib", "executable": "none"}
      """;

  /**
   * The outcome of a run.
   *
   * @param model null if it failed
   * @param promised whether a function had to be believed to be total
   */
  record Output(@Nullable FlatModel model, String messages, boolean promised) {}

  private final String program;
  private final Path standard;
  private final Map<String, String> library;

  /** Finds the compiler and its standard library. */
  Compiler(String program, Cancellation cancellation) {
    try (Workspace space = new Workspace()) {
      Path path = Path.of(program);
      this.program = path.getParent() == null ? program : path.toAbsolutePath().toString();
      try {
        space.run(List.of(this.program, "--config-dirs"), cancellation::check);
      } catch (IOException e) {
        throw unusable("the MiniZinc compiler '" + program + "' cannot be started");
      }
      Matcher folder = LIBRARY.matcher(space.read("out"));
      standard =
          Path.of(folder.find() ? new Lexer(folder.group(1), "").next().unquoted() : "", "std");
      if (!standard.isAbsolute() || !Files.isDirectory(standard)) {
        throw unusable("'" + program + "' is no MiniZinc compiler with a standard library");
      }
      library = SolverLibrary.files(standard);
    } catch (InvalidPathException e) {
      throw unusable("'" + program + "' is no path");
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  private static InputException unusable(String problem) {
    return new InputException(
        problem,
        "Install MiniZinc 2.6 or later, from https://www.minizinc.org or with 'apt install"
            + " minizinc'. If it is not on the PATH, name it with "
            + Option.mention(MiniZincFormat.COMPILER.name())
            + ".");
  }

  private static InputException noRoom(IOException e) {
    return new InputException(
        "the files for the MiniZinc compiler cannot be made: " + e.getMessage(),
        "Check that the folder for temporary files can be written, and has room.");
  }

  /** Tells whether an include, as it is written, names a file of the standard library. */
  boolean isStandard(String name) {
    return LIBRARY_FILE.matcher(name).matches() && Files.isRegularFile(standard.resolve(name));
  }

  /**
   * Compiles without optimising, which would join and drop constraints.
   *
   * @param texts by the names of their files, the main model first
   */
  Output compile(Map<String, String> texts, Cancellation cancellation) {
    Map<String, String> doubted = new LinkedHashMap<>(texts);
    doubted.replaceAll((name, text) -> SolverLibrary.withoutPromises(text));
    Output output = run(doubted, cancellation);
    return output.model() != null || doubted.equals(texts)
        ? output
        : withNeededPromises(texts, cancellation);
  }

  /** Under a negation, a function with variables of its own compiles only with its promise. */
  private Output withNeededPromises(Map<String, String> texts, Cancellation cancellation) {
    Output best = run(texts, cancellation);
    Map<String, String> kept = new LinkedHashMap<>(texts);
    for (String name : best.model() == null ? Set.<String>of() : texts.keySet()) {
      String text = Objects.requireNonNull(texts.get(name));
      for (MatchResult promise : SolverLibrary.PROMISE.matcher(text).results().toList()) {
        // Spaces keep the later promises in their places.
        String fewer =
            new StringBuilder(text)
                .replace(promise.start(), promise.end(), promise.group().replaceAll("\\S", " "))
                .toString();
        kept.put(name, fewer);
        Output output = run(kept, cancellation);
        if (output.model() != null) {
          best = output;
          text = fewer;
        }
        kept.put(name, text);
      }
    }
    return new Output(best.model(), best.messages(), true);
  }

  private Output run(Map<String, String> texts, Cancellation cancellation) {
    try (Workspace space = new Workspace()) {
      List<String> command = new ArrayList<>(List.of(program, "--compile", "--no-optimize"));
      command.addAll(List.of("--no-half-reifications", "--no-output-ozn", "--fzn", "flat.fzn"));
      command.addAll(List.of("--solver", space.path("inquest.msc").toString(), "markers.mzn"));
      space.write("inquest.msc", SOLVER);
      for (Map.Entry<String, String> file : library.entrySet()) {
        space.write("lib/" + file.getKey(), file.getValue());
      }
      StringBuilder markers = new StringBuilder(markers());
      for (Map.Entry<String, String> file : texts.entrySet()) {
        space.write(file.getKey(), file.getValue());
        if (file.getKey().endsWith(".mzn")) {
          markers.append("include \"").append(file.getKey()).append("\";\n");
        } else {
          command.add(file.getKey());
        }
      }
      space.write("markers.mzn", markers.toString());
      int exit = space.run(command, () -> watch(space, cancellation));
      if (exit == INTERRUPTED) {
        throw new CancelledException();
      }
      Lexer flat = new Lexer(space.read("flat.fzn"), "");
      return new Output(
          exit == 0 ? FlatModel.read(flat, cancellation) : null, space.read("err"), false);
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  private static void watch(Workspace space, Cancellation cancellation) {
    cancellation.check();
    String remedy = "Debug a smaller instance of the model.";
    if (space.size("out") > MOST_INSTANCES) {
      throw new InputException(
          "the constraints have more than " + MOST_INSTANCES + " instances", remedy);
    }
    if (space.size("flat.fzn") + space.size("err") > (long) MOST_MEBIBYTES << 20) {
      throw new InputException(
          "the model compiles to more than " + MOST_MEBIBYTES + " MiB", remedy);
    }
  }

  private static String markers() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Compiler.class.getResourceAsStream("markers.mzn"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
