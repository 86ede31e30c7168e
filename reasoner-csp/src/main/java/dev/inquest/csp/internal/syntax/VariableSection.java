package dev.inquest.csp.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.CspNames;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the lines of the {@code [variables]} section: variables, arrays, named sets and numbers.
 */
final class VariableSection {
  private VariableSection() {}

  static void read(String line, CspSyntax syntax) {
    Words words = Words.of(line.strip());
    Unroller unroller = new Unroller(syntax);
    if (words.at(words.after(0)).equals("=") && CspNames.typed(words.at(0)).equals(words.at(0))) {
      syntax.name(words.at(0), definition(words.from(words.after(0) + 1), unroller, syntax));
      return;
    }
    int in = Math.min(words.find("in", 0), words.find("∈", 0));
    List<String> names = new ArrayList<>();
    for (Words name : words.part(0, in).list()) {
      names.addAll(names(Words.of(name.text()), unroller, syntax));
    }
    CspTokens tokens = new CspTokens(unroller.unroll(words.from(in)));
    tokens.expect("in");
    Domain domain = domain(tokens, syntax);
    tokens.expectEnd();
    names.forEach(name -> syntax.variable(name, domain));
  }

  private static String definition(Words value, Unroller unroller, CspSyntax syntax) {
    String text = unroller.unroll(value).strip();
    if (text.startsWith("{")) {
      // Declares the symbols.
      CspTokens tokens = new CspTokens(text);
      domain(tokens, syntax);
      tokens.expectEnd();
      return "{" + String.join(", ", unroller.values(value)) + "}";
    }
    Words plain = Words.of(text);
    int dots = plain.find("..", 0);
    return dots == plain.size()
        ? unroller.value(plain)
        : unroller.value(plain.part(0, dots)) + ".." + unroller.value(plain.from(dots + 1));
  }

  /** Returns one name, or those of an array's cells. */
  private static List<String> names(Words name, Unroller unroller, CspSyntax syntax) {
    int open = name.at(1).equals("[") ? 1 : name.size();
    List<String> names = List.of(name.part(0, open).text());
    while (name.at(open).equals("[") && name.at(name.end(open + 1)).equals("]")) {
      int close = name.end(open + 1);
      for (Words index : name.part(open + 1, close).list()) {
        String text = syntax.definition(index.text()).orElse(index.text());
        List<String> values = text.matches("\\w+") ? List.of(text) : unroller.values(index);
        syntax.checkRoomFor((long) names.size() * values.size() - 1);
        names =
            names.stream()
                .flatMap(start -> values.stream().map(value -> start + "[" + value + "]"))
                .toList();
      }
      open = close + 1;
    }
    String rest = name.from(open).text();
    return names.stream().map(cell -> checked(cell + rest)).toList();
  }

  private static String checked(String name) {
    CspTokens tokens = new CspTokens(name);
    String plain = tokens.name();
    if (!tokens.atEnd()) {
      throw tokens.expected("'in'");
    }
    return plain;
  }

  private static Domain domain(CspTokens tokens, CspSyntax syntax) {
    if (tokens.accept("{")) {
      return tokens.accept("}") ? Domain.of() : listed(tokens, syntax);
    }
    if (!tokens.atName()) {
      return range(tokens);
    }
    String name = tokens.name();
    if (!name.equalsIgnoreCase("bool")) {
      throw new InputException(
          "a domain of the kind '" + name + "' is not supported",
          "Use a range such as 1..9, a list such as {2, 4} or {red, green}, or bool.");
    }
    return Domain.BOOL;
  }

  private static Domain listed(CspTokens tokens, CspSyntax syntax) {
    List<Symbol> named = new ArrayList<>();
    List<Domain> ranges = new ArrayList<>();
    do {
      if (tokens.atName()) {
        named.add(syntax.symbol(tokens.name()));
      } else {
        ranges.add(range(tokens));
      }
    } while (tokens.accept(","));
    tokens.expect("}");
    if (ranges.isEmpty()) {
      return Domain.ofSymbols(named);
    }
    if (!named.isEmpty()) {
      throw new InputException(
          "the domain has both symbols and numbers", "List only symbols, or only numbers.");
    }
    return syntax.union(ranges);
  }

  private static Domain range(CspTokens tokens) {
    long min = signed(tokens);
    return Domain.range(min, tokens.accept("..") ? signed(tokens) : min);
  }

  private static long signed(CspTokens tokens) {
    return tokens.accept("-") ? -tokens.number() : tokens.number();
  }
}
