package dev.inquest.sat.internal.dimacs;

import dev.inquest.core.InputException;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Formula.Atom;
import dev.inquest.sat.internal.syntax.Atoms;
import dev.inquest.sat.internal.syntax.PseudoBoolean;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The lines that put more sentences into a file: clauses, and comments for new names. */
final class Additions {
  private final boolean extended;
  private final List<String> comments = new ArrayList<>();
  private final Map<Atom, Integer> numbers = new HashMap<>();

  Additions(Cnf cnf, Numbering numbering, List<Formula> added) {
    Set<Atom> atoms = new LinkedHashSet<>();
    added.forEach(formula -> atoms.addAll(Atoms.of(formula)));
    atoms.forEach(atom -> numbering.number(atom).ifPresent(number -> numbers.put(atom, number)));
    int last = Math.max(Math.max(cnf.variables(), numbering.highest()), highest());
    for (Atom atom : atoms) {
      if (!numbers.containsKey(atom)) {
        do {
          last = after(last);
        } while (cnf.names().containsKey(last));
        numbers.put(atom, last);
        String name = atom.name();
        boolean plain = name.chars().noneMatch(c -> c == '"' || DimacsTokens.isBlank((char) c));
        comments.add("c " + last + " " + (plain ? name : '"' + name + '"'));
      }
    }
    extended = cnf.hasConstraints();
  }

  /** Returns the lines for some of the sentences, without a weight or a group. */
  List<String> clauses(List<Formula> added) {
    ClausalForm normalForm = new ClausalForm(atom -> Objects.requireNonNull(numbers.get(atom)));
    List<String> clauses = new ArrayList<>();
    for (Formula formula : added) {
      PseudoBoolean linear = PseudoBoolean.of(formula);
      if (extended && linear != null) {
        clauses.add(line(linear, normalForm));
        continue;
      }
      for (Set<Integer> clause : normalForm.of(formula, true)) {
        clauses.add(
            clause.stream().map(literal -> literal + " ").collect(Collectors.joining()) + "0");
      }
    }
    return clauses;
  }

  private static String line(PseudoBoolean linear, ClausalForm numbers) {
    boolean weighted = linear.terms().stream().anyMatch(term -> term.weight() != 1);
    return linear.terms().stream()
        .map(term -> (weighted ? term.weight() + "*" : "") + numbers.number(term.literal()) + " ")
        .collect(
            Collectors.joining(
                "", weighted ? "w " : "", (linear.atMost() ? "<= " : ">= ") + linear.bound()));
  }

  private static int after(int number) {
    if (number >= Cnf.HIGHEST_NAMED) {
      throw new InputException(
          "a sentence to be added needs a new variable, and the file has no number left",
          "Correct the count of variables in the header, or number them without gaps.");
    }
    return number + 1;
  }

  List<String> comments() {
    return comments;
  }

  /** Returns the highest variable that the new lines use. */
  int highest() {
    return numbers.values().stream().mapToInt(Integer::intValue).max().orElse(0);
  }
}
