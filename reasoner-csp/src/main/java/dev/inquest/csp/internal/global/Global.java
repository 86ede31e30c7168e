package dev.inquest.csp.internal.global;

import dev.inquest.csp.internal.model.Assignment;
import dev.inquest.csp.internal.model.ChocoEncoding;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.BoolVar;
import org.jspecify.annotations.Nullable;

/** A global constraint, or a group of constraints, as the conjunction of atoms and conditions. */
public final class Global implements Constraint {
  private final List<Atom> atoms;
  private final List<Expression> conditions;
  private final String text;
  private final List<Variable> scope;

  /** Its text plays no part in equality. */
  public Global(List<Atom> atoms, List<Expression> conditions, String text) {
    this.atoms = List.copyOf(atoms);
    this.conditions = List.copyOf(conditions);
    this.text = text;
    scope =
        Stream.concat(atoms.stream().flatMap(a -> a.operands().stream()), conditions.stream())
            .flatMap(e -> e.variables().stream())
            .distinct()
            .toList();
  }

  /** Joins conditions and global constraints into one. */
  public static Global all(List<Constraint> parts, String text) {
    List<Atom> atoms = new ArrayList<>();
    List<Expression> conditions = new ArrayList<>();
    for (Constraint part : parts) {
      if (part instanceof Global global) {
        atoms.addAll(global.atoms);
        conditions.addAll(global.conditions);
      } else {
        conditions.add(((Intension) part).condition());
      }
    }
    return new Global(atoms, conditions, text);
  }

  public List<Atom> atoms() {
    return atoms;
  }

  public List<Expression> conditions() {
    return conditions;
  }

  @Override
  public List<Variable> scope() {
    return scope;
  }

  @Override
  public boolean holds(Assignment assignment) {
    return conditions.stream().allMatch(c -> c.holds(assignment))
        && atoms.stream().allMatch(a -> a.holds(assignment));
  }

  @Override
  public void post(ChocoEncoding encoding) {
    conditions.forEach(encoding::require);
    atoms.forEach(
        atom -> atom.relation().post(new Decomposition(encoding.model()), atom.encode(encoding)));
  }

  @Override
  public void postNegation(ChocoEncoding encoding) {
    Decomposition gates = new Decomposition(encoding.model());
    if (atoms.size() == 1 && conditions.isEmpty()) {
      atoms.get(0).relation().postNegation(gates, atoms.get(0).encode(encoding));
    } else {
      List<BoolVar> parts = new ArrayList<>();
      conditions.forEach(condition -> parts.add(encoding.truth(condition)));
      atoms.forEach(atom -> parts.add(atom.relation().truth(gates, atom.encode(encoding))));
      gates.require(gates.all(parts).not());
    }
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Global that
        && atoms.equals(that.atoms)
        && conditions.equals(that.conditions);
  }

  @Override
  public int hashCode() {
    return 31 * atoms.hashCode() + conditions.hashCode();
  }
}
