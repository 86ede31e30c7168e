package dev.inquest.sat.internal.dimacs;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the group or weight that starts a clause, and gives the clause its id. */
final class ClauseLabels {
  private static final Pattern GROUP = Pattern.compile("\\{(\\d{1,9})}");

  private final DimacsTokens tokens;
  private final Map<String, BigDecimal> weights = new HashMap<>();
  private int hard;
  private int soft;
  private int highestGroup;

  ClauseLabels(DimacsTokens tokens) {
    this.tokens = tokens;
  }

  /** Looks at the first word of a clause. */
  Cnf.Label read(CnfDialect dialect, @Nullable BigDecimal top) {
    return switch (dialect) {
      case PLAIN -> plain();
      case GROUP -> group();
      case WEIGHTED -> weighted(top);
    };
  }

  int highestGroup() {
    return highestGroup;
  }

  private Cnf.Label plain() {
    if (tokens.first() == '{' || (tokens.first() == 'h' && tokens.word().equals("h"))) {
      String other = tokens.first() == '{' ? "gcnf" : "wcnf";
      throw tokens.error(
          "a clause of plain CNF cannot start with " + tokens.shown(),
          "Put '"
              + other
              + "' in the header or, if there is none, end the file's name in ."
              + other
              + ".");
    }
    return soft(BigDecimal.ONE);
  }

  private Cnf.Label group() {
    Matcher group = GROUP.matcher(tokens.word());
    if (!group.matches()) {
      throw tokens.error(
          "expected a group, but found " + tokens.shown(),
          "Start each clause with its group and a space, as in '{1} 1 -2 0'. Group 0 is trusted.");
    }
    int number = Integer.parseInt(group.group(1));
    highestGroup = Math.max(highestGroup, number);
    return number == 0 ? hard() : new Cnf.Label(Integer.toString(number), BigDecimal.ONE);
  }

  private Cnf.Label weighted(@Nullable BigDecimal top) {
    String word = tokens.word();
    if (word.equalsIgnoreCase("h")) {
      return hard();
    }
    BigDecimal weight = weights.computeIfAbsent(word, unused -> weight());
    return top != null && weight.compareTo(top) >= 0 ? hard() : soft(weight);
  }

  private BigDecimal weight() {
    return tokens
        .amount()
        .orElseThrow(
            () ->
                tokens.error(
                    "expected a weight, but found " + tokens.shown(),
                    "Start each clause with a weight of 0 or more, as in '5 1 -2 0', or with 'h' if"
                        + " it is hard."));
  }

  private Cnf.Label hard() {
    return new Cnf.Label("h" + ++hard, null);
  }

  private Cnf.Label soft(BigDecimal weight) {
    return new Cnf.Label(Integer.toString(++soft), weight);
  }
}
