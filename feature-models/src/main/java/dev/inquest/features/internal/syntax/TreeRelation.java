package dev.inquest.features.internal.syntax;

import dev.inquest.sat.Formula;
import dev.inquest.sat.builder.SelectionBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/**
 * What the tree says of a feature or a group.
 *
 * @param parent empty for the root
 * @param least how many of the children a product with the parent has
 */
public record TreeRelation(Kind kind, String parent, List<String> children, int least, int most) {
  private static final int MOST_IN_PAIRS = 10;

  /** Each feature has one of the first three, which say where it stands. */
  public enum Kind {
    ROOT,
    OPTIONAL,
    UNDER,
    MANDATORY,
    GROUP
  }

  public TreeRelation {
    children = List.copyOf(children);
  }

  /** Returns a relation of one feature. */
  public static TreeRelation of(Kind kind, String parent, String child) {
    return new TreeRelation(kind, parent, List.of(child), kind == Kind.MANDATORY ? 1 : 0, 1);
  }

  public static TreeRelation group(String parent, List<String> children, int least, int most) {
    return new TreeRelation(Kind.GROUP, parent, children, least, Math.min(most, children.size()));
  }

  public String child() {
    return children.get(0);
  }

  public boolean placesChild() {
    return kind != Kind.MANDATORY && kind != Kind.GROUP;
  }

  /**
   * Returns it as a sentence. Equal formulas are one sentence, so it ends in a {@code false} for
   * each kind up to its own, and no constraint or other kind can be taken for it.
   */
  public Formula formula() {
    if (kind == Kind.GROUP && least == 1 && most == 1 && children.size() <= MOST_IN_PAIRS) {
      return alternatives();
    }
    List<Formula> cases = new ArrayList<>();
    if (kind == Kind.ROOT) {
      cases.add(Formula.atom(child()));
    } else if (placesChild()) {
      Collections.addAll(cases, Formula.literal(child(), false), Formula.atom(parent));
    } else {
      Collections.addAll(cases, Formula.literal(parent, false), count(false));
    }
    cases.addAll(
        Collections.nCopies(EnumSet.range(Kind.ROOT, kind).size(), Formula.Constant.FALSE));
    return Formula.or(cases);
  }

  /**
   * Plain clauses need no helper variables, which takes a fifth off automotive01's first question.
   */
  private Formula alternatives() {
    Formula absent = Formula.literal(parent, false);
    List<Formula> clauses =
        new ArrayList<>(
            List.of(Formula.or(absent, Formula.or(children.stream().map(Formula::atom).toList()))));
    for (int i = 0; i < children.size(); i++) {
      for (String later : children.subList(i + 1, children.size())) {
        clauses.add(
            Formula.or(
                absent, Formula.literal(children.get(i), false), Formula.literal(later, false)));
      }
    }
    clauses.add(Formula.Constant.TRUE);
    return Formula.and(clauses);
  }

  /** Says the same with connectives alone, where that takes no more than a clause for each pair. */
  public Optional<Formula> spelledOut() {
    return canBeSpelledOut()
        ? Optional.of(Formula.implies(Formula.atom(parent), count(true)))
        : Optional.empty();
  }

  boolean canBeSpelledOut() {
    return !placesChild() && least <= 1 && (most == 1 || most == children.size());
  }

  private Formula count(boolean plain) {
    List<Formula.Atom> atoms = children.stream().map(Formula::atom).toList();
    List<Formula> bounds = new ArrayList<>();
    if (least > 0) {
      bounds.add(least == 1 ? Formula.or(atoms) : SelectionBuilder.atLeast(least, atoms));
    }
    if (most < atoms.size()) {
      bounds.add(plain ? PlainFormulas.atMostOne(atoms) : SelectionBuilder.atMost(most, atoms));
    }
    return Formula.and(bounds);
  }
}
