package dev.inquest.features.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import uvl.UVLJavaParser;
import uvl.UVLJavaParser.AndConstraintContext;
import uvl.UVLJavaParser.ConstraintContext;
import uvl.UVLJavaParser.EquivalenceConstraintContext;
import uvl.UVLJavaParser.ImplicationConstraintContext;
import uvl.UVLJavaParser.LiteralConstraintContext;
import uvl.UVLJavaParser.NotConstraintContext;
import uvl.UVLJavaParser.OrConstraintContext;
import uvl.UVLJavaParser.ParenthesisConstraintContext;

/** Constraints in UVL's notation, in which those of every format are shown. */
public final class UvlConstraints {
  private static final Pattern BARE = Pattern.compile("[a-zA-Z][a-zA-Z0-9_]*+");
  private static final Set<String> KEYWORDS =
      Set.of(
          ("include namespace imports as features cardinality constraint constraints sum avg len"
               + " floor ceil String Integer Real Boolean Arithmetic Type or alternative optional"
               + " mandatory true false")
              .split(" "));

  /** The tightest first. */
  private static final List<Connective> LEVELS =
      List.of(Connective.AND, Connective.OR, Connective.IMPLIES, Connective.IFF);

  private static final List<String> SIGNS = List.of(" & ", " | ", " => ", " <=> ");

  private UvlConstraints() {}

  /** Reads a typed constraint. Its names are not checked. */
  static Formula parse(String typed) {
    UvlText text = new UvlText(typed.strip(), offset -> Source.NONE);
    UVLJavaParser parser = text.parser(before -> UvlRemedies.CONSTRAINT);
    ConstraintContext constraint = parser.constraint();
    Token next = parser.getCurrentToken();
    if (next.getType() != Token.EOF) {
      throw text.unexpected(
          next.getType(), next.getStartIndex(), next.getStopIndex(), UvlRemedies.CONSTRAINT);
    }
    return read(constraint, text, UnaryOperator.identity())
        .orElseThrow(
            () -> new InputException("arithmetic cannot be decided", UvlRemedies.CONSTRAINT));
  }

  /** Returns a constraint's formula; nothing if it has an equation. */
  public static Optional<Formula> read(
      ConstraintContext rule, UvlText text, UnaryOperator<String> feature) {
    return read(rule, name -> feature.apply(text.name(name)), 0);
  }

  private static Optional<Formula> read(
      ConstraintContext rule, Function<UVLJavaParser.ReferenceContext, String> feature, int depth) {
    if (depth > PlainFormulas.DEEPEST) {
      throw PlainFormulas.tooDeep();
    }
    if (rule instanceof LiteralConstraintContext literal) {
      return Optional.of(Formula.atom(feature.apply(literal.reference())));
    }
    if (rule instanceof ParenthesisConstraintContext inner) {
      return read(inner.constraint(), feature, depth + 1);
    }
    if (rule instanceof NotConstraintContext not) {
      return read(not.constraint(), feature, depth + 1).map(Formula::not);
    }
    Connective connective = connective(rule);
    if (connective == null) {
      return Optional.empty();
    }
    // A chain leans to the left, and may be long. Only that of implications depends on it.
    Deque<ConstraintContext> parts = new ArrayDeque<>();
    ConstraintContext left = rule;
    do {
      parts.push(left.getRuleContext(ConstraintContext.class, 1));
      left = left.getRuleContext(ConstraintContext.class, 0);
    } while (connective != Connective.IMPLIES && connective(left) == connective);
    parts.push(left);
    List<Formula> operands =
        parts.stream().flatMap(part -> read(part, feature, depth + 1).stream()).toList();
    return operands.size() < parts.size()
        ? Optional.empty()
        : Optional.of(new Formula.Compound(connective, operands));
  }

  private static @Nullable Connective connective(ConstraintContext rule) {
    return rule instanceof AndConstraintContext
        ? Connective.AND
        : rule instanceof OrConstraintContext
            ? Connective.OR
            : rule instanceof ImplicationConstraintContext
                ? Connective.IMPLIES
                : rule instanceof EquivalenceConstraintContext ? Connective.IFF : null;
  }

  /** Returns one part of a name, in quotes if it needs them. */
  public static String quoted(String name) {
    return BARE.matcher(name).matches() && !KEYWORDS.contains(name) ? name : '"' + name + '"';
  }

  /** Writes a formula that {@link FeatureSyntax#isPlain}. */
  public static String print(Formula formula, UnaryOperator<String> typed) {
    return print(formula, typed, LEVELS.size());
  }

  private static String print(Formula formula, UnaryOperator<String> typed, int outer) {
    if (formula instanceof Formula.Not not) {
      return "!" + print(not.operand(), typed, 0);
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return typed.apply(((Formula.Atom) formula).name());
    }
    int level = LEVELS.indexOf(compound.connective());
    List<String> parts =
        compound.operands().stream().map(part -> print(part, typed, level)).toList();
    // A formula's chain of implications leans to the right.
    String text =
        compound.connective() == Connective.IMPLIES
            ? String.join(" => (", parts.subList(0, parts.size() - 1))
                + " => "
                + parts.get(parts.size() - 1)
                + ")".repeat(parts.size() - 2)
            : String.join(SIGNS.get(level), parts);
    return level < outer ? text : "(" + text + ")";
  }
}
