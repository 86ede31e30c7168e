package dev.inquest.app.internal.cli;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the values of an option that takes ID,ID and may be repeated. */
final class IdList {
  /** A comma between brackets belongs to the id of an instance, as in rest[ana,2]. */
  private static final Pattern COMMA = Pattern.compile(",(?![^\\[\\]]*])");

  private IdList() {}

  static IndexSet positions(List<String> values, Dpi<?> dpi) {
    return dpi.positions(
        values.stream()
            // An id may itself hold a comma.
            .flatMap(
                given ->
                    dpi.sentence(given).isPresent()
                        ? Stream.of(given)
                        : Stream.of(COMMA.split(given, -1)).map(String::strip))
            .filter(id -> !id.isEmpty())
            .toList());
  }
}
