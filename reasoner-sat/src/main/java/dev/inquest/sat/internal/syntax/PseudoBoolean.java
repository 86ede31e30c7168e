package dev.inquest.sat.internal.syntax;

import dev.inquest.core.InputException;
import dev.inquest.sat.Connective;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.lazy.LazyOperands;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cardinality or pseudo-Boolean constraint: a bound on the weight of the true literals. */
public record PseudoBoolean(List<Term> terms, boolean atMost, long bound) {
  /** A variable or its negation, with its weight. */
  public record Term(long weight, Formula literal) {
    Term negated(long newWeight) {
      return new Term(
          newWeight, literal instanceof Formula.Not not ? not.operand() : Formula.not(literal));
    }
  }

  /** Matches a weight or a bound. */
  public static final String NUMBER = "[+-]?\\d{1,18}+";

  private static final long LARGEST_SUM = 1_000_000_000_000_000_000L;

  public PseudoBoolean {
    terms = List.copyOf(terms);
    long sum = 0;
    for (Term term : terms) {
      sum += Math.abs(term.weight);
      if (sum > LARGEST_SUM) {
        throw new InputException(
            "the weights of this constraint add up to more than 10^18", "Scale them down.");
      }
    }
  }

  /** Returns the constraint that a formula is, if it is one. */
  public static @Nullable PseudoBoolean of(Formula formula) {
    return formula instanceof Formula.Compound compound
            && compound.operands() instanceof Cases cases
        ? cases.linear
        : null;
  }

  public Formula formula() {
    return new Formula.Compound(Connective.OR, new Cases(this));
  }

  public PseudoBoolean negation() {
    return new PseudoBoolean(terms, !atMost, atMost ? bound + 1 : bound - 1);
  }

  /** Says the same as a lower bound, with weights above 0. */
  public PseudoBoolean normal() {
    List<Term> positive = new ArrayList<>();
    long least = atMost ? -bound : bound;
    for (Term term : terms) {
      long weight = atMost ? -term.weight : term.weight;
      if (weight > 0) {
        positive.add(new Term(weight, term.literal));
      } else if (weight < 0) {
        positive.add(term.negated(-weight));
        least -= weight;
      }
    }
    return new PseudoBoolean(positive, false, least);
  }

  public long total() {
    return terms.stream().mapToLong(Term::weight).sum();
  }

  String keyword() {
    return atMost ? "atmost" : "atleast";
  }

  /** For code that knows only connectives: the bound is met with the first literal, or without. */
  private static final class Cases extends LazyOperands<Formula> {
    private final PseudoBoolean linear;

    Cases(PseudoBoolean linear) {
      this.linear = linear;
    }

    @Override
    public Object origin() {
      return linear;
    }

    @Override
    public int size() {
      return 2;
    }

    @Override
    public Formula get(int index) {
      Objects.checkIndex(index, size());
      PseudoBoolean sum = linear.normal();
      if (sum.bound <= 0 || sum.bound > sum.total()) {
        return Formula.constant(sum.bound <= 0);
      }
      Term first = sum.terms.get(0);
      List<Term> rest = sum.terms.subList(1, sum.terms.size());
      return index == 0
          ? Formula.and(
              first.literal, new PseudoBoolean(rest, false, sum.bound - first.weight).formula())
          : new PseudoBoolean(rest, false, sum.bound).formula();
    }
  }
}
