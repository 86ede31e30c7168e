package dev.inquest.sat.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.sat.Formula;
import dev.inquest.sat.internal.syntax.Linear;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sentences of a table as gates, with their variables numbered from 1. */
final class Gates {
  private final SentenceTable<Formula> table;
  private final Cancellation cancellation;
  private final List<Gate> gates = new ArrayList<>();
  private final Map<String, Integer> variables = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  Gates(SentenceTable<Formula> table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
  }

  int size() {
    return table.size();
  }

  Gate get(int sentence) {
    while (gates.size() <= sentence) {
      cancellation.check();
      gates.add(compile(table.get(gates.size())));
    }
    return gates.get(sentence);
  }

  List<Gate> get(IndexSet sentences) {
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

  private Gate compile(Formula formula) {
    if (formula instanceof Formula.Atom atom) {
      return Gate.clause(variable(atom.name()));
    }
    if (formula instanceof Formula.Not not) {
      return compile(not.operand()).negate();
    }
    if (!(formula instanceof Formula.Compound compound)) {
      return formula == Formula.Constant.TRUE ? Gate.clause().negate() : Gate.clause();
    }
    Linear linear = Linear.of(formula);
    if (linear != null) {
      Linear sum = linear.normal();
      return Gate.threshold(
          sum.terms().stream().mapToInt(term -> compile(term.literal()).literals[0]).toArray(),
          sum.terms().stream().mapToLong(Linear.Term::weight).toArray(),
          sum.bound());
    }
    List<Gate> operands = new ArrayList<>();
    for (Formula operand : compound.operands()) {
      operands.add(compile(operand));
    }
    return switch (compound.connective()) {
      case AND -> Gate.allOf(operands);
      case OR -> Gate.anyOf(operands);
      case XOR -> Gate.oddOf(operands);
      case IFF -> operands.size() % 2 == 1 ? Gate.oddOf(operands) : Gate.oddOf(operands).negate();
      case IMPLIES -> {
        operands.subList(0, operands.size() - 1).replaceAll(Gate::negate);
        yield Gate.anyOf(operands);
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
