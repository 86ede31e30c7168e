package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.Cancellation;
import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.PluginException;
import dev.inquest.core.Plugins;
import dev.inquest.core.Sentence;
import dev.inquest.core.Source;
import dev.inquest.core.Syntax;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Format;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.Logic;
import dev.inquest.core.input.Option;
import dev.inquest.core.input.ReadContext;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a loader: what the files of a problem share while they are read. */
final class Reading {
  private final Request request;
  private final Map<String, Syntax<?>> syntaxes = new HashMap<>();
  private final Set<String> usedOptions = new HashSet<>();
  private final IncludeGraph graph = new IncludeGraph(this::open);
  private final FilePatterns suspectFiles;
  private final FilePatterns trustedFiles;

  /** The main file, and what it imports or includes. */
  private final Set<String> files = new LinkedHashSet<>();

  private final Set<Source> statedProbabilities = new HashSet<>();

  /** What the caller's opener or warning sink threw. It passes through the format unchanged. */
  private @Nullable RuntimeException callersFailure;

  Reading(Request request) {
    this.request = request;
    suspectFiles = new FilePatterns("suspect-file", request.suspectFiles);
    trustedFiles = new FilePatterns("trust-file", request.trustedFiles);
  }

  boolean isTrusted(Source source) {
    return trustedFiles.match(source.file());
  }

  void refuseUnmatchedPatterns(Dpi<?> dpi) {
    Stream.concat(dpi.knowledge().stream(), dpi.background().stream())
        .map(sentence -> sentence.source().file())
        .filter(file -> !file.isEmpty())
        .forEach(files::add);
    suspectFiles.refuseUnmatched(files);
    trustedFiles.refuseUnmatched(files);
  }

  Document<?> main(Path path) {
    files.clear();
    files.add(path.toString());
    return graph.root(path, input -> read(input, true));
  }

  Document<?> other(Path path) {
    return graph.included(path, input -> read(input, false));
  }

  boolean statesProbability(Sentence<?> sentence) {
    return sentence.probability() != Sentence.DEFAULT_PROBABILITY
        || statedProbabilities.contains(sentence.source())
        || statedProbabilities.contains(Source.of(sentence.source().file()));
  }

  /** Ignoring an option would diagnose another problem than the user meant. */
  void refuseUnusedOptions(Input main) {
    for (Map.Entry<String, String> option : request.options) {
      if (!usedOptions.contains(option.getKey())) {
        throw new InputException(
            main.line(0),
            Option.mention(option.getKey()) + " does not apply to this kind of file",
            "Leave the option out.");
      }
    }
  }

  private Document<?> read(Input input, boolean main) {
    Format format = Formats.choose(input, main ? request.format : null, request.plugins);
    try {
      return PluginException.guard(
          format, input.line(0), () -> format.read(input, new Context(main)));
    } catch (PluginException e) {
      throw callersFailure != null ? callersFailure : e;
    } catch (StackOverflowError e) {
      throw new InputException(
          input.line(0), "a sentence is nested too deeply", "Split it, and give its parts names.");
    }
  }

  Input open(Path path) {
    request.cancellation.check();
    Source source = Source.of(path.toString());
    try {
      return new Input(path, path.toString(), request.opener.read(path), request.encoding);
    } catch (InputException e) {
      throw e.at(source);
    } catch (NoSuchFileException e) {
      throw new InputException(source, "no such file", "Check the name and the folder.");
    } catch (IOException e) {
      throw unreadable(source, e);
    } catch (RuntimeException e) {
      throw callers(e);
    }
  }

  private RuntimeException callers(RuntimeException failure) {
    callersFailure = failure;
    return failure;
  }

  private static InputException unreadable(Source source, IOException e) {
    String reason =
        e instanceof AccessDeniedException
            ? "permission denied"
            : e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return new InputException(
        source,
        "it cannot be read" + (reason == null ? "" : ": " + reason),
        "Check the path, and that you may read it.");
  }

  private final class Context implements ReadContext {
    private final boolean main;

    Context(boolean main) {
      this.main = main;
    }

    @Override
    public void probabilityStatedAt(Source place) {
      statedProbabilities.add(place);
    }

    @Override
    @SuppressWarnings("unchecked") // A logic's name fixes the type of its formulas.
    public <S> Syntax<S> syntax(Logic<S> logic) {
      return (Syntax<S>) syntaxes.computeIfAbsent(logic.name(), name -> logic.newSyntax());
    }

    @Override
    public boolean isMain() {
      return main;
    }

    @Override
    public List<Path> backgrounds() {
      return List.copyOf(request.backgrounds);
    }

    @Override
    public boolean holdsSuspects(String file, boolean otherwise) {
      files.add(file);
      return !trustedFiles.match(file) && (otherwise || suspectFiles.match(file));
    }

    @Override
    public boolean suspectsImports() {
      return request.suspectFiles.isEmpty()
          && (request.since != null || request.sinceRevision != null);
    }

    @Override
    public List<String> values(Option option) {
      usedOptions.add(option.name());
      return request.options.stream()
          .filter(given -> given.getKey().equals(option.name()))
          .map(Map.Entry::getValue)
          .filter(value -> request.applies.test(option, value))
          .toList();
    }

    @Override
    public boolean isGiven(Option option) {
      // An alignment, say, is read with the main file alone, and must not be dropped in silence.
      if (main || option.isSwitch()) {
        usedOptions.add(option.name());
      }
      return request.options.stream().anyMatch(given -> given.getKey().equals(option.name()));
    }

    @Override
    public Input open(Path path) {
      return Reading.this.open(path);
    }

    @Override
    public List<Path> list(Path folder) {
      try {
        return request.opener.list(folder);
      } catch (IOException e) {
        throw unreadable(Source.of(folder.toString()), e);
      } catch (RuntimeException e) {
        throw callers(e);
      }
    }

    @Override
    public Document<?> include(Path path) {
      return other(path);
    }

    @Override
    public Cancellation cancellation() {
      return request.cancellation;
    }

    @Override
    public Plugins plugins() {
      return request.plugins;
    }

    @Override
    public void warn(Source source, String message) {
      try {
        request.warnings.accept(source.file().isEmpty() ? message : source + ": " + message);
      } catch (RuntimeException e) {
        throw callers(e);
      }
    }
  }
}
