package dev.inquest.owl.internal.reasoning.hermit;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.datatype.DataValue;
import dev.inquest.owl.internal.reasoning.datatype.ValueSet;
import dev.inquest.owl.internal.reasoning.hermit.DataRule.Test;
import dev.inquest.owl.internal.reasoning.hermit.Disjunction.Fact;
import dev.inquest.owl.internal.reasoning.hermit.NamedFacts.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.model.AtLeastConcept;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.AtomicRole;
import org.semanticweb.HermiT.model.DLPredicate;
import org.semanticweb.HermiT.model.Equality;
import org.semanticweb.HermiT.model.Inequality;
import org.semanticweb.HermiT.model.Variable;
import org.semanticweb.HermiT.tableau.DependencySet;
import org.semanticweb.HermiT.tableau.DependencySetFactory;
import org.semanticweb.HermiT.tableau.Node;
import org.semanticweb.HermiT.tableau.Tableau;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * Enforces the rules and keys that speak of data values, during one test. It chooses a value for
 * each data node of a finished tableau. If that breaks no rule, it is a model. If it breaks one,
 * the conclusion is drawn; but where a value could have been another, the tableau first splits on
 * that.
 */
final class RuleSearch {
  /** Rules that count up without end are given up after so many rounds, or so many new values. */
  private static final int MOST_ROUNDS = 1000;

  private static final int MOST_VALUES = 1_000_000;

  /** So many values are tried for a node that no axiom fixes. */
  private static final int MOST_TRIALS = 300;

  private final Tableau tableau;
  private final DataTheory theory;
  private final ValueLabels labels;
  private final Cancellation cancellation;
  private final Map<Variable, Object> bound = new HashMap<>();

  /** The node from which each data variable has its value, unless that is computed. */
  private final Map<Variable, Node> holders = new HashMap<>();

  private final List<Row> matched = new ArrayList<>();
  private final List<Disjunction> broken = new ArrayList<>();
  private final Set<OWLAxiom> inventing = new LinkedHashSet<>();
  private int rounds;
  private int values;

  RuleSearch(Tableau tableau, DataTheory theory, ValueLabels labels, Cancellation cancellation) {
    this.tableau = tableau;
    this.theory = theory;
    this.labels = labels;
    this.cancellation = cancellation;
  }

  /** Tells whether a rule was broken, and the tableau has more to do. */
  boolean apply(List<DataRule> rules) {
    NamedFacts facts = new NamedFacts(tableau, theory.model());
    broken.clear();
    inventing.clear();
    for (DataRule rule : rules) {
      bound.clear();
      bound.putAll(rule.literals());
      try {
        match(rule, facts);
      } catch (Unsupported unsupported) {
        throw unsupported.becauseOf(List.of(rule.source()));
      }
    }
    if (!inventing.isEmpty() && ++rounds > MOST_ROUNDS) {
      throw endless().becauseOf(List.copyOf(inventing));
    }
    List<Disjunction> forced = broken.stream().filter(each -> each.options().size() <= 1).toList();
    (forced.isEmpty() ? broken : forced).forEach(each -> each.enforce(tableau));
    return !broken.isEmpty();
  }

  private static Unsupported endless() {
    return new Unsupported("Rules compute or try one value after another, and come to no end.");
  }

  private void match(DataRule rule, NamedFacts facts) {
    if (matched.size() == rule.body().size()) {
      cancellation.check();
      Map<Variable, Object> all = new HashMap<>(bound);
      if (rule.tests().stream().allMatch(test -> passes(test, all))
          && rule.head().stream().noneMatch(atom -> holds(atom, all, facts))) {
        enforce(rule, all);
      }
      return;
    }
    Atom atom = rule.body().get(matched.size());
    List<@Nullable Object> known = arguments(atom, bound);
    for (Row row : facts.matching(atom.getDLPredicate(), known)) {
      Variable last = atom.getArgumentVariable(atom.getArity() - 1);
      bound.put(atom.getArgumentVariable(0), row.columns().get(0));
      Object before = bound.putIfAbsent(last, row.columns().get(atom.getArity() - 1));
      if (before == null && HermitSymbols.isData(atom.getDLPredicate())) {
        holders.put(last, row.last());
      }
      if (before == null || before.equals(row.columns().get(atom.getArity() - 1))) {
        matched.add(row);
        match(rule, facts);
        matched.remove(matched.size() - 1);
      }
      for (int i = 0; i < known.size(); i++) {
        if (known.get(i) == null) {
          bound.remove(atom.getArgumentVariable(i));
          holders.remove(atom.getArgumentVariable(i));
        }
      }
    }
  }

  private static List<@Nullable Object> arguments(Atom atom, Map<Variable, Object> bound) {
    List<@Nullable Object> arguments = new ArrayList<>();
    IntStream.range(0, atom.getArity())
        .forEach(i -> arguments.add(bound.get(atom.getArgumentVariable(i))));
    return arguments;
  }

