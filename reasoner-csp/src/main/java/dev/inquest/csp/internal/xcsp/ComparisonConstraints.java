package dev.inquest.csp.internal.xcsp;

import dev.inquest.csp.internal.global.Aggregate;
import dev.inquest.csp.internal.global.Bounded;
import dev.inquest.csp.internal.global.Channel;
import dev.inquest.csp.internal.global.Distinct;
import dev.inquest.csp.internal.global.Indicator;
import dev.inquest.csp.internal.global.Lex;
import dev.inquest.csp.internal.global.OperandCondition;
import dev.inquest.csp.internal.global.Precedence;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The constraints that compare their operands with each other. */
final class ComparisonConstraints {
  private ComparisonConstraints() {}

  static void allDifferent(Element e, OperandReader parts) {
    e.allow(e.has("matrix") ? "matrix except" : "list except");
    if (e.all("list").size() > 1) {
      List<List<Expression>> lists = lists(e, parts);
      List<Expression> first = lists.get(0);
      OperandReader.columns(lists).forEach(ComparisonConstraints::checkComparable);
      List<List<Integer>> except = new ArrayList<>();
      for (List<String> tuple : Notation.tuples(e.has("except") ? e.one("except").text() : "")) {
        OperandReader.asMany(tuple, first);
        except.add(
            IntStream.range(0, first.size())
                .mapToObj(i -> parts.value(tuple.get(i), first.get(i)))
                .toList());
      }
      parts.add(new Distinct(first.size(), except), OperandReader.flat(lists));
      return;
    }
    List<List<Expression>> lines = new ArrayList<>();
    if (e.has("matrix")) {
      lines.addAll(parts.matrix(e.one("matrix")));
      lines.addAll(OperandReader.columns(lines));
    } else {
      lines.add(parts.terms(e.oneOrSelf("list")));
    }
    for (List<Expression> line : lines) {
      checkComparable(line);
      parts.add(
          new Distinct(1, parts.exceptions(e, line.get(0)).stream().map(v -> List.of(v)).toList()),
          line);
    }
  }

  /** An operation refuses to compare symbols with numbers. */
  private static void checkComparable(List<Expression> line) {
    Operation.of(Operator.ALL_EQUAL, line);
  }

  static void allEqual(Element e, OperandReader parts) {
    if (e.all("list").size() > 1) {
      e.allow("list");
      OperandReader.columns(lists(e, parts)).forEach(column -> equal(column, parts));
      return;
    }
    e.allow("list except");
    List<Expression> list = parts.terms(e.oneOrSelf("list"));
    List<Integer> except = parts.exceptions(e, list.get(0));
    if (except.isEmpty()) {
      equal(list, parts);
    } else {
      checkComparable(list);
      parts.add(
          new Bounded(new Aggregate.Values(except), OperandCondition.LE),
          OperandReader.join(list, List.of(OperandReader.ONE)));
    }
  }

  private static void equal(List<Expression> list, OperandReader parts) {
    list.stream()
        .skip(list.size() > 1 ? 1 : 0)
        .forEach(item -> parts.require(Operator.EQ, list.get(0), item));
  }

  static void ordered(Element e, OperandReader parts) {
    e.allow("list lengths operator");
    List<Expression> list = parts.numbers(e.one("list"));
    List<Expression> lengths =
        e.has("lengths")
            ? OperandReader.asMany(parts.numbers(e.one("lengths")), list.subList(1, list.size()))
            : List.of();
    Operator operator = Operator.valueOf(order(e).name());
    for (int i = 0; i + 1 < list.size(); i++) {
      Expression left =
          lengths.isEmpty() ? list.get(i) : Operation.of(Operator.ADD, list.get(i), lengths.get(i));
      parts.require(operator, left, list.get(i + 1));
    }
  }

  static void lex(Element e, OperandReader parts) {
    e.allow(e.has("matrix") ? "matrix operator" : "list operator");
    if (e.has("matrix")) {
      List<List<Expression>> rows = parts.matrix(e.one("matrix"));
      chain(rows, order(e), parts);
      chain(OperandReader.columns(rows), order(e), parts);
    } else if (e.all("list").size() > 1) {
      chain(lists(e, parts), order(e), parts);
    } else {
      throw e.error("<lex> has nothing to compare", "Give it a matrix, or at least two lists.");
    }
  }

  private static void chain(
      List<List<Expression>> lists, OperandCondition order, OperandReader parts) {
    int down = order == OperandCondition.GE || order == OperandCondition.GT ? 1 : 0;
    for (int i = 0; i + 1 < lists.size(); i++) {
      parts.add(
          new Lex(order == OperandCondition.LT || order == OperandCondition.GT),
          OperandReader.numeric(OperandReader.join(lists.get(i + down), lists.get(i + 1 - down))));
    }
  }

  private static OperandCondition order(Element e) {
    return OperandReader.kind(
        e.one("operator").text(),
        List.of(
            OperandCondition.LT, OperandCondition.LE, OperandCondition.GE, OperandCondition.GT));
  }

  private static List<List<Expression>> lists(Element e, OperandReader parts) {
    List<List<Expression>> lists = e.all("list").stream().map(parts::terms).toList();
    lists.forEach(list -> OperandReader.asMany(list, lists.get(0)));
    return lists;
  }

  static void precedence(Element e, OperandReader parts) {
    e.allow("list values values@covered");
    List<Expression> list = parts.numbers(e.oneOrSelf("list"));
    List<Integer> values = e.has("values") ? parts.integers(e.one("values")) : allValues(list);
    Notation.limited((long) values.size() * list.size(), "<precedence>");
    if (Set.copyOf(values).size() < values.size()) {
      throw e.error("<precedence> has a value twice", "Name each value once.");
    }
    for (int i = 0; i + 1 < values.size(); i++) {
      parts.add(new Precedence(values.get(i), values.get(i + 1)), list);
    }
    if (e.has("values") && e.one("values").flag("covered", false)) {
      parts.add(
          new Bounded(new Aggregate.Count(list.size()), OperandCondition.GE),
          OperandReader.join(list, OperandReader.constants(values.get(values.size() - 1), 1)));
    }
  }

  private static List<Integer> allValues(List<Expression> list) {
    Set<Domain> domains = new HashSet<>();
    for (Expression item : list) {
      if (!(item instanceof Variable variable)) {
        throw Notation.malformed(
            item.text(), "a variable, which <precedence> without <values> needs");
      }
      domains.add(variable.domain());
    }
    Notation.limited(domains.stream().mapToLong(Domain::size).sum(), "<precedence>");
    return domains.stream().flatMapToInt(Domain::values).sorted().distinct().boxed().toList();
  }

  static void channel(Element e, OperandReader parts) {
    e.allow("list list@startIndex value");
    List<Element> lists =
        e.all("list").size() == 2 && !e.has("value") ? e.all("list") : List.of(e.oneOrSelf("list"));
    Element other = lists.get(lists.size() - 1);
    List<Expression> first = parts.numbers(lists.get(0));
    List<Expression> second = parts.numbers(other);
    int start = lists.get(0).number("startIndex", 0);
    if (e.has("value")) {
      parts.add(
          new Indicator(start),
          OperandReader.join(
              first, OperandReader.numeric(List.of(parts.term(e.one("value").text())))));
    } else if (first.size() > second.size()) {
      throw e.error("the first list of <channel> is longer than the second", "Swap the two lists.");
    } else {
      parts.add(
          new Channel(first.size(), start, other.number("startIndex", 0)),
          OperandReader.join(first, second));
    }
  }
}
