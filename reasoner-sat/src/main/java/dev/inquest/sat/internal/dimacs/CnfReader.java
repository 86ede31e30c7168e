package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.InputException;
import dev.inquest.core.Source;
import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.internal.syntax.PseudoBoolean;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a DIMACS file in one pass. */
final class CnfReader {
  /** People delete a few clauses by hand and leave the header, but not so many. */
  private static final int CUT_SHORT = 100;

  private static final char END_OF_FILE = 0x1A;

  /** FeatureIDE marks the number of a helper variable with a dollar sign. */
  private static final Pattern NAME = Pattern.compile("([1-9]\\d{0,8})\\$?\\h+(.+)");

  private static final Pattern TERM =
      Pattern.compile("(" + PseudoBoolean.NUMBER + ")\\*([+-]?[1-9]\\d{0,8})");
  private static final Pattern RELATION = Pattern.compile("([<>])=(.*)");

  private final Input input;
  private final ReadContext context;
  private final DimacsTokens tokens;
  private final List<Cnf.Clause> clauses = new ArrayList<>();
  private final SortedMap<Integer, Cnf.Name> names = new TreeMap<>();
  private final List<Cnf.Clause> observations = new ArrayList<>();
  private final ClauseLabels labels;
  private CnfDialect dialect;
  private Cnf.@Nullable Header header;
  private @Nullable BigDecimal groups;
  private int highest;
  private int lastNumberLine;

  // The clause that is being read.
  private Cnf.@Nullable Label label;
  private Cnf.@Nullable Bound bound;
  private int[] literals = new int[16];
  private int size;
  private int line;
  private int from;
  private int to;

  private CnfReader(Input input, CnfDialect dialect, ReadContext context) {
    this.dialect = dialect;
    this.input = input;
    this.context = context;
    tokens = new DimacsTokens(input, input.text());
    labels = new ClauseLabels(tokens);
  }

  /** Reads the file in the dialect that its header names, and without a header in the given one. */
  static Cnf read(Input input, CnfDialect dialect, ReadContext context) {
    return new CnfReader(input, dialect, context).read();
  }

  private Cnf read() {
    while (tokens.next() && tokens.first() != '%' && tokens.first() != END_OF_FILE) {
      context.cancellation().check();
      switch (tokens.first()) {
        case 'c', 'C' -> comment();
        case 'p', 'P' -> header();
        case 'o', 'O' -> observation();
        default -> number();
      }
    }
    int end = tokens.from();
    if (label != null) {
      // A truncated clause is stronger than the whole one, so it could cause a false fault.
      if (header != null && header.clauses().value() > clauses.size() + 1) {
        throw new InputException(
            input.line(line),
            "the file ends inside clause "
                + (clauses.size() + 1)
                + " of "
                + header.clauses().value(),
            "Check that it was saved or downloaded whole. If so, end the clause with 0.");
      }
      context.warn(input.line(line), "The last clause does not end in 0. Is the file cut short?");
      clauses.add(end(label, false));
    }
    trailer();
    if (header == null && clauses.isEmpty()) {
      throw new InputException(
          input.line(tokens.line()),
          input.text().isEmpty() ? "the file is empty" : "found no header and no clause",
          "Such a file has a line '"
              + dialect.header
              + "', and then clauses such as '"
              + dialect.sample
              + "'.");
    }
    checkCounts();
    return new Cnf(dialect, header, clauses, observations, names, highest, end);
  }

  private void comment() {
    boolean plain = tokens.to() - tokens.from() == 1;
    if (!plain && label == null && clauseOnThisLine()) {
      throw tokens.error("unexpected text after a clause", "Start a comment with 'c' and a space.");
    }
    if (label != null && clauseOnThisLine()) {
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
      throw badHeader("the header is malformed");
    }
    if (header != null || label != null || !clauses.isEmpty()) {
      throw tokens.error(
          header != null ? "a second header" : "the header comes after a clause",
          "Keep one header, before all clauses.");
    }
    dialect =
        CnfDialect.of(tokens.word())
            .orElseThrow(() -> badHeader("the header names none of cnf, gcnf and wcnf"));
    Cnf.Count variables = count();
    Cnf.Count announced = count();
    BigDecimal third = null;
    boolean more = goesOn();
    if (more && dialect != CnfDialect.PLAIN) {
      third = tokens.amount().orElseThrow(() -> badHeader("the header is malformed"));
      more = goesOn();
    }
    if (more) {
      throw badHeader(
          "the header goes on after its "
              + (dialect == CnfDialect.PLAIN ? "two counts" : "three numbers"));
    }
    header =
        new Cnf.Header(
            tokens.line(),
            start,
            variables,
            announced,
            dialect == CnfDialect.WEIGHTED ? third : null);
    groups = dialect == CnfDialect.GROUP ? third : null;
  }

  /** Moves to the line's next word, unless that starts a comment. */
  private boolean goesOn() {
    if (tokens.nextInLine() && !tokens.word().equalsIgnoreCase("c")) {
      return true;
    }
    tokens.restOfLine();
    return false;
  }

  private Cnf.Count count() {
    if (!tokens.nextInLine() || !tokens.word().chars().allMatch(Character::isDigit)) {
      throw badHeader("the header lacks a count");
    }
    return new Cnf.Count(tokens.integer(), tokens.from(), tokens.to());
  }

  private InputException badHeader(String problem) {
    return tokens.error(problem, "Write it as '" + dialect.header + "'.");
  }

