package dev.inquest.csp.internal.flatzinc;

import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The meaning of FlatZinc's built-in constraints over whole numbers and truth values. */
final class Builtins {
  /** The name of the choice by cases, whose arguments are conditions, values and the result. */
  static final String CASES = "fzn_if_then_else_var_int";

  private static final Pattern KNOWN_RELATION =
      Pattern.compile(
          "(int|bool)_(lin_)?(eq|ne|le|lt)|bool_(clause|not|xor|and|or)|array_bool_(and|or|xor)"
              + "|set_in|(fzn_)?all_different_int");
  private static final Pattern FUNCTION =
      Pattern.compile(
          "bool2int|int_(plus|minus|times|div|mod|min|max|abs|pow|pow_fixed)"
              + "|array_(var_)?(int|bool)_element|array_int_(maximum|minimum)"
              + "|fzn_if_then_else_((var_)?(int|bool)|partiality)");

  /** How a call is read. In a reified one, the last argument tells whether the relation holds. */
  private enum Form {
    RELATION,
    REIFIED,
    IMPLIED,
    FUNCTION,
    UNKNOWN
  }

  private final Function<String, Expression> variables;
  private final Map<String, Form> forms = new HashMap<>();

  Builtins(Function<String, Expression> variables) {
    this.variables = variables;
  }

  private Form form(Call call) {
    int count = call.arguments().size();
    return switch (call.name()) {
      case "array_bool_and", "array_bool_or" -> count == 2 ? Form.REIFIED : Form.RELATION;
      case "bool_and", "bool_or", "bool_xor" -> count == 3 ? Form.REIFIED : Form.RELATION;
      default -> forms.computeIfAbsent(call.name(), Builtins::form);
    };
  }

  private static Form form(String name) {
    if (!KNOWN_RELATION.matcher(stem(name)).matches()) {
      return FUNCTION.matcher(name).matches() ? Form.FUNCTION : Form.UNKNOWN;
    }
    return name.endsWith("_reif")
        ? Form.REIFIED
        : name.endsWith("_imp") ? Form.IMPLIED : Form.RELATION;
  }

  private static String stem(String name) {
    return name.endsWith("_reif") || name.endsWith("_imp")
        ? name.substring(0, name.lastIndexOf('_'))
        : name;
  }

  boolean knows(Call call) {
    return form(call) != Form.UNKNOWN;
  }

  /** Returns the argument that the others determine, if the call is a function. */
  Optional<FlatTerm> result(Call call) {
    if (form(call) != Form.REIFIED
        && form(call) != Form.FUNCTION
        && !call.name().equals("bool_not")) {
      return Optional.empty();
    }
    return Optional.of(call.name().endsWith("imum") ? call.argument(0) : last(call));
  }

  private static FlatTerm last(Call call) {
    return call.argument(call.arguments().size() - 1);
  }

  /** Returns what the call says. */
  Expression condition(Call call) {
    if (form(call) == Form.RELATION) {
      return relation(call);
    }
    if (form(call) == Form.IMPLIED) {
      return Folding.any(List.of(Folding.not(term(last(call))), relation(call)));
    }
    Expression equal = Folding.compare(Operator.EQ, value(call), term(result(call).orElseThrow()));
    return Folding.all(List.of(precondition(call), equal));
  }

  /** Returns what a function demands of its arguments, besides a {@link #value} that is defined. */
  Expression precondition(Call call) {
    return call.name().endsWith("_element")
        ? Folding.member(term(call, 0), new FlatTerm.Interval(1, call.argument(1).items().size()))
        : Folding.TRUE;
  }

  /** Returns the value of the {@link #result}. */
  Expression value(Call call) {
    if (form(call) == Form.REIFIED) {
      return relation(call);
    }
    return switch (call.name()) {
      case "bool2int" -> term(call, 0);
      case "bool_not" -> Folding.not(term(call, 0));
      case "int_abs" -> Operation.of(Operator.ABS, term(call, 0));
      case "int_plus" -> Operation.of(Operator.ADD, pair(call));
      case "int_minus" -> Operation.of(Operator.SUB, pair(call));
      case "int_times" -> Operation.of(Operator.MUL, pair(call));
      case "int_div" -> Operation.of(Operator.DIV, pair(call));
      case "int_mod" -> Operation.of(Operator.MOD, pair(call));
      case "int_pow", "int_pow_fixed" -> Operation.of(Operator.POW, pair(call));
      case "int_min" -> Folding.extreme(Operator.MIN, pair(call));
      case "int_max" -> Folding.extreme(Operator.MAX, pair(call));
      case "array_int_minimum" -> Folding.extreme(Operator.MIN, terms(call, 1));
      case "array_int_maximum" -> Folding.extreme(Operator.MAX, terms(call, 1));
      default ->
          call.name().endsWith("_element")
              ? Folding.element(term(call, 0), terms(call, 1))
              : cases(terms(call, 0), terms(call, 1));
    };
  }

