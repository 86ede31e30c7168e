package dev.inquest.app.internal.cli;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.Sentence;
import dev.inquest.diagnosis.input.Loader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The values of {@code --replace ID=SENTENCE}. */
final class Replacements<S> {
  private final Map<String, List<S>> byId = new LinkedHashMap<>();
  private IndexSet suspects = IndexSet.EMPTY;

  Replacements(List<String> values, Dpi<S> dpi, Consumer<String> warnings) {
    for (String value : values) {
      int mark = mark(value, dpi);
      if (mark < 1 || value.substring(mark + 1).replace(';', ' ').isBlank()) {
        throw new InputException(
            "'" + value + "' is no replacement",
            "Write --replace ID=SENTENCE, or --remove ID to put nothing in its place.");
      }
      String id = value.substring(0, mark).strip();
      IndexSet named = dpi.positions(List.of(id));
      if (named.isEmpty() || named.intersects(suspects)) {
        throw new InputException(
            "'" + id + (named.isEmpty() ? "' has no suspect to replace" : "' is replaced twice"),
            "Name each suspect once, and join its sentences with ';'.");
      }
      suspects = suspects.union(named);
      // A whole family gives way to the sentences, which stand where its first instance stood.
      byId.put(
          dpi.suspects(named).get(0).id(),
          Loader.replacement(dpi, value.substring(mark + 1), warnings).stream()
              .map(Sentence::formula)
              .distinct()
              .toList());
    }
  }

  /** Finds the '=' that ends the id, which may itself hold one. */
  private static int mark(String value, Dpi<?> dpi) {
    for (int i = value.indexOf('='); i >= 0; i = value.indexOf('=', i + 1)) {
      if (dpi.expand(value.substring(0, i).strip()).stream()
          .anyMatch(id -> dpi.sentence(id).isPresent())) {
        return i;
      }
    }
    return value.indexOf('=');
  }

  IndexSet suspects() {
    return suspects;
  }

  Map<String, List<S>> byId() {
    return byId;
  }
}
