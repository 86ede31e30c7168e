package dev.inquest.csp.internal.xcsp;

import dev.inquest.csp.internal.global.Aggregate;
import dev.inquest.csp.internal.global.Bin;
import dev.inquest.csp.internal.global.Bounded;
import dev.inquest.csp.internal.global.Circuit;
import dev.inquest.csp.internal.global.Cumulative;
import dev.inquest.csp.internal.global.NoOverlap;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The constraints of packing, scheduling and routing. */
final class PackingConstraints {
  private PackingConstraints() {}

  static void noOverlap(Element e, OperandReader parts) {
    e.allow("@zeroIgnored origins lengths");
    boolean flat = !e.one("lengths").text().startsWith("(");
    List<List<Expression>> origins = boxes(e.one("origins"), flat, parts);
    List<List<Expression>> lengths =
        OperandReader.asMany(boxes(e.one("lengths"), flat, parts), origins);
    parts.add(
        new NoOverlap(
            OperandReader.asMany(lengths.get(0), origins.get(0)).size(),
            e.flag("zeroIgnored", true)),
        OperandReader.numeric(
            OperandReader.join(OperandReader.flat(origins), OperandReader.flat(lengths))));
  }

  private static List<List<Expression>> boxes(Element e, boolean flat, OperandReader parts) {
    return flat ? parts.terms(e).stream().map(x -> List.of(x)).toList() : parts.matrix(e);
  }

  static void cumulative(Element e, OperandReader parts) {
    e.allow("origins lengths ends heights condition");
    List<Expression> origins = parts.numbers(e.one("origins"));
    List<Expression> lengths = OperandReader.asMany(parts.numbers(e.one("lengths")), origins);
    List<Expression> heights = OperandReader.asMany(parts.numbers(e.one("heights")), origins);
    String condition = e.one("condition").text();
    if (!condition.matches("(?s)\\(\\s*l[et]\\s*,.*")) {
      throw e.unsupported("<cumulative> with a condition other than le or lt");
    }
    parts.add(
        c -> new Cumulative(origins.size(), c),
        OperandReader.flat(List.of(origins, lengths, heights)),
        condition);
    if (e.has("ends")) {
      List<Expression> ends = OperandReader.asMany(parts.numbers(e.one("ends")), origins);
      for (int i = 0; i < ends.size(); i++) {
        parts.require(
            Operator.EQ, Operation.of(Operator.ADD, origins.get(i), lengths.get(i)), ends.get(i));
      }
    }
  }

  static void binPacking(Element e, OperandReader parts) {
    String form =
        Stream.of("limits", "loads", "conditions").filter(e::has).findFirst().orElse("condition");
    e.allow("list sizes conditions@startIndex " + form);
    List<Expression> items = parts.numbers(e.one("list"));
    List<Integer> sizes = OperandReader.asMany(parts.integers(e.one("sizes")), items);
    Element bins = e.one(form);
    if (form.equals("condition")) {
      usedBins(items, sizes, bins.text(), parts);
      return;
    }
    List<String> conditions =
        form.equals("conditions")
            ? Notation.tuples(bins.text()).stream()
                .map(t -> "(" + String.join(",", t) + ")")
                .toList()
            : parts.words(bins).stream()
                .map(w -> (form.equals("limits") ? "(le," : "(eq,") + w + ")")
                .toList();
    Notation.limited((long) conditions.size() * items.size(), "<binPacking>");
    int start = bins.number("startIndex", 0);
    for (int i = 0; i < conditions.size(); i++) {
      int bin = start + i;
      parts.add(c -> new Bin(bin, sizes, c, false), items, conditions.get(i));
    }
  }

  /** Goes through the bins or, where they are more, through the bin of each item. */
  private static void usedBins(
      List<Expression> items, List<Integer> sizes, String condition, OperandReader parts) {
    long first = items.stream().mapToLong(x -> x.range().min()).min().orElseThrow();
    long last = items.stream().mapToLong(x -> x.range().max()).max().orElseThrow();
    Notation.limited(Math.min(last - first, items.size()) * items.size(), "<binPacking>");
    if (last - first <= items.size()) {
      LongStream.rangeClosed(first, last)
          .forEach(bin -> parts.add(c -> new Bin((int) bin, sizes, c, true), items, condition));
      return;
    }
    List<Expression> weights =
        OperandReader.constants(sizes.stream().mapToInt(size -> size).toArray());
    for (Expression item : items) {
      parts.require(Operator.EQ, item, item);
      List<Expression> together =
          items.stream().map(x -> Operation.of(Operator.EQ, x, item)).toList();
      parts.add(
          c -> new Bounded(new Aggregate.Sum(), c),
          OperandReader.join(together, weights),
          condition);
    }
  }

  static void circuit(Element e, OperandReader parts) {
    e.allow("list list@startIndex size");
    Element list = e.oneOrSelf("list");
    List<Expression> size = e.has("size") ? List.of(parts.term(e.one("size").text())) : List.of();
    parts.add(
        new Circuit(list.number("startIndex", 0), e.has("size")),
        OperandReader.numeric(OperandReader.join(parts.terms(list), size)));
  }
}
