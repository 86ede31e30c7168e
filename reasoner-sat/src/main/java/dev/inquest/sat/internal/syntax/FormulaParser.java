package dev.inquest.sat.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.FormulaLexer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads a formula by recursive descent. Only parentheses and negations deepen the stack. */
final class FormulaParser {
  private static final int MOST_NESTING = 200;

  private record Level(Token token, Connective connective) {}

  private static final List<Level> LOOSEST_FIRST =
      List.of(
          new Level(Token.IFF, Connective.IFF),
          new Level(Token.IMPLIES, Connective.IMPLIES),
          new Level(Token.OR, Connective.OR),
          new Level(Token.XOR, Connective.XOR),
          new Level(Token.AND, Connective.AND));

  private static final Pattern OPEN = Pattern.compile("\\h*+(\\()");
  private static final Pattern BOUND =
      Pattern.compile("\\h*+(" + PseudoBoolean.NUMBER + ")(?=\\h*+[,)])");
  private static final Pattern WEIGHT =
      Pattern.compile("\\h*+(" + PseudoBoolean.NUMBER + ")\\h*+\\*");

  private final FormulaLexer lexer;
  private final Function<String, Formula> atoms;

  private FormulaParser(String text, Function<String, Formula> atoms) {
    this.lexer = new FormulaLexer(text);
    this.atoms = atoms;
  }

  static Formula parse(String text, Function<String, Formula> atoms) {
    FormulaParser parser = new FormulaParser(text, atoms);
    Formula formula = parser.chain(0, 0);
    parser.expect(Token.END);
    return formula;
  }

  private Formula chain(int level, int depth) {
    if (level == LOOSEST_FIRST.size()) {
      return operand(depth);
    }
    Level joint = LOOSEST_FIRST.get(level);
    Formula first = chain(level + 1, depth);
    if (lexer.token() != joint.token()) {
      return first;
    }
    List<Formula> operands = new ArrayList<>();
    operands.add(first);
    while (lexer.token() == joint.token()) {
      lexer.advance();
      operands.add(chain(level + 1, depth));
    }
    return new Formula.Compound(joint.connective(), operands);
  }

  private Formula operand(int depth) {
    if (depth > MOST_NESTING) {
      throw new InputException(
          "parentheses and negations are nested more than " + MOST_NESTING + " deep",
          "Leave out needless parentheses, or define a name for a part of the sentence.");
    }
    if (lexer.token() == Token.NOT) {
      lexer.advance();
      return Formula.not(operand(depth + 1));
    }
    Formula formula =
        switch (lexer.token()) {
          case NAME -> named();
          case TRUE, FALSE -> Formula.constant(lexer.token() == Token.TRUE);
          case OPEN -> {
            lexer.advance();
            Formula inner = chain(0, depth + 1);
            expect(Token.CLOSE);
            yield inner;
          }
          default ->
              throw new InputException(
                  "expected a name, '!' or '(', but found " + lexer.found(),
                  "Give each connective its operands, as in: rain & !roof -> wet");
        };
    lexer.advance();
    return formula;
  }

  /** Without a parenthesis after them, atmost and atleast are names like any other. */
  private Formula named() {
    boolean atMost = lexer.name().equalsIgnoreCase("atmost");
    if (!(atMost || lexer.name().equalsIgnoreCase("atleast")) || lexer.take(OPEN).isEmpty()) {
      return atoms.apply(lexer.name());
    }
    long bound = Long.parseLong(lexer.take(BOUND).orElseThrow(() -> noLinear("a bound after")));
    List<PseudoBoolean.Term> terms = new ArrayList<>();
    for (lexer.advance(); lexer.token() == Token.COMMA; lexer.advance()) {
      long weight = Long.parseLong(lexer.take(WEIGHT).orElse("1"));
      lexer.advance();
      boolean negated = lexer.token() == Token.NOT;
      if (negated) {
        lexer.advance();
      }
      if (lexer.token() != Token.NAME) {
        throw noLinear("a name, but found");
      }
      Formula atom = atoms.apply(lexer.name());
      terms.add(new PseudoBoolean.Term(weight, negated ? Formula.not(atom) : atom));
    }
    if (lexer.token() != Token.CLOSE) {
      throw noLinear("',' or ')', but found");
    }
    return new PseudoBoolean(terms, atMost, bound).formula();
  }

  private InputException noLinear(String expected) {
    return new InputException(
        "expected " + expected + " " + lexer.found(),
        "Give a whole number and then literals, as in: atmost(2, a, !b, 3*c)");
  }

  private void expect(Token closing) {
    if (lexer.token() == closing) {
      return;
    }
    throw switch (lexer.token()) {
      case END -> new InputException("a '(' is not closed", "Add the missing ')'.");
      case CLOSE ->
          new InputException(lexer.found() + " closes nothing", "Remove it, or add its '('.");
      default ->
          new InputException(
              "expected a connective, but found " + lexer.found(),
              "Join the parts with & xor | -> or <->. Put a name with spaces in \"quotes\".");
    };
  }
}
