package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The constraint of a group or slide, with parameters such as {@code %0} and {@code %...}. */
final class Template {
  private static final String REST = "...";
  private static final int LONGEST_USUAL_ITEM = 20;
  private static final Pattern PARAMETER = Pattern.compile("%(\\d+|\\.\\.\\.)");

  final Element element;

  /** How many arguments the numbered parameters take. */
  final int numbered;

  /** Found once, so that a long table is not searched for each member. */
  private final Set<String> withParameters;

  private final boolean takesRest;

  /** Takes the one child that is not among those that feed it. */
  Template(Element parent, String feeder) {
    List<Element> others =
        parent.children().stream().filter(c -> !c.name().equals(feeder)).toList();
    if (others.size() != 1 || !parent.has(feeder)) {
      throw parent.error(
          "<" + parent.name() + "> needs one constraint and at least one <" + feeder + ">",
          "Add what is missing, or remove what is too much.");
    }
    element = others.get(0);
    withParameters =
        element.tree().map(Element::text).filter(t -> t.contains("%")).collect(Collectors.toSet());
    takesRest = withParameters.stream().anyMatch(text -> text.contains("%" + REST));
    numbered =
        withParameters.stream()
            .flatMap(text -> PARAMETER.matcher(text).results())
            .map(found -> found.group(1))
            .filter(name -> !name.equals(REST))
            .mapToInt(name -> Notation.integer(name) + 1)
            .max()
            .orElse(0);
  }

  Element fill(List<String> arguments, UnfoldingLimit budget) {
    if (arguments.size() < numbered || (arguments.size() > numbered && !takesRest)) {
      throw new InputException(
          arguments.size() + " arguments are given for " + numbered + " parameters",
          "Give one argument for each of %0, %1 and so on.");
    }
    return element.map(
        text -> withParameters.contains(text) ? fill(text, arguments, budget) : text);
  }

  private String fill(String text, List<String> arguments, UnfoldingLimit budget) {
    budget.spendOn(text);
    StringBuilder filled = new StringBuilder();
    int copied = 0;
    int brackets = 0;
    for (Matcher found = PARAMETER.matcher(text); found.find(); copied = found.end()) {
      for (int i = copied; i < found.start(); i++) {
        brackets += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      }
      String value =
          found.group(1).equals(REST)
              ? String.join(brackets > 0 ? "," : " ", arguments.subList(numbered, arguments.size()))
              : arguments.get(Notation.integer(found.group(1)));
      budget.spendOn(value);
      Notation.limited((filled.length() + (long) value.length()) / LONGEST_USUAL_ITEM, text);
      filled.append(text, copied, found.start()).append(value);
    }
    return filled.append(text, copied, text.length()).toString();
  }
}
