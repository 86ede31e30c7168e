package dev.inquest.owl.internal.reasoning.proving;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.core.reasoning.VerdictCache;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLDataPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLFunctionalDataPropertyAxiom;

/**
 * Looks for the commonest faults of large data: a value outside the range of its property, and two
 * values of a functional one. The few axioms that show it are tested alone, which spares a tableau
 * for all the individuals.
 */
final class LiteralClashes {
  /** Among fewer assertions, a tableau for all is as quick. */
  private static final int MANY = 100;

  private final AxiomIndex index;
  private final Provers provers;
  private final Map<Integer, VerdictCache> memos = new HashMap<>();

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
      IndexSet values = doubtful(index.axiom(number), axioms);
      if (!values.isEmpty()) {
        VerdictCache memo = memos.computeIfAbsent(number, unused -> new VerdictCache());
        if (clash(number, values, memo)) {
          return Minimiser.minimal(values, some -> clash(number, some, memo)).with(number);
        }
      }
    }
    return null;
  }

  /** Returns the assertions among the axioms that may break the rule. */
  private IndexSet doubtful(OWLAxiom rule, IndexSet axioms) {
    if (rule instanceof OWLDataPropertyRangeAxiom range) {
      return values(range.getProperty(), axioms).filter(i -> isOfOtherType(index.axiom(i), range));
    }
    return rule instanceof OWLFunctionalDataPropertyAxiom functional
        ? values(functional.getProperty(), axioms)
        : IndexSet.EMPTY;
  }

  private IndexSet values(OWLDataPropertyExpression property, IndexSet axioms) {
    OWLDataProperty named = property.asOWLDataProperty();
    return named.isBuiltIn()
        ? IndexSet.EMPTY
        : index
            .mentioning(index.symbol(named))
            .intersection(axioms)
            .filter(i -> index.axiom(i) instanceof OWLDataPropertyAssertionAxiom);
  }

  private static boolean isOfOtherType(OWLAxiom axiom, OWLDataPropertyRangeAxiom range) {
    return axiom instanceof OWLDataPropertyAssertionAxiom assertion
        && !assertion.getObject().getDatatype().equals(range.getRange());
  }

  private boolean clash(int rule, IndexSet values, VerdictCache memo) {
    Verdict known = memo.recall(values);
    if (known == null) {
      boolean fits = provers.load(values.with(rule)).satisfiable(List.of());
      known = fits ? memo.no(values) : memo.yes(values);
    }
    return known.isYes();
  }
}
