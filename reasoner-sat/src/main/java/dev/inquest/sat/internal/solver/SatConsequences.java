package dev.inquest.sat.internal.solver;

import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.AtomNames;
import dev.inquest.sat.internal.syntax.PropositionalLogic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The literals, and the implications between two literals, that some added sentences bring. An
 * implication that holds just because one of its variables is fixed is left out. On a large problem
 * only the variables nearest to the added sentences are looked at.
 */
final class SatConsequences {
  private static final int MAX_LITERAL_VARIABLES = 10_000;
  private static final int MAX_IMPLICATION_VARIABLES = 64;

  // Each candidate costs the caller a reasoner call.
  private static final int MAX_CANDIDATE_LITERAL_VARIABLES = 500;
  private static final int MAX_CANDIDATE_IMPLICATION_VARIABLES = 16;

  private final NormalFormulas gates;
  private final IndexSet before;
  private final IndexSet after;
  private final boolean wantsLiterals;
  private final boolean wantsImplications;
  private final List<Integer> nearestFirst;

  SatConsequences(
      NormalFormulas gates, IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    this.gates = gates;
    before = sentences;
    after = sentences.union(added);
    Set<String> types = filter.types();
    for (String type : new TreeSet<>(types)) {
      if (!PropositionalLogic.ENTAILMENT_TYPES.contains(type)) {
        throw InputException.unknown("entailment type", type, PropositionalLogic.ENTAILMENT_TYPES);
      }
    }
    wantsLiterals = types.isEmpty() || types.contains(PropositionalLogic.LITERALS);
    wantsImplications = types.isEmpty() || types.contains(PropositionalLogic.IMPLICATIONS);
    nearestFirst =
        Neighbourhood.of(gates, sentences, added).stream()
            .filter(variable -> allows(filter.vocabulary(), gates.name(variable)))
            .limit(MAX_LITERAL_VARIABLES)
            .toList();
  }

  private static boolean allows(Set<String> vocabulary, String name) {
    return vocabulary.isEmpty()
        || vocabulary.contains(name)
        || vocabulary.contains(AtomNames.typed(name))
        || vocabulary.contains('"' + name + '"');
  }

  /** Returns the consequences, simplest first. */
  List<Formula> provenBy(Theory theory) {
    List<NormalFormula> fixed =
        theory.entailed(after, literals(nearestFirst, MAX_LITERAL_VARIABLES), model -> {});
    List<NormalFormula> found = new ArrayList<>(wantsLiterals ? fixed : List.of());
    if (wantsImplications) {
      BitSet isFixed = new BitSet();
      fixed.forEach(literal -> literal.forEachVariable(isFixed::set));
      List<Integer> free =
          nearestFirst.stream().filter(variable -> !isFixed.get(variable)).toList();
      found.addAll(
          theory.entailed(after, implications(free, MAX_IMPLICATION_VARIABLES), model -> {}));
    }
    Set<NormalFormula> old = new HashSet<>(theory.entailed(before, found, model -> {}));
    return found.stream().filter(gate -> !old.contains(gate)).map(this::formula).toList();
  }

  /** Returns what may be a consequence, with no reasoning. */
  List<Formula> candidates() {
    List<NormalFormula> candidates = new ArrayList<>();
    if (wantsLiterals) {
      candidates.addAll(literals(nearestFirst, MAX_CANDIDATE_LITERAL_VARIABLES));
    }
    if (wantsImplications) {
      candidates.addAll(implications(nearestFirst, MAX_CANDIDATE_IMPLICATION_VARIABLES));
    }
    return candidates.stream().map(this::formula).toList();
  }

  private List<NormalFormula> literals(List<Integer> variables, int limit) {
    return byName(variables, limit).stream()
        .flatMap(
            variable -> Stream.of(NormalFormula.clause(variable), NormalFormula.clause(-variable)))
        .toList();
  }

  /** Returns each clause of two literals once, those that read without a negation first. */
  private List<NormalFormula> implications(List<Integer> variables, int limit) {
    List<Integer> sorted = byName(variables, limit);
    List<NormalFormula> plain = new ArrayList<>();
    List<NormalFormula> negated = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      int a = sorted.get(i);
      for (int b : sorted.subList(i + 1, sorted.size())) {
        Collections.addAll(plain, NormalFormula.clause(-a, b), NormalFormula.clause(-b, a));
        Collections.addAll(negated, NormalFormula.clause(-a, -b), NormalFormula.clause(a, b));
      }
    }
    plain.addAll(negated);
    return plain;
  }

  private List<Integer> byName(List<Integer> variables, int limit) {
    return variables.stream().limit(limit).sorted(Comparator.comparing(gates::name)).toList();
  }

  private Formula formula(NormalFormula clause) {
    return clause.isLiteral()
        ? gates.literal(clause.literals[0])
        : Formula.implies(gates.literal(-clause.literals[0]), gates.literal(clause.literals[1]));
  }
}