  private void observation() {
    if (label != null || !tokens.word().equalsIgnoreCase("o")) {
      throw tokens.notANumber();
    }
    line = tokens.line();
    do {
      if (!tokens.nextInLine()) {
        throw tokens.error(
            "the observation does not end in 0", "Write it on one line, such as 'o 1 -2 0'.");
      }
    } while (literal());
    if (goesOn()) {
      throw tokens.error("the observation goes on after its 0", "Give each observation a line.");
    }
    observations.add(end(new Cnf.Label("o" + (observations.size() + 1), null), true));
  }

  private void number() {
    to = tokens.to();
    lastNumberLine = tokens.line();
    if (label == null) {
      line = tokens.line();
      from = tokens.from();
      label = labels.read(dialect, header == null ? null : header.top());
      if (dialect != CnfDialect.PLAIN) {
        return;
      }
    }
    if (tokens.first() == '<' || tokens.first() == '>' || tokens.first() == '=') {
      constraint(label, Collections.nCopies(size, 1L));
    } else if (size == 0 && (tokens.first() == 'w' || tokens.first() == 'W')) {
      constraint(label, weightedLiterals());
    } else if (!literal()) {
      clauses.add(end(label, true));
    }
  }

  /** Reads {@code w 2*1 3*-2}, and returns the weights. */
  private List<Long> weightedLiterals() {
    if (!tokens.word().equalsIgnoreCase("w")) {
      throw tokens.notANumber();
    }
    List<Long> weights = new ArrayList<>();
    while (tokens.nextInLine() && "<>=".indexOf(tokens.first()) < 0) {
      Matcher term = TERM.matcher(tokens.word());
      if (!term.matches()) {
        throw badConstraint("WEIGHT*LITERAL");
      }
      weights.add(Long.parseLong(term.group(1)));
      add(Integer.parseInt(term.group(2)));
    }
    return weights;
  }

  /** Reads the {@code <= 3} that ends a line of cnf+. */
  private void constraint(Cnf.Label as, List<Long> weights) {
    Matcher relation = RELATION.matcher(tokens.word());
    if (!relation.matches()) {
      throw badConstraint("<= or >=");
    }
    String number =
        relation.group(2).isEmpty() && tokens.nextInLine() ? tokens.word() : relation.group(2);
    if (!number.matches(PseudoBoolean.NUMBER)) {
      throw badConstraint("a bound");
    }
    to = tokens.to();
    boolean more = goesOn();
    // A closing 0 must not be read as the empty clause, which is unsatisfiable.
    if (more && tokens.word().equals("0")) {
      to = tokens.to();
      more = goesOn();
    }
    if (more) {
      throw badConstraint("the end of the line");
    }
    bound = new Cnf.Bound(weights, relation.group(1).equals("<"), Long.parseLong(number));
    clauses.add(end(as, true));
  }

  private InputException badConstraint(String expected) {
    return tokens.error(
        "expected "
            + expected
            + ", but found "
            + (tokens.word().isEmpty() ? "nothing" : tokens.shown()),
        "Write a constraint on one line, as '1 -2 3 <= 2' or 'w 2*1 3*-2 >= 3'.");
  }

  /** Takes the word as a literal, and returns false if it is the closing 0. */
  private boolean literal() {
    int literal = tokens.integer();
    if (literal == 0) {
      return false;
    }
    add(literal);
    return true;
  }

  private void add(int literal) {
    if (size == literals.length) {
      literals = Arrays.copyOf(literals, 2 * size);
    }
    literals[size++] = literal;
    highest = Math.max(highest, Math.abs(literal));
  }

  private Cnf.Clause end(Cnf.Label as, boolean closed) {
    Cnf.Clause clause =
        new Cnf.Clause(as, Arrays.copyOf(literals, size), bound, line, from, to, closed);
    bound = null;
    size = 0;
    label = null;
    return clause;
  }

  /** Clauses that went unread could pass a faulty file as sound. */
  private void trailer() {
    int mark = tokens.line();
    tokens.restOfLine();
    while (tokens.next()) {
      if (Character.toLowerCase(tokens.first()) == 'c') {
        tokens.restOfLine();
      } else if (!tokens.word().equals("0") && tokens.first() != END_OF_FILE) {
        throw tokens.error(
            "the file goes on after its end mark in line " + mark,
            "Remove the '%' or what follows it. A comment starts with 'c'.");
      }
    }
  }

  private void checkCounts() {
    if (header == null) {
      if (dialect != CnfDialect.WEIGHTED) {
        context.warn(
            input.line(clauses.get(0).line), "The header '" + dialect.header + "' is missing.");
      }
      return;
    }
    Source source = input.line(header.line());
    int announced = header.clauses().value();
    if (announced - clauses.size() >= CUT_SHORT) {
      throw new InputException(
          source,
          "the file is cut short: it has "
              + clauses.size()
              + " of the "
              + announced
              + " clauses that its header counts",
          "Save or download it again. If it is whole, correct the header.");
    }
    if (announced != clauses.size()) {
      context.warn(
          source,
          "The header counts " + announced + " clauses, but the file has " + clauses.size() + ".");
    }
    if (groups != null && groups.compareTo(BigDecimal.valueOf(labels.highestGroup())) < 0) {
      context.warn(
          source,
          "The header counts "
              + groups
              + " groups, but a clause is in group "
              + labels.highestGroup()
              + ".");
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