  private static boolean passes(Test test, Map<Variable, Object> all) {
    List<Variable> variables = test.arguments();
    if (all.containsKey(variables.get(0))) {
      return test.guard().holds(values(variables, all)) == test.outcome();
    }
    Optional<DataValue> result =
        test.guard().result(values(variables.subList(1, variables.size()), all));
    result.ifPresent(value -> all.put(variables.get(0), value));
    return result.isPresent();
  }

  private static List<DataValue> values(List<Variable> variables, Map<Variable, Object> all) {
    return variables.stream()
        .map(variable -> (DataValue) Objects.requireNonNull(all.get(variable)))
        .toList();
  }

  private static boolean holds(Atom atom, Map<Variable, Object> all, NamedFacts facts) {
    DLPredicate predicate = atom.getDLPredicate();
    List<@Nullable Object> arguments = arguments(atom, all);
    return (predicate instanceof Equality || predicate instanceof Inequality)
        ? Objects.equals(arguments.get(0), arguments.get(1)) == predicate instanceof Equality
        // HermiT stores that something is a thing only if a clause asks.
        : predicate.equals(AtomicConcept.THING) || !facts.matching(predicate, arguments).isEmpty();
  }

  private void enforce(DataRule rule, Map<Variable, Object> all) {
    List<DependencySet> reasons = new ArrayList<>(matched.stream().map(Row::reason).toList());
    Set<Variable> given = new HashSet<>(bound.keySet());
    for (Test test : rule.tests()) {
      List<Variable> variables = test.arguments();
      List<DataValue> arguments = values(variables, all);
      boolean computes = given.add(variables.get(0));
      int open =
          IntStream.range(0, variables.size())
              .filter(i -> isOpen(holders.get(variables.get(i))))
              .findFirst()
              .orElse(-1);
      List<ValueSet> cells =
          computes || open < 0
              ? arguments.stream().map(ValueSet::of).toList()
              : test.guard().cells(arguments, open);
      for (int i = variables.size() - 1; i >= 0; i--) {
        Node holder = holders.get(variables.get(i));
        if (holder != null && !theory.domain(holder).liesWithin(cells.get(i))) {
          split(holder, cells.get(i), rule);
          return;
        } else if (holder != null) {
          reasons.add(theory.reason(holder));
        }
      }
    }
    List<Fact> options = new ArrayList<>();
    for (int i = 0; i < matched.size(); i++) {
      Atom atom = rule.body().get(i);
      Node holder = holders.get(atom.getArgumentVariable(atom.getArity() - 1));
      Node other = matched.get(i).last();
      if (holder != null && !holder.equals(other)) {
        if (isOpen(holder) || isOpen(other)) {
          options.add(new Fact(HermitSymbols.DIFFERS, holder, other));
        } else {
          reasons.addAll(List.of(theory.reason(holder), theory.reason(other)));
        }
      }
    }
    rule.head().forEach(atom -> options.add(conclusion(atom, all, rule)));
    DependencySetFactory factory = tableau.getDependencySetFactory();
    broken.add(
        new Disjunction(options, reasons.stream().reduce(factory.emptySet(), factory::unionWith)));
  }

  private boolean isOpen(@Nullable Node holder) {
    return holder != null && !theory.domain(holder).isFixed();
  }

  private void split(Node node, ValueSet cell, DataRule rule) {
    if (theory.domain(node).labels() > MOST_TRIALS) {
      throw endless();
    }
    if (cell instanceof ValueSet.Listed) {
      inventing.add(rule.source());
    }
    List<Fact> sides =
        Stream.of(cell, cell.complement())
            .map(side -> new Fact(labels.label(side, rule.source()), node))
            .toList();
    broken.add(new Disjunction(sides, tableau.getDependencySetFactory().emptySet()));
  }

  private Fact conclusion(Atom atom, Map<Variable, Object> all, DataRule rule) {
    Node subject = (Node) Objects.requireNonNull(all.get(atom.getArgumentVariable(0)));
    if (atom.getArity() == 1) {
      return new Fact(atom.getDLPredicate(), subject);
    }
    Variable second = atom.getArgumentVariable(1);
    Object object =
        Objects.requireNonNull(holders.containsKey(second) ? holders.get(second) : all.get(second));
    if (object instanceof Node node) {
      return new Fact(atom.getDLPredicate(), subject, node);
    }
    inventing.add(rule.source());
    if (++values > MOST_VALUES) {
      throw endless();
    }
    AtomicConcept value = labels.label(ValueSet.of((DataValue) object), rule.source());
    return new Fact(AtLeastConcept.create(1, (AtomicRole) atom.getDLPredicate(), value), subject);
  }
}
