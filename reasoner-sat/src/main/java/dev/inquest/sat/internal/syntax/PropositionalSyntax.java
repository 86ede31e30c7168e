package dev.inquest.sat.internal.syntax;

import dev.inquest.core.Correction;
import dev.inquest.core.Syntax;
import dev.inquest.sat.Formula;
import dev.inquest.sat.Formula.Atom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The formulas of one problem, with its names and the numbers that its files give them. */
public final class PropositionalSyntax implements Syntax<Formula> {
  private final Map<String, Atom> atoms = new LinkedHashMap<>();
  private final Map<String, Atom> aliases = new HashMap<>();
  private final Map<Integer, Atom> numbered = new HashMap<>();
  private final Set<Formula> selections = new HashSet<>();
  private final Set<Formula> gates = new HashSet<>();
  private boolean hasParsedRule;

  @Override
  public synchronized Formula parse(String text) {
    // A text that fails to parse must leave no names behind.
    List<Atom> met = new ArrayList<>();
    Formula formula =
        FormulaParser.parse(
            text,
            name -> {
              Atom atom = resolve(Formula.atom(name));
              met.add(atom);
              return atom;
            });
    met.forEach(this::add);
    hasParsedRule |= !isLiteral(formula);
    return formula;
  }

  private Atom resolve(Atom atom) {
    Atom known = atoms.get(atom.name());
    return known != null ? known : aliases.getOrDefault(atom.name(), atom);
  }

  @Override
  public String print(Formula formula) {
    return FormulaPrinter.print(formula);
  }

  @Override
  public List<List<Formula>> corrections(Correction<Formula> task) {
    return new FormulaCorrections(task, plainNames()).list();
  }

  private synchronized List<String> plainNames() {
    return List.copyOf(atoms.keySet());
  }

  @Override
  public synchronized List<String> names() {
    return atoms.keySet().stream().map(AtomNames::typed).toList();
  }

  @Override
  public List<String> mentions(Formula formula) {
    return Atoms.of(formula).stream().map(Atom::name).toList();
  }

  @Override
  public List<String> constructs(Formula formula) {
    List<String> uses = new ArrayList<>();
    collect(formula, uses);
    return uses;
  }

  private static void collect(Formula formula, List<String> uses) {
    PseudoBoolean linear = PseudoBoolean.of(formula);
    if (linear != null) {
      uses.add(linear.keyword());
    } else if (formula instanceof Formula.Not not) {
      uses.add("not");
      collect(not.operand(), uses);
    } else if (formula instanceof Formula.Compound compound) {
      String name = compound.connective().name().toLowerCase(Locale.ROOT);
      uses.addAll(Collections.nCopies(compound.operands().size() - 1, name));
      compound.operands().forEach(operand -> collect(operand, uses));
    }
  }

  @Override
  public synchronized boolean isSelection(Formula formula) {
    return selections.contains(formula);
  }

  /** Beside rules, suspects that are all literals are a configuration. */
  @Override
  public synchronized void noteSuspects(List<Formula> formulas) {
    if ((hasParsedRule || !numbered.isEmpty())
        && formulas.stream().allMatch(PropositionalSyntax::isLiteral)) {
      selections.addAll(formulas);
    }
  }

  private static boolean isLiteral(Formula formula) {
    return (formula instanceof Formula.Not not ? not.operand() : formula) instanceof Atom;
  }

  @Override
  public synchronized String noun(Formula formula) {
    return isSelection(formula) ? "selection" : gates.contains(formula) ? "gate" : "rule";
  }

  public synchronized void noteGate(Formula behaviour) {
    gates.add(behaviour);
  }

  public synchronized void select(Formula literal) {
    selections.add(literal);
  }

  /** Makes a variable one of the problem's. */
  public synchronized void add(Atom atom) {
    atoms.putIfAbsent(atom.name(), atom);
  }

  public synchronized boolean knows(Atom atom) {
    return atoms.containsKey(atom.name());
  }

  /** Lets a user type another name for a variable, unless a variable has that name itself. */
  public synchronized void alias(String name, Atom atom) {
    aliases.putIfAbsent(name, atom);
  }

  /** Adds a variable with the number that a file gives it. A number keeps its first variable. */
  public synchronized void number(int number, Atom atom) {
    add(atom);
    numbered.putIfAbsent(number, atom);
  }

  /** Returns the variables that the files read so far have numbered. */
  public synchronized SortedMap<Integer, Atom> numbered() {
    return new TreeMap<>(numbered);
  }
}
