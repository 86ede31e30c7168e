package dev.inquest.diagnosis.internal.input;

import dev.inquest.core.Dpi;
import dev.inquest.core.InputException;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Option;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells which sentences a model had before. The earlier version is read apart, with a syntax of its
 * own, so that nothing of it gets into the problem: no sentence, name, label or domain.
 */
final class EarlierVersion {
  private EarlierVersion() {}

  /** Returns the content ids of the earlier sentences; none if no such version is asked for. */
  static Set<String> sentences(Request request, Path file, String logic) {
    Request earlier = new Request(request);
    earlier.warnings = warning -> {};
    Path since = request.since;
    String revision = request.sinceRevision;
    if (since != null && revision != null) {
      throw new InputException(
          Option.mention("since")
              + " and "
              + Option.mention("since-git")
              + " contradict each other",
          "Give one of them.");
    } else if (since != null) {
      return read("in the earlier version", () -> new Reading(earlier).other(since), logic);
    } else if (revision == null) {
      return Set.of();
    }
    GitRevision git = new GitRevision(revision, file, request.opener);
    if (!git.has(file)) {
      request.warnings.accept(
          file + ": The revision " + revision + " has no such file, so all of it counts as new.");
      return Set.of();
    }
    earlier.opener = git;
    earlier.backgrounds.removeIf(path -> !git.has(path));
    // Observations and the like are about today's model. Files, such as alignments, have a past.
    earlier.applies =
        (option, value) ->
            option.argument().startsWith(Option.FILE)
                ? git.has(Path.of(value))
                : !option.repeatable();
    return read(
        "in the revision " + revision,
        () -> {
          Reading reading = new Reading(earlier);
          earlier.backgrounds.forEach(reading::other);
          return reading.main(file);
        },
        logic);
  }

  private static Set<String> read(String where, Supplier<Document<?>> reader, String logic) {
    try {
      return ids(Logics.same(logic, reader.get()));
    } catch (InputException e) {
      throw new InputException(e.source(), where + ": " + e.problem(), e.remedy());
    }
  }

  private static <S> Set<String> ids(Dpi<S> dpi) {
    return Stream.concat(dpi.knowledge().stream(), dpi.background().stream())
        .map(sentence -> dpi.syntax().id(sentence.formula()))
        .collect(Collectors.toSet());
  }
}
