package dev.inquest.csp.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Symbol;
import java.util.ArrayList;
import java.util.List;

/** One line of the {@code [variables]} section. */
record Declaration(List<String> names, Domain domain) {
  static Declaration parse(String line, CspSyntax syntax) {
    CspTokens tokens = new CspTokens(line);
    List<String> names = new ArrayList<>();
    do {
      names.add(tokens.name());
    } while (tokens.accept(","));
    tokens.expect("in");
    Domain domain = domain(tokens, syntax);
    tokens.expectEnd();
    return new Declaration(names, domain);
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
