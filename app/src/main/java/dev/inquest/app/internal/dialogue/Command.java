package dev.inquest.app.internal.dialogue;

import dev.inquest.core.TestCase;
import dev.inquest.workflow.TypedTest;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A reply that is more than a word: it edits the answers, or writes the repair. */
sealed interface Command extends Reply {
  /** Takes back the answer with this number. */
  record Withdraw(int number) implements Command {}

  /** Says that a blamed sentence is right, by its number or id; the only one if that is empty. */
  record Right(String name) implements Command {}

  /** Takes the symptom of a subject as meant, or takes that back. */
  record Accept(String name, boolean meant) implements Command {}

  /** Adds a test case that nobody asked for. */
  record Volunteer(TypedTest test) implements Command {}

  /**
   * What the user measured unasked, in a problem with probes.
   *
   * @param scenario the one that they named; else null
   * @param isNew whether they said that it starts a scenario
   */
  record Measured(String text, @Nullable String scenario, boolean isNew) implements Command {
    private static final Pattern LINE =
        Pattern.compile("(?is)(?:in\\h+(.+?)\\h*:|(new)(?:\\h*:|\\h(?!\\h*=)))?\\h*(.+=.*)");

    /** Returns null for a line that gives nothing a value. */
    static @Nullable Measured parse(String line) {
      Matcher parts = LINE.matcher(line);
      return parts.matches()
          ? new Measured(parts.group(3), parts.group(1), parts.group(2) != null)
          : null;
    }
  }

  /** Takes a fix by its number, or a typed one. */
  record TakeFix(String text) implements Command {}

  /** Lists the fixes. */
  record ListFixes() implements Command {}

  /** Writes the repair; to a file beside the input if the name is empty. */
  record Repair(String file) implements Command {}

  /** Writes the answers as tests; to a file beside the input if the name is empty. */
  record Export(String file) implements Command {}

  /** Returns null for a line that starts no command. */
  static @Nullable Reply parse(String line) {
    Matcher test =
        Pattern.compile("(?is)(?:in\\h+(.+?)\\h*:\\h*)?(positive|negative|possible)(?:\\h+(.*))?")
            .matcher(line);
    if (test.matches()) {
      return new Volunteer(
          new TypedTest(
              TestCase.Kind.valueOf(test.group(2).toUpperCase(Locale.ROOT)),
              Objects.requireNonNullElse(test.group(3), ""),
              test.group(1)));
    }
    String[] words = line.split("\\h+", 2);
    String rest = words.length > 1 ? words[1] : "";
    String file = rest.replaceFirst("^(['\"])(.*)\\1$", "$2");
    return switch (words[0].toLowerCase(Locale.ROOT)) {
      case "withdraw" ->
          rest.matches("\\d{1,9}")
              ? new Withdraw(Integer.parseInt(rest))
              : new Unclear("Say which answer, as in 'withdraw 2'. 'answers' lists them.");
      case "fix", "fixes" -> rest.isEmpty() ? new ListFixes() : new TakeFix(rest);
      case "accept", "unaccept" ->
          rest.isEmpty()
              ? new Unclear("Say whose symptom, as in '" + words[0] + " NAME'.")
              : new Accept(rest, words[0].equalsIgnoreCase("accept"));
      case "right" -> new Right(rest);
      case "repair" -> new Repair(file);
      case "tests" -> new Export(file);
      default -> null;
    };
  }
}