  /** The last condition is always true. */
  private static Expression cases(List<Expression> conditions, List<Expression> values) {
    if (values.isEmpty() || conditions.size() != values.size()) {
      throw FlatTerm.misplaced("one value for each condition");
    }
    Expression result = values.get(values.size() - 1);
    for (int i = values.size() - 2; i >= 0; i--) {
      result = Folding.choice(conditions.get(i), values.get(i), result);
    }
    return result;
  }

  private Expression relation(Call call) {
    String name = stem(call.name());
    return switch (name) {
      case "bool_and" -> Folding.all(pair(call));
      case "bool_or" -> Folding.any(pair(call));
      case "bool_not", "bool_xor" -> Operation.of(Operator.XOR, pair(call));
      case "array_bool_and" -> Folding.all(terms(call, 0));
      case "array_bool_or" -> Folding.any(terms(call, 0));
      case "array_bool_xor" ->
          terms(call, 0).isEmpty() ? Folding.FALSE : Operation.of(Operator.XOR, terms(call, 0));
      case "bool_clause" ->
          Folding.any(
              Stream.concat(terms(call, 1).stream().map(Folding::not), terms(call, 0).stream())
                  .toList());
      case "set_in" -> Folding.member(term(call, 0), call.argument(1));
      case "all_different_int", "fzn_all_different_int" ->
          call.argument(0).items().size() < 2
              ? Folding.TRUE
              : Operation.of(Operator.ALL_DIFFERENT, terms(call, 0));
      default -> {
        Operator relation =
            Operator.valueOf(name.substring(name.length() - 2).toUpperCase(Locale.ROOT));
        yield name.contains("_lin_")
            ? linear(relation, call)
            : Folding.compare(relation, term(call, 0), term(call, 1));
      }
    };
  }

  private Expression linear(Operator relation, Call call) {
    List<Long> weights = new ArrayList<>(weights(call));
    List<Expression> terms = new ArrayList<>(terms(call, 1));
    long constant = 0;
    if (call.argument(2) instanceof FlatTerm.Whole whole) {
      constant = whole.number();
    } else {
      weights.add(-1L);
      terms.add(term(call, 2));
    }
    boolean right = weights.stream().anyMatch(weight -> weight > 0);
    return Folding.compare(
        relation,
        Folding.sum(weights, terms, right ? 0 : -constant),
        Folding.sum(weights.stream().map(w -> -w).toList(), terms, right ? constant : 0));
  }

  /** Solves a linear equation for the variable at a position, whose weight is 1 or -1. */
  Expression solved(Call call, int position) {
    List<Long> weights = new ArrayList<>(weights(call));
    List<FlatTerm> others = new ArrayList<>(call.argument(1).items());
    long sign = weights.remove(position);
    others.remove(position);
    List<Expression> terms = others.stream().map(this::term).toList();
    Expression plus =
        Folding.sum(
            weights.stream().map(w -> -sign * w).toList(), terms, sign * call.argument(2).number());
    Expression minus = Folding.sum(weights.stream().map(w -> sign * w).toList(), terms, 0);
    return minus.equals(new Constant(0)) ? plus : Operation.of(Operator.SUB, plus, minus);
  }

  private static List<Long> weights(Call call) {
    if (call.argument(0).items().size() != call.argument(1).items().size()) {
      throw FlatTerm.misplaced("one weight for each variable");
    }
    return call.argument(0).items().stream().map(FlatTerm::number).toList();
  }

  private List<Expression> pair(Call call) {
    return List.of(term(call, 0), term(call, 1));
  }

  List<Expression> terms(Call call, int position) {
    return call.argument(position).items().stream().map(this::term).toList();
  }

  private Expression term(Call call, int position) {
    return term(call.argument(position));
  }

  Expression term(FlatTerm term) {
    return term instanceof FlatTerm.Name name
        ? variables.apply(name.name())
        : new Constant(term.number());
  }
}
