package dev.inquest.csp.internal.minizinc;

import dev.inquest.csp.internal.flatzinc.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One suspect of a rule.
 *
 * @param values of the rule's variables, as MiniZinc writes them
 * @param siblings how many instances the rule has in all
 */
record Instance(ConstraintItem rule, List<String> values, int siblings) {
  /** Returns each variable with its value, such as "n = ana". */
  List<String> bindings() {
    return pairs(" = %s");
  }

  private List<String> pairs(String format) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> rule.variables().get(i) + format.formatted(values.get(i)))
        .toList();
  }

  /** Returns the body with the values in place of the variables, if no inner loop can hide one. */
  String filled() {
    Span body = rule.body();
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      Token token = body.get(i);
      int variable = rule.variables().indexOf(token.text());
      if (variable >= 0 && (body.get(i + 1).is("in") || body.get(i - 1).is(":"))) {
        return code();
      }
      String value = variable < 0 ? token.text() : values.get(variable);
      tokens.add(
          new Token(
              token.kind(),
              variable >= 0 && !value.matches("\\w+") ? "(" + value + ")" : value,
              token.start(),
              token.end()));
    }
    return new Span(tokens).text();
  }

  /** Returns an expression that says just this instance. */
  String code() {
    String body = rule.body().text();
    return values.isEmpty()
        ? body
        : "forall(" + String.join(", ", pairs(" in [%s]")) + ")(" + body + ")";
  }
}
