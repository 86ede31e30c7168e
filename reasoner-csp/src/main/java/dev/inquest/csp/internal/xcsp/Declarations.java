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
import java.util.regex.Pattern;

/** Reads {@code <variables>} into a problem's syntax. */
final class Declarations {
  /** Any other name could be taken for a number, a cell or a star. */
  static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

  private final CspSyntax syntax;
  private final ArrayShapes shapes;
  private final Map<String, Element> declared = new LinkedHashMap<>();
  private final Map<String, Domain> domains = new HashMap<>();

  Declarations(CspSyntax syntax, ArrayShapes shapes) {
    this.syntax = syntax;
    this.shapes = shapes;
  }

  void read(Element variables) {
    variables.allowOnlyChildren();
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
    Element origin = origin(element);
    declared.put(identifier(id), origin);
    String type = origin.attribute("type", "integer");
    if (!type.equals("integer") && !type.equals("symbolic")) {
      throw element.unsupported("the variable type '" + type + "'");
    }
    List<String> cells = List.of(id);
    if (element.name().equals("array")) {
      syntax.checkRoomFor(
          shapes.declare(id, element.attribute("size", origin.attribute("size", ""))));
      cells = shapes.cells(id);
    }
    if (origin.children().isEmpty()) {
      Domain domain = domain(origin, type);
      cells.forEach(cell -> syntax.variable(cell, domain));
    } else {
      mixed(id, cells, origin, type);
    }
  }

  /** Returns the declaration that holds the domain: this one, or the one that {@code as} names. */
  private Element origin(Element element) {
    if (!element.attributes().containsKey("as")) {
      return element;
    }
    String as = element.attribute("as", "");
    Element origin = declared.get(as);
    if (origin == null) {
      throw InputException.unknown("variable", as, declared.keySet());
    }
    String id = element.attribute("id", "");
    if (!element.text().isEmpty() || !element.children().isEmpty()) {
      throw element.error("'" + id + "' has a domain and 'as'", "Keep one of the two.");
    }
    String type = origin.attribute("type", "integer");
    if (!element.attribute("type", type).equals(type)
        || (element.name().equals("var") && !origin.children().isEmpty())) {
      throw element.error(
          "'" + as + "' has another type than '" + id + "', or several domains",
          "Write the domain out.");
    }
    return origin;
  }

  private static String identifier(String name) {
    if (!IDENTIFIER.matcher(name).matches()) {
      throw Notation.malformed(name, "a name of letters, digits and _ that starts with a letter");
    }
    return name;
  }

  private void mixed(String id, List<String> cells, Element origin, String type) {
    Map<String, Domain> chosen = new HashMap<>();
    Set<String> own = new HashSet<>(cells);
    for (Element part : origin.children()) {
      Domain domain = domain(part, type);
      List<String> targets = Notation.words(part.attribute("for", ""));
      if (targets.isEmpty()) {
        throw part.error(
            "<domain> names no cell", "List its cells in 'for', or write for=\"others\".");
      }
      for (String word : targets) {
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
                      Notation.words(element.text()).stream()
                          .map(Declarations::identifier)
                          .map(syntax::symbol)
                          .toList())
                  : syntax.union(
                      Notation.words(element.text()).stream()
                          .map(Notation::range)
                          .map(ends -> Domain.range(ends[0], ends[1]))
                          .toList()));
    } catch (InputException e) {
      throw e.at(element.source());
    }
  }
}
