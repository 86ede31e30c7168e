package dev.inquest.csp.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Symbol;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes expressions in XCSP3's notation, such as {@code le(add(x,1),y)}. */
public final class Functional {
  private static final Map<String, Operator> OPERATORS =
      Collections.unmodifiableMap(
          new TreeMap<>(
              EnumSet.complementOf(
                      EnumSet.of(
                          Operator.SUM,
                          Operator.BETWEEN,
                          Operator.ALL_DIFFERENT,
                          Operator.ALL_EQUAL,
                          Operator.TRUE,
                          Operator.FALSE))
                  .stream()
                  .collect(Collectors.toMap(Intension::construct, operator -> operator))));

  private static final Pattern CALL = Pattern.compile("([a-z]++)\\s*+\\([\\w\\s\\[\\](),+-]*\\)");

  private final CspSyntax syntax;

  public Functional(CspSyntax syntax) {
    this.syntax = syntax;
  }

  /** Tells whether the text is a call of one of its operators, with no infix sign in it. */
  static boolean resembles(String text) {
    Matcher call = CALL.matcher(text);
    return call.matches() && OPERATORS.containsKey(call.group(1));
  }

  public boolean knows(String name) {
    return syntax.find(name).isPresent();
  }

  public Expression parse(String text) {
    return parse(text, 0);
  }

  private Expression parse(String text, int depth) {
    int open = text.indexOf('(');
    if (open < 0) {
      return leaf(text);
    }
    if (depth > Operation.DEEPEST) {
      throw Operation.tooDeep();
    }
    String name = text.substring(0, open).strip();
    Operator operator = OPERATORS.get(name);
    if (operator == null) {
      throw InputException.unknown("operator", name, OPERATORS.keySet());
    }
    List<String> arguments = new ArrayList<>(arguments(text));
    if (operator == Operator.IN || operator == Operator.NOT_IN) {
      if (arguments.size() != 2 || !arguments.get(1).startsWith("set(")) {
        throw Notation.malformed(text, "a membership such as in(x,set(1,2))");
      }
      arguments.addAll(arguments(arguments.remove(1)));
    }
    if (operator == Operator.SUB && arguments.size() > 2) {
      throw Notation.malformed(text, "a difference of two operands");
    }
    return Operation.of(operator, arguments.stream().map(a -> parse(a, depth + 1)).toList());
  }

  private static List<String> arguments(String call) {
    if (!call.endsWith(")")) {
      throw Notation.malformed(call, "one whole expression");
    }
    return Notation.arguments(call.substring(call.indexOf('(') + 1, call.length() - 1));
  }

  private Expression leaf(String word) {
    if (Notation.isNumeric(word)) {
      try {
        return new Constant(Long.parseLong(word));
      } catch (NumberFormatException e) {
        throw Notation.malformed(word, "a whole number");
      }
    }
    if (word.isEmpty()) {
      throw new InputException(
          "an expression is missing", "Write a variable, a value or an operation there.");
    }
    return syntax
        .find(word)
        .orElseThrow(() -> InputException.unknown("variable", word, syntax.names()));
  }

  public static String print(Expression expression) {
    if (expression instanceof Operation operation) {
      return print(
          operation.operator(), operation.operands().stream().map(Functional::print).toList());
    }
    if (expression instanceof Variable variable) {
      return variable.name();
    }
    return expression instanceof Symbol symbol ? symbol.name() : expression.text();
  }

  private static String print(Operator operator, List<String> operands) {
    int count = operands.size();
    return switch (operator) {
      case TRUE -> "eq(0,0)";
      case FALSE -> "eq(0,1)";
      case SUM -> count == 1 ? operands.get(0) : call("add", operands);
      case MIN, MAX -> count == 1 ? operands.get(0) : call(Intension.construct(operator), operands);
      case SUB -> operands.stream().reduce((a, b) -> call("sub", List.of(a, b))).orElseThrow();
      case ALL_EQUAL -> call("eq", count == 1 ? Collections.nCopies(2, operands.get(0)) : operands);
      case ALL_DIFFERENT -> count == 1 ? print(Operator.ALL_EQUAL, operands) : call("ne", operands);
      case BETWEEN ->
          "and(ge(%s,%s),le(%1$s,%3$s))"
              .formatted(operands.get(0), operands.get(1), operands.get(2));
      case IN, NOT_IN ->
          membership(operator == Operator.IN, operands.get(0), operands.subList(1, count));
      default -> call(Intension.construct(operator), operands);
    };
  }

  /** A set of XCSP3 holds only numbers. */
  private static String membership(boolean in, String element, List<String> members) {
    if (members.stream().allMatch(Notation::isNumeric)) {
      return call(in ? "in" : "notin", List.of(element, call("set", members)));
    }
    List<String> tests =
        members.stream().map(m -> call(in ? "eq" : "ne", List.of(element, m))).toList();
    return tests.size() == 1 ? tests.get(0) : call(in ? "or" : "and", tests);
  }

  private static String call(String name, List<String> operands) {
    return name + "(" + String.join(",", operands) + ")";
  }
}
