package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a DIMACS file in one pass. */
final class CnfReader {
  private static final char END_OF_FILE = 0x1A;
  private static final String HEADER_FORM =
      "Write it as 'p cnf VARIABLES CLAUSES', with two counts.";

  /** FeatureIDE marks the number of a helper variable with a dollar sign. */
  private static final Pattern NAME = Pattern.compile("([1-9]\\d{0,8})\\$?\\h+(.+)");

  private final Input input;
  private final ReadContext context;
  private final Tokens tokens;
  private final List<Cnf.Clause> clauses = new ArrayList<>();
  private final SortedMap<Integer, Cnf.Name> names = new TreeMap<>();
  private Cnf.@Nullable Header header;
  private int highest;
  private int lastNumberLine;

  // The clause that is being read.
  private int[] literals = new int[16];
  private int size;
  private int line;
  private int from;
  private int to;

  private CnfReader(Input input, ReadContext context) {
    this.input = input;
    this.context = context;
    tokens = new Tokens(input, input.text());
  }

  static Cnf read(Input input, ReadContext context) {
    return new CnfReader(input, context).read();
  }

  private Cnf read() {
    while (tokens.next() && tokens.first() != '%' && tokens.first() != END_OF_FILE) {
      switch (tokens.first()) {
        case 'c', 'C' -> comment();
        case 'p', 'P' -> header();
        default -> literal();
      }
    }
    int end = tokens.from();
    if (size > 0) {
      context.warn(input.line(line), "The last clause does not end in 0. Is the file cut short?");
      endClause(false);
    }
    if (header == null && clauses.isEmpty()) {
      throw new InputException(
          input.line(tokens.line()),
          end == 0 && !tokens.next() ? "the file is empty" : "found no header and no clause",
          "A DIMACS file has a line 'p cnf VARIABLES CLAUSES', and then clauses such as '1 -2 0'.");
    }
    trailer();
    checkCounts();
    return new Cnf(header, clauses, names, highest, end);
  }

  private void comment() {
    boolean plain = tokens.to() - tokens.from() == 1;
    if (!plain && size == 0 && clauseOnThisLine()) {
      throw tokens.error("unexpected text after a clause", "Start a comment with 'c' and a space.");
    }
    if (size > 0 && clauseOnThisLine()) {
      throw tokens.error("unexpected text inside a clause", "End the clause with 0 first.");
    }
    Matcher name = NAME.matcher(tokens.restOfLine());
    if (plain && !clauseOnThisLine() && name.matches()) {
      names.putIfAbsent(
          Integer.parseInt(name.group(1)), new Cnf.Name(name.group(2), tokens.line()));
    }
  }

  private boolean clauseOnThisLine() {
    return lastNumberLine == tokens.line();
  }

  private void header() {
    int start = tokens.from();
    if (!tokens.word().equalsIgnoreCase("p") || !tokens.nextInLine()) {
      throw tokens.error("the header is malformed", HEADER_FORM);
    }
    if (header != null || size > 0 || !clauses.isEmpty()) {
      throw tokens.error(
          header != null ? "a second header" : "the header comes after a clause",
          "Keep one header, before all clauses.");
    }
    if (!tokens.word().equalsIgnoreCase("cnf")) {
      throw tokens.error("the header is not that of plain CNF", HEADER_FORM);
    }
    header = new Cnf.Header(tokens.line(), start, count(), count());
    if (tokens.nextInLine()) {
      if (!tokens.word().equalsIgnoreCase("c")) {
        throw tokens.error("the header goes on after its two counts", HEADER_FORM);
      }
      tokens.restOfLine();
    }
  }

  private Cnf.Count count() {
    if (!tokens.nextInLine() || !tokens.word().chars().allMatch(Character::isDigit)) {
      throw tokens.error("the header lacks a count", HEADER_FORM);
    }
    return new Cnf.Count(tokens.integer(), tokens.from(), tokens.to());
  }

  private void literal() {
    int literal = tokens.integer();
    if (size == 0) {
      line = tokens.line();
      from = tokens.from();
    }
    to = tokens.to();
    lastNumberLine = tokens.line();
    if (literal == 0) {
      endClause(true);
      return;
    }
    if (size == literals.length) {
      literals = Arrays.copyOf(literals, 2 * size);
    }
    literals[size++] = literal;
    highest = Math.max(highest, Math.abs(literal));
  }

  private void endClause(boolean closed) {
    String id = Integer.toString(clauses.size() + 1);
    clauses.add(new Cnf.Clause(id, Arrays.copyOf(literals, size), line, from, to, closed));
    size = 0;
  }

  private void trailer() {
    while (tokens.next()) {
      if (!tokens.word().equals("0") && tokens.first() != END_OF_FILE) {
        context.warn(
            input.line(tokens.line()), "A '%' has ended the file, so the rest is not read.");
        return;
      }
    }
  }

  private void checkCounts() {
    if (header == null) {
      context.warn(
          input.line(clauses.get(0).line), "The header 'p cnf VARIABLES CLAUSES' is missing.");
      return;
    }
    Source source = input.line(header.line());
    int announced = header.clauses().value();
    if (announced != clauses.size()) {
      context.warn(
          source,
          "The header counts " + announced + " clauses, but the file has " + clauses.size() + ".");
    }
    int variables = header.variables().value();
    if (variables < highest) {
      context.warn(
          source,
          "The header counts "
              + variables
              + " variables, but a clause has number "
              + highest
              + ".");
    }
  }
}
