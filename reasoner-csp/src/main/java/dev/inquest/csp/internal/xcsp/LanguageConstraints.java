package dev.inquest.csp.internal.xcsp;

import dev.inquest.core.InputException;
import dev.inquest.csp.internal.global.Automaton;
import dev.inquest.csp.internal.global.Extension;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.syntax.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The constraints that list what they allow: tables, automata, clauses and instantiations. */
final class LanguageConstraints {
  private record Key(String text, boolean allowed, List<Boolean> symbolic) {}

  /** The members of a group share one table. */
  private final Map<Key, Extension> tables = new HashMap<>();

  void extension(Element e, OperandReader parts) {
    boolean allowed = !e.has("conflicts");
    e.allow(allowed ? "list supports" : "list conflicts");
    List<Expression> list = parts.terms(e.one("list"));
    Element rows = e.one(allowed ? "supports" : "conflicts");
    try {
      if (list.size() == 1 && !rows.text().isEmpty() && !rows.text().startsWith("(")) {
        Expression listed = parts.among(list.get(0), Notation.words(parts.text(rows)));
        parts.require(allowed ? listed : Operation.of(Operator.NOT, listed));
      } else {
        Key key = new Key(rows.text(), allowed, list.stream().map(Expression::isSymbolic).toList());
        parts.add(
            tables.computeIfAbsent(key, k -> new Extension(rows(k.text(), list, parts), allowed)),
            list);
      }
    } catch (InputException error) {
      throw error.at(rows.source());
    }
  }

  /** Tables make up most of a large file, so they are scanned in place. */
  private static int[][] rows(String text, List<Expression> list, OperandReader parts) {
    List<int[]> rows = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      if (Character.isWhitespace(text.charAt(at))) {
        continue;
      }
      int start = at;
      int close = text.indexOf(')', start);
      int[] row = new int[list.size()];
      for (int i = 0; i < row.length; i++) {
        int end = at + 1;
        while (end < close && text.charAt(end) != ',') {
          end++;
        }
        if (text.charAt(start) != '(' || end > close || (end == close) != (i == row.length - 1)) {
          throw Notation.malformed(
              text.substring(start, close < 0 ? text.length() : close + 1),
              "a tuple of " + row.length + " values");
        }
        char first = text.charAt(at + 1);
        if (end == at + 2 && first >= '0' && first <= '9' && !list.get(i).isSymbolic()) {
          row[i] = first - '0';
        } else {
          String word = text.substring(at + 1, end).strip();
          row[i] = word.equals("*") ? Extension.ANY : parts.value(word, list.get(i));
        }
        at = end;
      }
      rows.add(row);
    }
    return rows.toArray(int[][]::new);
  }

  static void regular(Element e, OperandReader parts) {
    e.allow("list transitions start final");
    String start =
        OperandReader.asMany(Notation.words(e.one("start").text()), List.of("one")).get(0);
    Set<String> accepting = new TreeSet<>(Notation.words(e.one("final").text()));
    parts.add(new Automaton(start, accepting, moves(e, parts)), parts.numbers(e.one("list")));
  }

  static void mdd(Element e, OperandReader parts) {
    e.allow("list transitions");
    Map<String, Map<Integer, Set<String>>> moves = moves(e, parts);
    Set<String> targets =
        moves.values().stream()
            .flatMap(m -> m.values().stream())
            .flatMap(Set::stream)
            .collect(Collectors.toCollection(TreeSet::new));
    List<String> roots = moves.keySet().stream().filter(node -> !targets.contains(node)).toList();
    targets.removeAll(moves.keySet());
    if (roots.size() != 1 || targets.size() != 1) {
      throw e.error(
          "the diagram has the roots " + roots + " and the terminals " + targets,
          "Give it one of each.");
    }
    parts.add(new Automaton(roots.get(0), targets, moves), parts.numbers(e.one("list")));
  }

  private static Map<String, Map<Integer, Set<String>>> moves(Element e, OperandReader parts) {
    Map<String, Map<Integer, Set<String>>> moves = new TreeMap<>();
    for (List<String> move : Notation.tuples(parts.text(e.one("transitions")))) {
      if (move.size() != 3) {
        throw Notation.malformed(
            "(" + String.join(",", move) + ")", "a transition such as (a,1,b)");
      }
      moves
          .computeIfAbsent(move.get(0), k -> new TreeMap<>())
          .computeIfAbsent(Notation.integer(move.get(1)), k -> new TreeSet<>())
          .add(move.get(2));
    }
    return moves;
  }

  static void instantiation(Element e, OperandReader parts) {
    e.allow("list values");
    List<Expression> list = parts.terms(e.one("list"));
    List<String> values = OperandReader.asMany(parts.words(e.one("values")), list);
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).isSymbolic() && parts.isStrange(values.get(i))) {
        parts.require(Operator.FALSE);
      } else if (!values.get(i).equals("*")) {
        parts.require(Operator.EQ, list.get(i), parts.term(values.get(i)));
      }
    }
  }

  static void clause(Element e, OperandReader parts) {
    e.allow("list");
    parts.require(Operation.of(Operator.OR, parts.terms(e.oneOrSelf("list"))));
  }
}
