package dev.inquest.csp.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** {@code n in Nurse, d in 1..13 where CONDITION: BODY}, after its {@code forall} or bracket. */
record Loop(Words ranges, Words condition, Words body) {
  /** Reads a loop that fills these words, if they are one. */
  static Optional<Loop> of(Words words) {
    int name = words.after(-1);
    if (!words.at(words.after(name)).matches("(?i)in|∈")) {
      return Optional.empty();
    }
    int colon = words.find(":", 0);
    if (colon == words.size()) {
      return Optional.empty();
    }
    Words head = words.part(0, colon);
    int where = head.find("where", 0);
    return Optional.of(new Loop(head.part(0, where), head.from(where + 1), words.from(colon + 1)));
  }

  /** Reads the loop of a whole rule, with or without brackets around it. */
  static Optional<Loop> ofRule(Words rule) {
    int next = rule.after(0);
    if (!rule.at(0).equalsIgnoreCase("forall")) {
      return Optional.empty();
    }
    if (!rule.at(next).equals("(")) {
      return of(rule.from(next));
    }
    return rule.end(next + 1) == rule.size() - 1
        ? of(rule.part(next + 1, rule.size() - 1))
        : Optional.empty();
  }

  /** Returns this loop as a rule that leaves out some values of its variables. */
  String without(List<Map<String, String>> rounds) {
    StringJoiner kept = new StringJoiner(" & ");
    if (!condition.text().isEmpty()) {
      kept.add("(" + condition.text() + ")");
    }
    for (Map<String, String> round : rounds) {
      StringJoiner equal = new StringJoiner(" & ", "!(", ")");
      round.forEach((name, value) -> equal.add(name + " = " + value));
      kept.add(equal.toString());
    }
    return "forall " + ranges.text() + " where " + kept + ": " + body.text();
  }
}
