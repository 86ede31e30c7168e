package dev.inquest.app.internal.dialogue;

import dev.inquest.core.Dpi;
import dev.inquest.workflow.internal.render.Prose;
import java.util.List;
import java.util.stream.Stream;

/** What Tab offers: commands first, and after one that takes a sentence, the problem's names. */
final class Completions {
  private static final List<String> COMMANDS =
      List.of(
          "yes",
          "no",
          "skip",
          "why",
          "diagnoses",
          "answers",
          "undo",
          "withdraw",
          "retry",
          "reload",
          "accept",
          "unaccept",
          "positive",
          "negative",
          "possible",
          "scenarios",
          "right",
          "fixes",
          "repair",
          "tests",
          "help",
          "quit");

  private final Dpi<?> dpi;

  Completions(Dpi<?> dpi) {
    this.dpi = dpi;
  }

  /**
   * Returns what the last word of a line can become.
   *
   * @param before the line up to that word
   */
  List<String> of(String before, String word) {
    if (before.matches("(?i)\\s*(un)?accept\\s+")) {
      return dpi.syntax().names().stream().map(Prose::printable).toList();
    }
    if (!(Command.parse(before.strip()) instanceof Command.Volunteer)) {
      return before.isBlank() || before.matches("(?i)\\s*in\\s.*:\\s*") ? COMMANDS : List.of();
    }
    // A name may follow a bracket or a connective with no space between.
    String lead = word.replaceFirst("[@'\"]?[\\p{L}\\p{N}_][\\p{L}\\p{N}_:.-]*$|[@'\"]$", "");
    Stream<String> names =
        word.startsWith("@", lead.length())
            ? Stream.concat(dpi.knowledge().stream(), dpi.background().stream())
                .map(s -> "@" + s.id())
            : dpi.syntax().names().stream();
    return names
        .map(name -> lead + Prose.printable(name))
        .filter(name -> name.startsWith(word))
        .toList();
  }
}
