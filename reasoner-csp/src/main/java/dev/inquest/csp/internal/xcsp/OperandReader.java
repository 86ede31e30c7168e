package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.global.Atom;
import dev.inquest.csp.internal.global.Global;
import dev.inquest.csp.internal.global.GlobalRelation;
import dev.inquest.csp.internal.global.OperandCondition;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Symbol;
import dev.inquest.csp.internal.syntax.Functional;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the operands of one statement, and collects the atoms and conditions that it comes to. */
final class OperandReader {
  private static final Expression ZERO = new Constant(0);
  static final Expression ONE = new Constant(1);

  /** Stands for any value that is in no domain. */
  private static final int OUTSIDE = Domain.LARGEST + 1;

  private static final Pattern HUGE = Pattern.compile("[+-]?[1-9]\\d{9,}");

  private final ArrayShapes shapes;
  private final UnfoldingLimit budget;
  private final Functional functional;
  private final List<Atom> atoms = new ArrayList<>();
  private final List<Expression> conditions = new ArrayList<>();

  OperandReader(ArrayShapes shapes, UnfoldingLimit budget, Functional functional) {
    this.budget = budget;
    this.shapes = shapes;
    this.functional = functional;
  }

  Constraint build(String text) {
    return atoms.isEmpty() && conditions.size() == 1
        ? new Intension(conditions.get(0))
        : new Global(atoms, conditions, text);
  }

  void require(Expression condition) {
    conditions.add(new Intension(condition).condition());
  }

  void require(Operator operator, Expression... operands) {
    require(Operation.of(operator, operands));
  }

  /** As with a comparison, an operand that divides by zero makes the constraint false. */
  void add(GlobalRelation relation, List<Expression> operands) {
    budget.spend(operands.size());
    List<Expression> total = new ArrayList<>();
    for (Expression operand : operands) {
      Domain.range(operand.range().min(), operand.range().max());
      if (operand.range().partial()) {
        Expression defined = Operation.of(Operator.EQ, operand, operand);
        require(defined);
        total.add(Operation.of(Operator.IF, defined, operand, ZERO));
      } else {
        total.add(operand);
      }
    }
    atoms.add(new Atom(relation, total));
  }

  /**
   * Adds a relation under a condition such as {@code (le,x)}, {@code (in,1..3)} or {@code
   * (notin,{1,5})}.
   */
  void add(
      Function<OperandCondition, GlobalRelation> relation,
      List<Expression> operands,
      String condition) {
    List<String> tuple = condition(condition);
    String operand = tuple.get(1);
    OperandCondition kind = kind(tuple.get(0), List.of(OperandCondition.values()));
    BiConsumer<OperandCondition, List<Expression>> test =
        (c, bounds) -> add(relation.apply(c), join(operands, bounds));
    if (kind != OperandCondition.IN && kind != OperandCondition.NOTIN) {
      test.accept(kind, numeric(List.of(term(operand))));
    } else if (!isSet(operand)) {
      test.accept(kind, constants(Notation.range(operand)));
    } else {
      int[] set =
          members(operand).stream().mapToInt(Notation::integer).sorted().distinct().toArray();
      if (kind == OperandCondition.NOTIN) {
        Arrays.stream(set).forEach(value -> test.accept(OperandCondition.NE, constants(value)));
        test.accept(kind, constants(1, 0));
      } else {
        test.accept(
            kind, set.length == 0 ? constants(1, 0) : constants(set[0], set[set.length - 1]));
        IntStream.range(1, set.length)
            .filter(i -> set[i - 1] + 1 < set[i])
            .forEach(
                i -> test.accept(OperandCondition.NOTIN, constants(set[i - 1] + 1, set[i] - 1)));
      }
    }
  }

  /** Returns what says of an operand that it meets a condition. */
  UnaryOperator<Expression> test(String condition) {
    List<String> tuple = condition(condition);
    String operand = tuple.get(1);
    OperandCondition kind = kind(tuple.get(0), List.of(OperandCondition.values()));
    if (kind != OperandCondition.IN && kind != OperandCondition.NOTIN) {
      Expression other = term(operand);
      return x -> Operation.of(Operator.valueOf(kind.name()), x, other);
    }
    List<String> members = isSet(operand) ? members(operand) : List.of(operand);
    return x ->
        kind == OperandCondition.IN
            ? among(x, members)
            : Operation.of(Operator.NOT, among(x, members));
  }

