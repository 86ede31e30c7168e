package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.PseudoBoolean;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sentences of a table as gates, with their variables numbered from 1. */
final class NormalFormulas {
  private final SentenceTable<Formula> table;
  private final Cancellation cancellation;
  private final List<NormalFormula> gates = new ArrayList<>();
  private final Map<String, Integer> variables = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  NormalFormulas(SentenceTable<Formula> table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
  }

  int size() {
    return table.size();
  }

  NormalFormula get(int sentence) {
    while (gates.size() <= sentence) {
      cancellation.check();
      gates.add(compile(table.get(gates.size())));
    }
    return gates.get(sentence);
  }

  List<NormalFormula> get(IndexSet sentences) {
    return sentences.stream().mapToObj(this::get).toList();
  }

  /** Returns the first sentence with the same formula. */
  int original(int sentence) {
    return table.number(table.get(sentence));
  }

  String name(int variable) {
    return names.get(variable - 1);
  }

  Formula literal(int literal) {
    return Formula.literal(name(Math.abs(literal)), literal > 0);
  }

  private NormalFormula compile(Formula formula) {
    if (formula instanceof Formula.Atom atom) {
      return NormalFormula.clause(variable(atom.name()));
    }
    if (formula instanceof Formula.Not not) {
      return compile(not.operand()).negate();
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return formula == Formula.Constant.TRUE
          ? NormalFormula.clause().negate()
          : NormalFormula.clause();
    }
    PseudoBoolean linear = PseudoBoolean.of(formula);
    if (linear != null) {
      PseudoBoolean sum = linear.normal();
      return NormalFormula.threshold(
          sum.terms().stream().mapToInt(term -> compile(term.literal()).literals[0]).toArray(),
          sum.terms().stream().mapToLong(PseudoBoolean.Term::weight).toArray(),
          sum.bound());
    }
    List<NormalFormula> operands = new ArrayList<>();
    for (Formula operand : compound.operands()) {
      operands.add(compile(operand));
    }
    return switch (compound.connective()) {
      case AND -> NormalFormula.allOf(operands);
      case OR -> NormalFormula.anyOf(operands);
      case XOR -> NormalFormula.oddOf(operands);
      case IFF ->
          operands.size() % 2 == 1
              ? NormalFormula.oddOf(operands)
              : NormalFormula.oddOf(operands).negate();
      case IMPLIES -> {
        operands.subList(0, operands.size() - 1).replaceAll(NormalFormula::negate);
        yield NormalFormula.anyOf(operands);
      }
    };
  }

  private int variable(String name) {
    Integer known = variables.putIfAbsent(name, names.size() + 1);
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size();
  }
}
