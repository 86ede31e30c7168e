package dev.inquest.owl.internal.reasoning;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyRangeAxiom;

/**
 * Looks for values outside the range of their property, the commonest fault of large data. The few
 * axioms that show it are tested alone, which spares a tableau for all the individuals.
 */
final class LiteralClashes {
  /** Among fewer assertions, a tableau for all is as quick. */
  private static final int MANY = 100;

  private final AxiomIndex index;
  private final Provers provers;
  private final Map<Integer, Memo> memos = new HashMap<>();

  LiteralClashes(AxiomIndex index, Provers provers) {
    this.index = index;
    this.provers = provers;
  }

  /** Returns some of the axioms that are inconsistent, or null if it found none. */
  @Nullable IndexSet core(IndexSet axioms) {
    if (axioms.intersection(index.assertions()).size() < MANY) {
      return null;
    }
    for (int number : axioms.minus(index.assertions()).toArray()) {
      if (index.axiom(number) instanceof OWLDataPropertyRangeAxiom range
          && !range.getProperty().isTopEntity()
          && !range.getProperty().isBottomEntity()) {
        IndexSet values =
            index
                .mentioning(index.symbol(range.getProperty().asOWLDataProperty()))
                .intersection(axioms)
                .filter(i -> isOfOtherType(index.axiom(i), range));
        Memo memo = memos.computeIfAbsent(number, unused -> new Memo());
        if (!values.isEmpty() && clash(number, values, memo)) {
          return Minimiser.minimal(values, some -> clash(number, some, memo)).with(number);
        }
      }
    }
    return null;
  }

  private static boolean isOfOtherType(OWLAxiom axiom, OWLDataPropertyRangeAxiom range) {
    return axiom instanceof OWLDataPropertyAssertionAxiom assertion
        && !assertion.getObject().getDatatype().equals(range.getRange());
  }

  private boolean clash(int range, IndexSet values, Memo memo) {
    Verdict known = memo.recall(values);
    if (known == null) {
      boolean fits = provers.load(values.with(range)).satisfiable(List.of());
      known = fits ? memo.no(values) : memo.yes(values);
    }
    return known.isYes();
  }
}
