package dev.inquest.owl.internal.reasoning.provider;

import dev.inquest.core.IndexSet;
import dev.inquest.core.input.Option;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.owl.internal.reasoning.el.ElProfile;
import java.util.Map;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.HasCardinality;
import org.semanticweb.owlapi.model.HasOperands;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;
import org.semanticweb.owlapi.model.OWLObjectAllValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/** Guesses from their form which axioms make a tableau slow, for the message of a time-out. */
final class CostlyAxioms {
  private static final int MOST_NAMED = 3;

  private CostlyAxioms() {}

  /** Returns whole sentences that name the likeliest ones, and what to try. */
  static String advice(SentenceTable<OWLAxiom> table, IndexSet axioms) {
    String costly =
        axioms.stream()
            .filter(axiom -> !ElProfile.admits(table.get(axiom)))
            .mapToObj(axiom -> Map.entry(axiom, cost(table.get(axiom))))
            .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(entry -> "\n  " + RefusalMessages.describe(table, entry.getKey()))
            .collect(Collectors.joining());
    return costly.isEmpty()
        ? ""
        : " By their form, these axioms are the costliest:"
            + costly
            + "\nTry to leave them out with "
            + Option.mention("ignore", "ID")
            + ", or check the EL part alone with "
            + Option.mention("profile", ElPartProvider.PROFILE)
            + ".";
  }

  /** A choice within a definition or a general axiom comes up at every element. */
  private static long cost(OWLAxiom axiom) {
    boolean everywhere =
        !(axiom instanceof OWLIndividualAxiom)
            && !(axiom instanceof OWLSubClassOfAxiom told && !told.isGCI());
    long choices = axiom.nestedClassExpressions().mapToLong(CostlyAxioms::cost).sum();
    return choices * (everywhere ? 10 : 1)
        + (axiom.isOfType(AxiomType.SWRL_RULE, AxiomType.HAS_KEY, AxiomType.SUB_PROPERTY_CHAIN_OF)
            ? 5
            : 0);
  }

  private static long cost(OWLClassExpression expression) {
    if (expression instanceof HasCardinality counted) {
      long count = Math.min(counted.getCardinality(), 1_000_000) + 1L;
      return count * count;
    } else if (expression instanceof OWLObjectUnionOf || expression instanceof OWLObjectOneOf) {
      return ((HasOperands<?>) expression).getOperandsAsList().size();
    }
    return expression instanceof OWLObjectAllValuesFrom
            || expression instanceof OWLObjectComplementOf
        ? 1
        : 0;
  }
}
