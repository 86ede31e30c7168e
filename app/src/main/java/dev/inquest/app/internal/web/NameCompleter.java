package dev.inquest.app.internal.web;

import dev.inquest.core.Dpi;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a word of a test case can be completed to. Immutable. */
final class NameCompleter {
  private static final int OFFERED = 20;

  private final List<String> names;
  private final List<String> ids;

  NameCompleter(Dpi<?> dpi) {
    names = List.copyOf(dpi.syntax().names());
    ids =
        Stream.concat(dpi.knowledge().stream(), dpi.background().stream())
            .map(sentence -> "@" + sentence.id())
            .toList();
  }

  /** Returns the names that start with the text, and then those that hold it, whatever the case. */
  List<String> matching(String typed) {
    String wanted = fold(typed);
    return (typed.startsWith("@") ? ids : names)
        .stream()
            .filter(name -> fold(name).contains(wanted))
            .sorted(
                Comparator.<String, Boolean>comparing(name -> !fold(name).startsWith(wanted))
                    .thenComparing(String.CASE_INSENSITIVE_ORDER))
            .limit(OFFERED)
            .toList();
  }

  private static String fold(String name) {
    boolean quoted = name.startsWith("'") || name.startsWith("\"");
    return name.substring(quoted ? 1 : 0).replace("\\", "").toLowerCase(Locale.ROOT);
  }
}
