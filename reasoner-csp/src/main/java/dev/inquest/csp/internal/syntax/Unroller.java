package dev.inquest.csp.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.core.Unfolding;
import dev.inquest.csp.internal.model.CspNames;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Writes out the loops, named sets and computed indices of one line, in the plain syntax. */
final class Unroller {
  private static final int MOST_INSTANCES = 100_000;
  private static final int MOST_WORDS = 20_000_000;
  private static final Pattern PLAIN_INDEX = Pattern.compile("\\w+");

  private final CspSyntax syntax;
  private long words;
  private int depth;

  Unroller(CspSyntax syntax) {
    this.syntax = syntax;
  }

  /** Returns the instances of a rule that is one {@code forall}, if it has any. */
  Optional<Unfolding> unfold(String rule) {
    Loop loop = Loop.ofRule(Words.of(rule)).orElse(null);
    if (loop == null) {
      return Optional.empty();
    }
    Map<String, Map<String, String>> rounds = new LinkedHashMap<>();
    Map<String, String> instances = new LinkedHashMap<>();
    for (Map<String, String> round : rounds(loop)) {
      if (rounds.size() == MOST_INSTANCES) {
        throw tooLarge(MOST_INSTANCES, "instances");
      }
      String index = String.join(",", round.values()).replaceAll("[()\"]", "");
      // Quoted symbols can differ in nothing but the signs that an index drops.
      while (rounds.containsKey(index)) {
        index += "-" + (rounds.size() + 1);
      }
      Words body = loop.body().with(round);
      // Counts the instance against the limit, which it would meet only when it is parsed.
      unroll(body);
      rounds.put(index, round);
      instances.put(index, withIndices(body));
    }
    return instances.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Unfolding() {
              @Override
              public Map<String, String> instances() {
                return instances;
              }

              @Override
              public String without(Set<String> indices) {
                return loop.without(
                    rounds.entrySet().stream()
                        .filter(round -> indices.contains(round.getKey()))
                        .map(Map.Entry::getValue)
                        .toList());
              }
            });
  }

  String unroll(Words line) {
    spend(line.size());
    if (++depth > Operation.DEEPEST) {
      throw Operation.tooDeep();
    }
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < line.size()) {
      String word = line.at(at);
      int next = line.after(at);
      boolean called = line.at(next).equals("(") && Character.isLetter(word.charAt(0));
      Loop loop = null;
      int end = at;
      if ((called || word.matches("(?i)forall|exists"))
          && line.at(line.after(called ? line.after(next) : next)).matches("(?i)in|∈")) {
        end = line.end(called ? next + 1 : next);
        loop = Loop.of(line.part(called ? next + 1 : next, end)).orElse(null);
      }
      if (loop != null) {
        if (called && end == line.size()) {
          throw unclosed(word + "(");
        }
        text.append(joined(word, loop));
        at = called ? end + 1 : end;
      } else if (word.equals("[")) {
        end = line.end(at + 1);
        if (!line.at(end).equals("]")) {
          throw unclosed("[");
        }
        line.part(at + 1, end)
            .list()
            .forEach(index -> text.append('[').append(index(index)).append(']'));
        at = end + 1;
      } else {
        String meaning = syntax.definition(word).orElse(null);
        if (meaning != null && meaning.contains("..") && isInTerm(line, at)) {
          // Put in as text, D + 1 would move only the last number of the range.
          throw new InputException(
              "'" + word + "' is a set, and cannot be computed with",
              "Write the range with its own ends, as in 2..Last + 1.");
        }
        text.append(meaning == null ? word : meaning);
        at++;
      }
    }
    depth--;
    return text.toString();
  }

  private static boolean isInTerm(Words line, int at) {
    int next = line.after(at);
    return line.part(Math.max(0, at - 2), at).text().matches(".*[-+*/%]")
        || (line.at(next).matches("[-+*/%]") && !line.at(next + 1).equals(">"));
  }

  private String joined(String function, Loop loop) {
    List<String> operands =
        rounds(loop).stream().map(round -> unroll(loop.body().with(round)).strip()).toList();
    return switch (function.toLowerCase(Locale.ROOT)) {
      case "forall" -> operands.isEmpty() ? "true" : "((" + String.join(") & (", operands) + "))";
      case "exists" -> operands.isEmpty() ? "false" : "((" + String.join(") | (", operands) + "))";
      case "sum" -> operands.isEmpty() ? "0" : "sum(" + String.join(", ", operands) + ")";
      case "alldifferent", "allequal" ->
          operands.isEmpty() ? "true" : function + "(" + String.join(", ", operands) + ")";
      default -> function + "(" + String.join(", ", operands) + ")";
    };
  }

  /** Returns the values of a loop's variables in each round. */
  private List<Map<String, String>> rounds(Loop loop) {
    List<Map<String, String>> rounds = List.of(Map.of());
    for (Words range : loop.ranges().list()) {
      int first = range.after(-1);
      String name = range.at(first);
      if (!CspNames.typed(name).equals(name) || !range.at(range.after(first)).matches("(?i)in|∈")) {
        throw new InputException(
            "'" + Notation.shorten(range.text(), 40) + "' is no range of a loop",
            "Write it as in: forall n in Nurse, d in 1..7: …");
      }
      if (syntax.find(name).isPresent()
          || syntax.definition(name).isPresent()
          || rounds.stream().anyMatch(round -> round.containsKey(name))) {
        throw new InputException(
            "the loop's variable '" + name + "' is already a name", "Give it another name.");
      }
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> round : rounds) {
        for (String value : values(range.from(range.after(first) + 1).with(round))) {
          spend(4L * (round.size() + 1));
          Map<String, String> more = new LinkedHashMap<>(round);
          more.put(name, value.startsWith("-") ? "(" + value + ")" : value);
          longer.add(more);
        }
      }
      rounds = longer;
    }
    return loop.condition().text().isEmpty()
        ? rounds
        : rounds.stream()
            .filter(round -> fixed(loop.condition().with(round)).holds(none -> 0))
            .toList();
  }

  /** Returns the members of a range, of a list in braces, or of a named set. */
  List<String> values(Words set) {
    Words plain = Words.of(unroll(set).strip());
    boolean listed = plain.at(0).equals("{") && plain.end(1) == plain.size() - 1;
    Set<String> values = new LinkedHashSet<>();
    for (Words item : listed ? plain.part(1, plain.size() - 1).list() : List.of(plain)) {
      int dots = item.find("..", 0);
      if (dots < item.size()) {
        long first = fixed(item.part(0, dots)).value(none -> 0);
        long last = fixed(item.from(dots + 1)).value(none -> 0);
        Notation.limited(last - first + 1 + values.size(), item.text());
        LongStream.rangeClosed(first, last).forEach(value -> values.add(Long.toString(value)));
      } else if (!listed) {
        throw new InputException(
            "'" + Notation.shorten(item.text(), 40) + "' is no set",
            "Write a range such as 1..7, a list such as {early, late}, or the name of a set from"
                + " [variables].");
      } else if (!item.text().isEmpty()) {
        values.add(value(item));
      }
    }
    spend(values.size());
    return List.copyOf(values);
  }

  String value(Words term) {
    Expression value = fixed(term);
    return value instanceof Symbol symbol
        ? CspNames.typed(symbol.name())
        : Long.toString(value.value(none -> 0));
  }

  /** A lone word is part of the name, as in late[tue], even if it is no symbol. */
  private String index(Words index) {
    String text = index.text();
    return PLAIN_INDEX.matcher(text).matches() && syntax.definition(text).isEmpty()
        ? text
        : value(index);
  }

  private Expression fixed(Words term) {
    Expression value = syntax.expression(unroll(term));
    if (!value.variables().isEmpty() || value.value(none -> 0) == Expression.UNDEFINED) {
      throw new InputException(
          "'" + Notation.shorten(term.text(), 40) + "' has no fixed value",
          "An index, a range and a 'where' may use numbers, symbols and the variables of loops.");
    }
    return value;
  }

  /** Works out the indices that need no inner loop, so that an instance reads s[ana][3]. */
  private String withIndices(Words body) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < body.size()) {
      int end = body.at(at).equals("[") ? body.end(at + 1) : at;
      if (end == at) {
        text.append(body.at(at));
      } else {
        for (Words index : body.part(at + 1, end).list()) {
          text.append('[')
              .append(index.text().matches("[^\\p{L}_/%]*") ? index(index) : index.text())
              .append(']');
        }
      }
      at = end + 1;
    }
    return text.toString().strip();
  }

  private void spend(long more) {
    words += more;
    if (words > MOST_WORDS) {
      throw tooLarge(MOST_WORDS, "words");
    }
  }

  private static InputException unclosed(String opening) {
    return new InputException("'" + opening + "' is not closed", "Add the closing bracket.");
  }

  private static InputException tooLarge(int most, String what) {
    return new InputException(
        String.format(Locale.ROOT, "the line stands for more than %,d %s", most, what),
        "Debug a smaller instance of the model, or split the rule.");
  }
}
