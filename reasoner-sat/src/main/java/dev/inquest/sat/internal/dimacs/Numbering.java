package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.input.Input;
import dev.inquest.core.input.ReadContext;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Formula.Atom;
import dev.inquest.sat.internal.syntax.PropositionalSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;

/**
 * The variable that each number of one file stands for. Files of one problem are matched by name
 * where both give one, and by number elsewhere. Two numbers of a file never share a variable.
 */
final class Numbering {
  private static final int ROWS_OF_A_SURE_TABLE = 10;

  private final PropositionalSyntax syntax;
  private final Set<Integer> commented;

  /** What the files before this one have numbered. */
  private final SortedMap<Integer, Atom> earlier;

  private final Map<Atom, Integer> earlierNumbers = new HashMap<>();
  private final Map<Integer, Formula> literals = new HashMap<>();
  private final Map<Atom, Integer> numbers = new HashMap<>();

  Numbering(Cnf cnf, Input input, PropositionalSyntax syntax, ReadContext context) {
    this.syntax = syntax;
    earlier = syntax.numbered();
    earlier.forEach((number, atom) -> earlierNumbers.putIfAbsent(atom, number));
    int variables = Math.max(cnf.variables(), earlier.isEmpty() ? 0 : earlier.lastKey());
    commented = cnf.names().keySet();
    boolean table = hasTable(cnf);
    Set<String> warned = new HashSet<>();
    cnf.names()
        .forEach(
            (number, comment) -> {
              String text = comment.text();
              boolean quoted = text.length() > 2 && text.startsWith("\"") && text.endsWith("\"");
              if (number <= variables
                  && (table
                      || quoted
                      || text.chars().noneMatch(c -> DimacsTokens.isBlank((char) c)))) {
                Atom atom = Formula.atom(quoted ? text.substring(1, text.length() - 1) : text);
                name(number, atom)
                    .filter(warned::add)
                    .ifPresent(warning -> context.warn(input.line(comment.line()), warning));
              }
            });
    if (earlier.isEmpty()) {
      HealthVariables.of(cnf).forEach((number, name) -> bind(number, Formula.atom(name)));
    }
  }

  /** Only in a table, where the numbers follow each other, is "c 3 red wheels" no remark. */
  private static boolean hasTable(Cnf cnf) {
    int rows = Math.min(cnf.variables(), ROWS_OF_A_SURE_TABLE);
    return rows > 1 && cnf.names().headMap(rows + 1).size() == rows;
  }

  /** Gives a number its name, and returns what the user should know of that. */
  private Optional<String> name(int number, Atom atom) {
    Atom before = earlier.get(number);
    if (numbers.containsKey(atom)) {
      return Optional.of("A name is given to several variables. Only the first of them has it.");
    }
    if (before != null
        && before.equals(unnamed(number))
        && !syntax.knows(atom)
        && !numbers.containsKey(before)) {
      bind(number, before);
      syntax.alias(atom.name(), before);
      return Optional.of(
          "A file read earlier has no names for these variables, so they are shown by number."
              + " Copy the name comments into it.");
    }
    bind(number, atom);
    boolean agrees = before == null ? !earlierNumbers.containsKey(atom) : before.equals(atom);
    return agrees
        ? Optional.empty()
        : Optional.of(
            "A file read earlier numbers its variables differently. Those with a name are matched"
                + " by name, the others by number.");
  }

  static Atom unnamed(int number) {
    return Formula.atom("x" + number);
  }

  private void bind(int number, Atom atom) {
    literals.put(number, atom);
    literals.put(-number, Formula.not(atom));
    numbers.put(atom, number);
    syntax.number(number, atom);
    if (!atom.equals(unnamed(number))) {
      syntax.alias(unnamed(number).name(), atom);
    }
  }

  List<Formula> literals(Cnf.Clause clause) {
    List<Formula> operands = new ArrayList<>(clause.literals.length);
    for (int literal : clause.literals) {
      Formula known = literals.get(literal);
      if (known == null) {
        bind(Math.abs(literal), inherited(Math.abs(literal)));
        known = Objects.requireNonNull(literals.get(literal));
      }
      operands.add(known);
    }
    return operands;
  }

  private Atom inherited(int number) {
    Atom atom = earlier.get(number);
    if (atom != null && !numbers.containsKey(atom)) {
      return atom;
    }
    atom = unnamed(number);
    while (numbers.containsKey(atom) || earlierNumbers.containsKey(atom)) {
      atom = Formula.atom(atom.name() + "_");
    }
    return atom;
  }

  /** Returns the number that means this variable in the file as it is, if one does. */
  OptionalInt number(Atom atom) {
    Integer own = numbers.get(atom);
    if (own != null) {
      return OptionalInt.of(own);
    }
    Integer number = earlierNumbers.get(atom);
    if (number == null && atom.name().matches("x[1-9]\\d{0,8}")) {
      number = Integer.parseInt(atom.name().substring(1));
    }
    return number != null
            && !commented.contains(number)
            && !literals.containsKey(number)
            && inherited(number).equals(atom)
        ? OptionalInt.of(number)
        : OptionalInt.empty();
  }

  /** Returns the highest number that this file or an earlier one has given a meaning. */
  int highest() {
    int own = numbers.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    return Math.max(own, earlier.isEmpty() ? 0 : earlier.lastKey());
  }
}
