package dev.inquest.features.internal.syntax;

import dev.inquest.core.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The relations of the tree as people say them, and back. */
final class TreeWording {
  private static final String NAME = "(?:\"(?:[^\"\\\\]|\\\\.)*+\"|[^\\s\",])++";
  private static final Pattern ONE_NAME = Pattern.compile(NAME);
  private static final Pattern ROOT = Pattern.compile("(" + NAME + ") is the root");
  private static final Pattern CHILD =
      Pattern.compile("(" + NAME + ") is (optional |mandatory |)under (" + NAME + ")");
  private static final Pattern GROUP =
      Pattern.compile(
          "("
              + NAME
              + ") has (?:(exactly|at least|at most) (one|\\d{1,9})|(\\d{1,9}) to (\\d{1,9})) of"
              + " (.++)");

  private TreeWording() {}

  static String say(TreeRelation relation, UnaryOperator<String> typed) {
    String children = relation.children().stream().map(typed).collect(Collectors.joining(", "));
    return switch (relation.kind()) {
      case ROOT -> children + " is the root";
      case OPTIONAL -> children + " is optional under " + typed.apply(relation.parent());
      case UNDER -> children + " is under " + typed.apply(relation.parent());
      case MANDATORY -> children + " is mandatory under " + typed.apply(relation.parent());
      case GROUP -> typed.apply(relation.parent()) + " has " + bounds(relation) + " of " + children;
    };
  }

  private static String bounds(TreeRelation group) {
    if (group.least() == group.most()) {
      return "exactly " + number(group.least());
    }
    if (group.most() == group.children().size()) {
      return "at least " + number(group.least());
    }
    return group.least() == 0
        ? "at most " + number(group.most())
        : group.least() + " to " + group.most();
  }

  private static String number(int count) {
    return count == 1 ? "one" : String.valueOf(count);
  }

  /** Reads what {@link #say} writes. {@code feature} gives the feature of a typed name. */
  static Optional<TreeRelation> read(String text, UnaryOperator<String> feature) {
    Matcher said = ROOT.matcher(text);
    if (said.matches()) {
      return Optional.of(TreeRelation.of(TreeRelation.Kind.ROOT, "", feature.apply(said.group(1))));
    }
    if (said.usePattern(CHILD).matches()) {
      String word = said.group(2).isEmpty() ? "under" : said.group(2).strip();
      return Optional.of(
          TreeRelation.of(
              TreeRelation.Kind.valueOf(word.toUpperCase(Locale.ROOT)),
              feature.apply(said.group(3)),
              feature.apply(said.group(1))));
    }
    if (!said.usePattern(GROUP).matches()) {
      return Optional.empty();
    }
    List<String> children =
        ONE_NAME
            .matcher(said.group(6))
            .results()
            .map(MatchResult::group)
            .map(feature)
            .distinct()
            .toList();
    String side = said.group(2);
    int first = Integer.parseInt(side == null ? said.group(4) : said.group(3).replace("one", "1"));
    int least = "at most".equals(side) ? 0 : first;
    int most =
        side == null
            ? Integer.parseInt(said.group(5))
            : side.equals("at least") ? children.size() : first;
    if (children.isEmpty() || least > Math.min(most, children.size())) {
      throw new InputException(
          "no product can have so many of these features",
          "Lower the first number, or name more features.");
    }
    return Optional.of(TreeRelation.group(feature.apply(said.group(1)), children, least, most));
  }
}
