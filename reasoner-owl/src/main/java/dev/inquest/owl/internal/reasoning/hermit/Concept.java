package dev.inquest.owl.internal.reasoning.hermit;

import java.util.ArrayList;
import java.util.List;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.LiteralConcept;
import org.semanticweb.HermiT.model.Role;

/** A class expression or data range in negation normal form, with constants folded away. */
sealed interface Concept {
  Concept TOP = new And(List.of());
  Concept BOTTOM = new Or(List.of());

  record Name(AtomicConcept atom, boolean positive) implements Concept {
    Name negated() {
      return new Name(atom, !positive);
    }

    LiteralConcept literal() {
      return positive ? atom : atom.getNegation();
    }
  }

  record And(List<Concept> parts) implements Concept {}

  record Or(List<Concept> parts) implements Concept {}

  record AtLeast(int count, Role role, Concept filler) implements Concept {}

  /** All values of the role are in the filler, but for at most so many. */
  record AllBut(int count, Role role, Concept filler) implements Concept {}

  record Self(Role role, boolean positive) implements Concept {}

  /** The one element that has this marker. */
  record Nominal(AtomicConcept marker) implements Concept {}

  static Concept and(List<Concept> parts) {
    List<Concept> flat = new ArrayList<>();
    parts.forEach(part -> flat.addAll(part instanceof And and ? and.parts : List.of(part)));
    return flat.contains(BOTTOM) ? BOTTOM : flat.size() == 1 ? flat.get(0) : new And(flat);
  }

  static Concept or(List<Concept> parts) {
    List<Concept> flat = new ArrayList<>();
    parts.forEach(part -> flat.addAll(part instanceof Or or ? or.parts : List.of(part)));
    return flat.contains(TOP) ? TOP : flat.size() == 1 ? flat.get(0) : new Or(flat);
  }

  static Concept or(Concept first, Concept second) {
    return or(List.of(first, second));
  }

  static Concept atLeast(int count, Role role, Concept filler) {
    return count == 0 ? TOP : filler.equals(BOTTOM) ? BOTTOM : new AtLeast(count, role, filler);
  }

  static Concept allBut(int count, Role role, Concept filler) {
    return count < 0 ? BOTTOM : filler.equals(TOP) ? TOP : new AllBut(count, role, filler);
  }

  /**
   * Tells whether its clause would have a head. If not, a negative name for it keeps clauses Horn.
   */
  static boolean derives(Concept concept) {
    if (concept instanceof And and) {
      return and.parts.stream().anyMatch(Concept::derives);
    } else if (concept instanceof Or or) {
      return or.parts.stream().anyMatch(Concept::derives);
    } else if (concept instanceof AllBut all) {
      return all.count > 0 || derives(all.filler);
    }
    return concept instanceof Name name
        ? name.positive
        : !(concept instanceof Self self) || self.positive;
  }
}