  /** Says that an operand has one of some values or ranges. */
  Expression among(Expression x, List<String> words) {
    budget.spend(words.size());
    List<Expression> choices = new ArrayList<>();
    List<Expression> singles = new ArrayList<>(List.of(x));
    for (String word : words) {
      if (word.contains("..")) {
        choices.add(
            Operation.of(Operator.BETWEEN, join(List.of(x), constants(Notation.range(word)))));
      } else if (!x.isSymbolic()) {
        singles.add(
            HUGE.matcher(word).matches() ? term(word) : new Constant(Notation.integer(word)));
      } else if (value(word, x) != OUTSIDE) {
        singles.add(term(word));
      }
    }
    if (singles.size() > 1) {
      choices.add(Operation.of(Operator.IN, singles));
    }
    return choices.isEmpty() ? Operation.of(Operator.FALSE) : Operation.of(Operator.OR, choices);
  }

  private List<String> condition(String text) {
    budget.spendOn(text);
    List<List<String>> tuples = Notation.tuples(text);
    if (tuples.size() != 1 || tuples.get(0).size() != 2) {
      throw Notation.malformed(text, "a condition such as (le,3)");
    }
    return tuples.get(0);
  }

  private static boolean isSet(String operand) {
    return operand.matches("(?s)\\{.*}|set\\(.*\\)");
  }

  private static List<String> members(String set) {
    return Notation.arguments(set.substring(set.startsWith("{") ? 1 : 4, set.length() - 1));
  }

  static OperandCondition kind(String name, List<OperandCondition> allowed) {
    List<String> names = allowed.stream().map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    if (!names.contains(name)) {
      throw InputException.unknown("operator", name, names);
    }
    return allowed.get(names.indexOf(name));
  }

  Expression term(String word) {
    budget.spendOn(word);
    return functional.parse(word);
  }

  /** Returns text that is read afresh for each member of a group, and counts it. */
  String text(Element element) {
    budget.spendOn(element.text());
    return element.text();
  }

  List<String> words(Element element) {
    List<String> words = shapes.words(element.text());
    if (words.isEmpty()) {
      throw element.error(
          "<" + element.name() + "> is empty", "Fill it, or remove the constraint.");
    }
    return words;
  }

  List<Expression> terms(Element element) {
    return words(element).stream().map(this::term).toList();
  }

  List<Expression> numbers(Element element) {
    return numeric(terms(element));
  }

  List<Integer> integers(Element element) {
    return words(element).stream().map(Notation::integer).toList();
  }

  List<List<Expression>> matrix(Element element) {
    return shapes.matrix(element.text()).stream()
        .map(row -> row.stream().map(this::term).toList())
        .toList();
  }

  /** Reads a value that an operand is compared with. It need not be in any domain. */
  int value(String word, Expression operand) {
    if (!operand.isSymbolic()) {
      return word.length() > 9 && HUGE.matcher(word).matches() ? OUTSIDE : Notation.integer(word);
    } else if (isStrange(word)) {
      return OUTSIDE;
    } else if (functional.parse(word) instanceof Symbol symbol) {
      return symbol.code();
    }
    throw Notation.malformed(word, "a symbol, which " + operand.text() + " needs");
  }

  /** Tells whether a word is a name that no variable and no domain has. */
  boolean isStrange(String word) {
    return !functional.knows(word) && Declarations.IDENTIFIER.matcher(word).matches();
  }

  /** Reads the values that a constraint passes over, if it has any. */
  List<Integer> exceptions(Element constraint, Expression operand) {
    return constraint.has("except")
        ? shapes.words(constraint.one("except").text()).stream()
            .map(word -> value(word, operand))
            .toList()
        : List.of();
  }

  static List<Expression> numeric(List<Expression> terms) {
    for (Expression term : terms) {
      if (term.isSymbolic()) {
        throw new InputException(
            "'" + term.text() + "' is a symbol, where a number is needed",
            "Use symbols only in intension, extension, instantiation, element, allDifferent and"
                + " allEqual.");
      }
    }
    return terms;
  }

  static <T> List<T> asMany(List<T> items, List<?> others) {
    if (items.size() != others.size()) {
      throw new InputException(
          "a list has " + items.size() + " items, where " + others.size() + " are needed",
          "Make the lengths of the constraint's lists agree.");
    }
    return items;
  }

  static List<Expression> constants(int... values) {
    return Arrays.stream(values).<Expression>mapToObj(Constant::new).toList();
  }

  static List<Expression> join(List<Expression> first, List<Expression> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  static List<Expression> flat(List<List<Expression>> rows) {
    return rows.stream().flatMap(List::stream).toList();
  }

  static List<List<Expression>> columns(List<List<Expression>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
        .toList();
  }
}
