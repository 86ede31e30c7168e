package dev.inquest.features.internal.syntax;

import java.util.regex.Pattern;

/** What to do about a syntax error, by the section that it is in. */
public final class UvlRemedies {
  static final String CONSTRAINT =
      "A constraint reads like 'Radio & !USB => Bluetooth', with ! & | => and <=>. 'A requires B'"
          + " is 'A => B', and 'A excludes B' is 'A => !B'. Put a name with spaces or signs in"
          + " \"quotes\".";

  private static final Pattern HEADING = Pattern.compile("(?m)^(features|constraints)\\b");

  private UvlRemedies() {}

  /** Returns the remedy for an error at the last character of this text. */
  public static String of(String text) {
    if (text.endsWith("#")) {
      return "Start a comment with //.";
    }
    return switch (HEADING
        .matcher(text)
        .results()
        .reduce((a, b) -> b)
        .map(m -> m.group())
        .orElse("")) {
      case "constraints" -> "Indent each constraint, one a line. " + CONSTRAINT;
      case "features" ->
          "Under a feature stand groups (mandatory, optional, or, alternative, [n..m]), and under"
              + " each group its features. Put a name with spaces or signs, or a keyword, in"
              + " \"quotes\".";
      default ->
          "A file has 'imports' if it needs any, then 'features', then 'constraints', each with its"
              + " lines indented below it.";
    };
  }
}
