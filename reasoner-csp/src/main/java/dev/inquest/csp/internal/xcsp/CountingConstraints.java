package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.global.Aggregate;
import dev.inquest.csp.internal.global.Bounded;
import dev.inquest.csp.internal.global.GlobalRelation;
import dev.inquest.csp.internal.global.Lookup;
import dev.inquest.csp.internal.global.OperandCondition;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Range;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The constraints that put a condition on a number that they compute. */
final class CountingConstraints {
  private CountingConstraints() {}

  private static void bound(
      Aggregate aggregate, List<Expression> operands, Element condition, OperandReader parts) {
    parts.add(c -> new Bounded(aggregate, c), operands, condition.text());
  }

  static void sum(Element e, OperandReader parts) {
    e.allow("list coeffs condition");
    List<Expression> list = parts.numbers(e.one("list"));
    weighted(
        list,
        e.has("coeffs")
            ? parts.numbers(e.one("coeffs"))
            : Collections.nCopies(list.size(), OperandReader.ONE),
        e.one("condition"),
        parts);
  }

  private static void weighted(
      List<Expression> list, List<Expression> weights, Element condition, OperandReader parts) {
    OperandReader.asMany(weights, list);
    Range range =
        Operation.of(
                Operator.SUM,
                IntStream.range(0, list.size())
                    .mapToObj(
                        i ->
                            Operation.of(
                                Operator.ABS,
                                Operation.of(Operator.MUL, list.get(i), weights.get(i))))
                    .toList())
            .range();
    if (range.max() > Domain.LARGEST) {
      throw new InputException(
          "the sum can reach " + range.max() + ", past the solver's range",
          "Narrow the domains or scale the coefficients, so that it stays within ±"
              + Domain.LARGEST
              + ".");
    }
    bound(new Aggregate.Sum(), OperandReader.join(list, weights), condition, parts);
  }

  static void knapsack(Element e, OperandReader parts) {
    e.allow("list weights profits condition");
    List<Expression> list = parts.numbers(e.one("list"));
    List<Element> conditions =
        OperandReader.asMany(e.all("condition"), List.of("weights", "profits"));
    weighted(list, parts.numbers(e.one("weights")), conditions.get(0), parts);
    weighted(list, parts.numbers(e.one("profits")), conditions.get(1), parts);
  }

  static void count(Element e, OperandReader parts) {
    e.allow("list values condition");
    List<Expression> list = parts.numbers(e.one("list"));
    bound(
        new Aggregate.Count(list.size()),
        OperandReader.join(list, parts.numbers(e.one("values"))),
        e.one("condition"),
        parts);
  }

  static void nValues(Element e, OperandReader parts) {
    e.allow("list except condition");
    List<Expression> list = parts.numbers(e.one("list"));
    bound(new Aggregate.Values(parts.exceptions(e, list.get(0))), list, e.one("condition"), parts);
  }

  static void extreme(Element e, OperandReader parts) {
    e.allow("list condition");
    bound(
        new Aggregate.Extreme(e.name().equals("maximum")),
        parts.numbers(e.one("list")),
        e.one("condition"),
        parts);
  }

  static void cardinality(Element e, OperandReader parts) {
    e.allow("list values values@closed occurs");
    List<Expression> list = parts.numbers(e.one("list"));
    List<Expression> values = parts.numbers(e.one("values"));
    List<String> occurs = OperandReader.asMany(parts.words(e.one("occurs")), values);
    Notation.limited((long) values.size() * list.size(), "<cardinality>");
    Function<OperandCondition, GlobalRelation> count =
        c -> new Bounded(new Aggregate.Count(list.size()), c);
    for (int i = 0; i < values.size(); i++) {
      parts.add(
          count,
          OperandReader.join(list, List.of(values.get(i))),
          (occurs.get(i).contains("..") ? "(in," : "(eq,") + occurs.get(i) + ")");
    }
    if (e.one("values").flag("closed", false)) {
      parts.add(count, OperandReader.join(list, values), "(eq," + list.size() + ")");
    }
  }

  static void element(Element e, OperandReader parts) {
    boolean matrix = e.has("matrix");
    e.allow(
        (matrix ? "matrix matrix@startRowIndex matrix@startColIndex" : "list list@startIndex")
            + (e.has("value") ? " value" : " condition")
            + " index index@rank");
    String condition =
        e.has("value") ? "(eq," + e.one("value").text() + ")" : e.one("condition").text();
    Element cells = e.one(matrix ? "matrix" : "list");
    List<List<Expression>> rows = matrix ? parts.matrix(cells) : List.of(parts.terms(cells));
    List<Expression> list = OperandReader.flat(rows);
    boolean symbolic = list.get(0).isSymbolic();
    if (!e.has("index")) {
      if (e.has("value") && !symbolic) {
        parts.add(
            new Bounded(new Aggregate.Count(list.size()), OperandCondition.GE),
            OperandReader.numeric(
                OperandReader.join(
                    list, List.of(parts.term(e.one("value").text()), OperandReader.ONE))));
      } else {
        parts.require(Operation.of(Operator.OR, list.stream().map(parts.test(condition)).toList()));
      }
      return;
    }
    String rank = e.one("index").attribute("rank", "any");
    if (!(matrix ? List.of("any") : List.of("any", "first", "last")).contains(rank)) {
      throw e.unsupported("<element> on a " + cells.name() + " with rank '" + rank + "'");
    }
    List<Integer> sizes = matrix ? List.of(rows.size(), rows.get(0).size()) : List.of(list.size());
    List<Integer> starts =
        matrix
            ? List.of(cells.number("startRowIndex", 0), cells.number("startColIndex", 0))
            : List.of(cells.number("startIndex", 0));
    List<Expression> indices = OperandReader.asMany(parts.numbers(e.one("index")), sizes);
    if (symbolic) {
      List<Expression> meets = list.stream().map(parts.test(condition)).toList();
      parts.add(c -> new Lookup(sizes, starts, c), OperandReader.join(meets, indices), "(eq,1)");
    } else {
      parts.add(
          c -> new Lookup(sizes, starts, c),
          OperandReader.join(OperandReader.numeric(list), indices),
          condition);
    }
    if (!rank.equals("any")) {
      UnaryOperator<Expression> meets = parts.test(condition);
      Operator reached = rank.equals("first") ? Operator.LE : Operator.GE;
      for (int i = 0; i < list.size(); i++) {
        parts.require(
            Operator.IMP,
            meets.apply(list.get(i)),
            Operation.of(reached, indices.get(0), new Constant(starts.get(0) + i)));
      }
    }
  }
}
