package dev.inquest.core.input;

import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An option that a format brings: a flag on the command line, and a control on the web page.
 *
 * @param name without the leading hyphens
 * @param argument what the help calls its value: {@link #FILE} for a path, empty for a switch
 */
public record Option(String name, String argument, boolean repeatable, String description) {
  public static final String FILE = "FILE";

  /**
   * The argument of an option that names a program to run. An upload cannot have such an option.
   */
  public static final String PROGRAM = "PROGRAM";

  /** The no-break spaces tell a mention from the same words in a user's text. */
  private static final Pattern MENTION =
      Pattern.compile("(?:and\u00A0)?the option\u00A0'([^'\\s]+)'(?:\u00A0set to)?");

  public boolean isSwitch() {
    return argument.isEmpty();
  }

  /** Returns "the option 'name'" for a message, in a form that {@link #reword} finds again. */
  public static String mention(String name) {
    return "the option\u00A0'" + name + "'";
  }

  /** Returns "the option 'name' set to value". */
  public static String mention(String name, String value) {
    return mention(name) + "\u00A0set to " + value;
  }

  /** Joins the mentions of options that are to be given together. */
  public static String together(String... mentions) {
    return String.join(" and\u00A0", mentions);
  }

  /**
   * Puts a message in the terms of a front end.
   *
   * @param wording is given an option's name and the words that mention it, without any value, and
   *     returns what is to stand for them
   */
  public static String reword(String message, BinaryOperator<String> wording) {
    return MENTION
        .matcher(message)
        .replaceAll(
            m ->
                Matcher.quoteReplacement(
                    wording.apply(m.group(1), m.group().replace('\u00A0', ' '))));
  }
}
