package dev.inquest.csp.internal.minizinc;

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

  /** Returns an expression that says just this instance. */
  String code() {
    String body = rule.body().text();
    return values.isEmpty()
        ? body
        : "forall(" + String.join(", ", pairs(" in [%s]")) + ")(" + body + ")";
  }
}
