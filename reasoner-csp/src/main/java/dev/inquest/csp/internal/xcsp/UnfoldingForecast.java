package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * Counts the variables that the constraints will name, without unfolding any. Reading up to the
 * {@link UnfoldingLimit} takes many seconds, and this refuses most such files at once.
 */
final class UnfoldingForecast {
  private static final int MOST_NAMED = 5_000_000;

  /** These hold no variables. */
  private static final Set<String> TABLES = Set.of("supports", "conflicts", "transitions");

  private final ArrayShapes shapes;
  private double named;

  UnfoldingForecast(ArrayShapes shapes) {
    this.shapes = shapes;
  }

  void check(Element block) {
    for (Element child : block.children()) {
      try {
        switch (child.name()) {
          case "block" -> check(child);
          case "group" -> named += group(child);
          case "slide" -> named += slide(child);
          default -> named += count(child);
        }
      } catch (InputException e) {
        throw e.at(child.source());
      }
      if (named > MOST_NAMED) {
        throw child.error(
            "the constraints unfold to more than " + MOST_NAMED + " mentions of variables",
            "Debug a smaller instance of the model.");
      }
    }
  }

  private double group(Element group) {
    List<Element> args = group.all("args");
    return args.stream().mapToDouble(this::count).sum() + args.size() * template(group, "args");
  }

  private double slide(Element slide) {
    List<Element> lists = slide.all("list");
    if (lists.isEmpty()) {
      return 0;
    }
    Element first = lists.get(0);
    double width = first.number("collect", 1);
    double steps = Math.max(0, count(first) - width + 1) / Math.max(1, first.number("offset", 1));
    return steps * (width + template(slide, "list"));
  }

  private double template(Element parent, String feeder) {
    return parent.children().stream()
        .filter(child -> !child.name().equals(feeder))
        .mapToDouble(this::count)
        .sum();
  }

  private double count(Element element) {
    double count = element.children().stream().mapToDouble(this::count).sum();
    StringTokenizer words =
        new StringTokenizer(TABLES.contains(element.name()) ? "" : element.text());
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (!Notation.isNumeric(word) && !word.contains("%")) {
        count += shapes.count(word);
      }
    }
    return count;
  }
}
