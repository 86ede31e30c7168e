package dev.inquest.csp.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads an expression by precedence climbing. */
final class CspParser {
  private static final Map<String, Operator> INFIX =
      bySign(
          operator ->
              !operator.isFunction()
                  && !Set.of(
                          Operator.NEG,
                          Operator.NOT,
                          Operator.BETWEEN,
                          Operator.TRUE,
                          Operator.FALSE)
                      .contains(operator));
  private static final Map<String, Operator> FUNCTIONS = bySign(Operator::isFunction);
  private static final int TERM = Operator.ADD.precedence();

  private final CspTokens tokens;
  private final Function<String, Expression> names;
  private int depth;

  private CspParser(String text, Function<String, Expression> names) {
    this.tokens = new CspTokens(text);
    this.names = names;
  }

  private static Map<String, Operator> bySign(Predicate<Operator> wanted) {
    return Arrays.stream(Operator.values())
        .filter(wanted)
        .collect(Collectors.toUnmodifiableMap(Operator::sign, operator -> operator));
  }

  static Expression parse(String text, Function<String, Expression> names) {
    CspParser parser = new CspParser(text, names);
    Expression expression = parser.expression(0);
    parser.tokens.expectEnd();
    return expression;
  }

  /** Reads as far as the operators bind at least this tightly. */
  private Expression expression(int precedence) {
    // An operand in parentheses is two calls deep.
    if (++depth > 2 * Operation.DEEPEST + 2) {
      throw Operation.tooDeep();
    }
    Expression left = operand();
    boolean compared = false;
    for (Operator operator = INFIX.get(tokens.sign());
        operator != null && operator.precedence() >= precedence;
        operator = INFIX.get(tokens.sign())) {
      if (compared && operator.isComparison()) {
        throw new InputException(
            "comparisons cannot be chained", "Join them with &, as in: a < b & b < c");
      }
      compared = operator.isComparison();
      tokens.advance();
      left =
          operator == Operator.IN || operator == Operator.NOT_IN
              ? membership(operator, left)
              : infix(operator, left);
    }
    depth--;
    return left;
  }

  private Expression infix(Operator operator, Expression left) {
    List<Expression> operands = new ArrayList<>(List.of(left));
    do {
      operands.add(expression(operator.precedence() + (operator == Operator.IMP ? 0 : 1)));
    } while (operator.isChain() && tokens.accept(operator.sign()));
    return Operation.of(operator, operands);
  }

  private Expression membership(Operator operator, Expression element) {
    if (operator == Operator.IN && !tokens.sign().equals("{")) {
      Expression min = expression(TERM);
      tokens.expect("..");
      return Operation.of(Operator.BETWEEN, element, min, expression(TERM));
    }
    tokens.expect("{");
    List<Expression> operands = list("}");
    operands.add(0, element);
    return Operation.of(operator, operands);
  }

  private List<Expression> list(String close) {
    List<Expression> items = new ArrayList<>();
    if (!tokens.accept(close)) {
      do {
        items.add(expression(0));
      } while (tokens.accept(","));
      tokens.expect(close);
    }
    return items;
  }

  private Expression operand() {
    if (tokens.accept("!")) {
      return Operation.of(Operator.NOT, expression(Operator.NOT.precedence()));
    }
    if (tokens.accept("-")) {
      return tokens.atNumber()
          ? new Constant(-tokens.number())
          : Operation.of(Operator.NEG, expression(Operator.NEG.precedence()));
    }
    if (tokens.accept("(")) {
      Expression inner = expression(0);
      tokens.expect(")");
      return inner;
    }
    for (Operator truth : List.of(Operator.TRUE, Operator.FALSE)) {
      if (tokens.accept(truth.sign())) {
        return Operation.of(truth);
      }
    }
    if (tokens.atNumber()) {
      return new Constant(tokens.number());
    }
    if (!tokens.atName()) {
      throw tokens.expected("a name, a number or '('");
    }
    String name = tokens.name();
    if (!tokens.accept("(")) {
      return names.apply(name);
    }
    Operator function = FUNCTIONS.get(name.toLowerCase(Locale.ROOT));
    if (function == null) {
      throw InputException.unknown("function", name, new TreeSet<>(FUNCTIONS.keySet()));
    }
    return Operation.of(function, list(")"));
  }
}
