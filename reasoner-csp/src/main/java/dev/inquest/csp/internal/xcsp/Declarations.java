package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.syntax.CspSyntax;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads {@code <variables>} into a problem's syntax. */
final class Declarations {
  private final CspSyntax syntax;
  private final Shapes shapes;
  private final Map<String, Element> declared = new LinkedHashMap<>();
  private final Map<String, Domain> domains = new HashMap<>();

  Declarations(CspSyntax syntax, Shapes shapes) {
    this.syntax = syntax;
    this.shapes = shapes;
  }

  void read(Element variables) {
    variables.allowAttributes("", List.of());
    for (Element element : variables.children()) {
      try {
        declare(element);
      } catch (InputException e) {
        throw e.at(element.source());
      }
    }
  }

  private void declare(Element element) {
    switch (element.name()) {
      case "var" -> element.allow("@type @as");
      case "array" -> element.allow("@type @as @size domain domain@for");
      default -> throw element.unsupported("<" + element.name() + "> in <variables>");
    }
    String id = element.attribute("id", "");
    if (id.isEmpty() || declared.containsKey(id)) {
      throw element.error(
          id.isEmpty() ? "a variable has no id" : "'" + id + "' is declared twice",
          "Give each its own id.");
    }
    String as = element.attribute("as", "");
    Element origin = as.isEmpty() ? element : declared.get(as);
    if (origin == null) {
      throw InputException.unknown("variable", as, declared.keySet());
    }
    if (!as.isEmpty() && element.tree().anyMatch(e -> !e.text().isEmpty())) {
      throw element.error("'" + id + "' has a domain and 'as'", "Keep one of the two.");
    }
    declared.put(id, origin);
    String type = origin.attribute("type", "integer");
    if (!type.equals("integer") && !type.equals("symbolic")) {
      throw element.unsupported("the variable type '" + type + "'");
    }
    List<String> cells =
        element.name().equals("var")
            ? List.of(id)
            : shapes.declare(id, element.attribute("size", origin.attribute("size", "")));
    if (origin.children().isEmpty()) {
      Domain domain = domain(origin, type);
      cells.forEach(cell -> syntax.variable(cell, domain));
    } else {
      mixed(id, cells, origin, type);
    }
  }

  private void mixed(String id, List<String> cells, Element origin, String type) {
    Map<String, Domain> chosen = new HashMap<>();
    Set<String> own = new HashSet<>(cells);
    for (Element part : origin.children()) {
      Domain domain = domain(part, type);
      for (String word : Notation.words(part.attribute("for", ""))) {
        if (word.equals("others")) {
          cells.forEach(cell -> chosen.putIfAbsent(cell, domain));
          continue;
        }
        String prefix = origin.attribute("id", "") + "[";
        for (String cell :
            shapes.words(
                word.startsWith(prefix) ? id + word.substring(prefix.length() - 1) : word)) {
          if (!own.contains(cell) || chosen.put(cell, domain) != null) {
            throw part.error(
                cell + " is no cell of '" + id + "', or has a domain already",
                "Name each cell once.");
          }
        }
      }
    }
    for (String cell : cells) {
      Domain domain = chosen.get(cell);
      if (domain == null) {
        shapes.omit(cell);
      } else {
        syntax.variable(cell, domain);
      }
    }
  }

  private Domain domain(Element element, String type) {
    try {
      return domains.computeIfAbsent(
          type + element.text(),
          key ->
              type.equals("symbolic")
                  ? Domain.ofSymbols(
                      Notation.words(element.text()).stream().map(syntax::symbol).toList())
                  : numbers(Notation.words(element.text()).stream().map(Notation::range).toList()));
    } catch (InputException e) {
      throw e.at(element.source());
    }
  }

  private static Domain numbers(List<int[]> ranges) {
    if (ranges.size() == 1) {
      return Domain.range(ranges.get(0)[0], ranges.get(0)[1]);
    }
    Domain.checkListed(ranges.stream().mapToLong(r -> 1L + r[1] - r[0]).sum());
    return Domain.of(
        ranges.stream().flatMapToInt(r -> IntStream.rangeClosed(r[0], r[1])).toArray());
  }
}
