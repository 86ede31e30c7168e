package dev.inquest.csp.internal.flatzinc;

import dev.inquest.csp.internal.model.Expression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Finds, for the variables that the compiler has introduced, the constraints that define them. */
final class Definitions {
  /** A call, and the value that it gives a variable. */
  record Definition(Call call, Supplier<Expression> value) {}

  /** A variable, under one value of a condition. */
  private record Case(String variable, FlatTerm condition, boolean truth) {}

  private final Map<String, Definition> found = new HashMap<>();
  private final Map<Case, FlatTerm> cases = new HashMap<>();
  private final Predicate<String> introduced;
  private final Builtins builtins;

  private Definitions(Predicate<String> introduced, Builtins builtins) {
    this.introduced = introduced;
    this.builtins = builtins;
  }

  static Map<String, Definition> of(
      List<Call> calls, Predicate<String> introduced, Builtins builtins) {
    Definitions definitions = new Definitions(introduced, builtins);
    calls.forEach(definitions::function);
    calls.forEach(definitions::clause);
    calls.forEach(call -> definitions.equation(call, true));
    calls.forEach(call -> definitions.equation(call, false));
    return definitions.found;
  }

  private boolean define(FlatTerm term, Call call, Supplier<Expression> value) {
    return term instanceof FlatTerm.Name name
        && introduced.test(name.name())
        && found.putIfAbsent(name.name(), new Definition(call, value)) == null;
  }

  private void function(Call call) {
    builtins.result(call).ifPresent(result -> define(result, call, () -> builtins.value(call)));
  }

  private void equation(Call call, boolean marked) {
    List<FlatTerm> defined = call.annotations().getOrDefault("defines_var", List.of());
    if (marked == defined.isEmpty()) {
      return;
    }
    if (call.name().equals("int_lin_eq")) {
      List<FlatTerm> terms = call.argument(1).items();
      for (int i = 0; i < terms.size(); i++) {
        int position = i;
        if (Math.abs(call.argument(0).items().get(i).number()) == 1
            && (!marked || defined.contains(terms.get(i)))
            && define(terms.get(i), call, () -> builtins.solved(call, position))) {
          return;
        }
      }
    } else if ((call.name().equals("int_eq") || call.name().equals("bool_eq"))
        && !define(call.argument(0), call, () -> builtins.term(call.argument(1)))) {
      define(call.argument(1), call, () -> builtins.term(call.argument(0)));
    }
  }

  /** A safe index or divisor comes as two clauses: "if c then y = a" and "if not c then y = b". */
  private void clause(Call call) {
    boolean clause = call.name().equals("bool_clause");
    if (!clause
        && !(call.name().equals("array_bool_or")
            && call.arguments().indexOf(new FlatTerm.Whole(1)) == 1)) {
      return;
    }
    List<FlatTerm> positive = call.argument(0).items();
    List<FlatTerm> negative = clause ? call.argument(1).items() : List.of();
    if (positive.size() == 1 && negative.size() == 1) {
      follows(positive.get(0), negative.get(0), true);
    } else if (positive.size() == 2 && negative.isEmpty()) {
      follows(positive.get(0), positive.get(1), false);
      follows(positive.get(1), positive.get(0), false);
    }
  }

  private void follows(FlatTerm fact, FlatTerm condition, boolean truth) {
    Definition definition = fact instanceof FlatTerm.Name name ? found.get(name.name()) : null;
    if (definition == null) {
      return;
    }
    Call call = definition.call();
    if (call.name().equals("array_bool_and")) {
      call.argument(0).items().forEach(part -> follows(part, condition, truth));
    } else if (call.name().equals("int_eq_reif") || call.name().equals("bool_eq_reif")) {
      note(call.argument(0), call.argument(1), condition, truth);
      note(call.argument(1), call.argument(0), condition, truth);
    }
  }

  private void note(FlatTerm variable, FlatTerm value, FlatTerm condition, boolean truth) {
    if (variable instanceof FlatTerm.Name name) {
      cases.put(new Case(name.name(), condition, truth), value);
      FlatTerm other = cases.get(new Case(name.name(), condition, !truth));
      if (other != null) {
        function(
            Call.implied(
                Builtins.CASES,
                0,
                new FlatTerm.Array(List.of(condition, new FlatTerm.Whole(1))),
                new FlatTerm.Array(truth ? List.of(value, other) : List.of(other, value)),
                variable));
      }
    }
  }
}
