package dev.inquest.csp.internal.flatzinc;

import dev.inquest.core.Cancellation;
import dev.inquest.core.InputException;
import dev.inquest.csp.internal.global.Global;
import dev.inquest.csp.internal.model.Constant;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Exists;
import dev.inquest.csp.internal.model.Expression;
import dev.inquest.csp.internal.model.Operation;
import dev.inquest.csp.internal.model.Operator;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns guarded FlatZinc back into constraints over the model's own variables. A variable that the
 * compiler has introduced gives way to its definition. One that has none is local to each
 * constraint that reaches it, with the side conditions that it stands in.
 *
 * <p>With all guards off, the compiler's output rules out only what the declarations do. So a side
 * condition without a local variable is of no concern to a guarded constraint.
 */
public final class Inlining {
  private static final int DEEPEST = 60;

  /** An expression that uses its parts many times over is cut at this size. */
  private static final int LARGEST = 20_000;

  /** A constraint that cannot be expressed. The message says why, in lower case. */
  public static final class Unsupported extends Exception {
    private static final long serialVersionUID = 1;

    Unsupported(String reason) {
      super(reason);
    }
  }

  private record Extent(int depth, long size) {}

  private final FlatModel model;
  private final Map<String, Expression> values;
  private final Builtins builtins = new Builtins(this::resolve);
  private final Map<String, Definitions.Definition> definitions;
  private final Map<String, List<Call>> guarded = new HashMap<>();
  private final Set<String> begun = new HashSet<>();
  private final IdentityHashMap<Expression, Extent> extents = new IdentityHashMap<>();
  private final List<Expression> sides = new ArrayList<>();
  private final Map<Variable, List<Expression>> sidesOf = new HashMap<>();
  private final Map<Variable, String> unsupported = new HashMap<>();
  private final Set<String> reasons = new LinkedHashSet<>();
  private int locals;

  /**
   * Reads the calls.
   *
   * @param own the model's variables, by their names in the FlatZinc
   * @param guards each stands only in the calls that say what it implies
   */
  public Inlining(
      FlatModel model,
      List<Call> calls,
      Map<String, Variable> own,
      Set<String> guards,
      Cancellation cancellation) {
    this.model = model;
    values = new HashMap<>(own);
    guards.forEach(guard -> values.put(guard, new Constant(1)));
    List<Call> open = new ArrayList<>();
    for (Call call : calls) {
      call.variables()
          .filter(guards::contains)
          .findFirst()
          .map(guard -> guarded.computeIfAbsent(guard, key -> new ArrayList<>()))
          .orElse(open)
          .add(call);
    }
    definitions =
        Definitions.of(
            open.stream().filter(this::isPlain).toList(), n -> !values.containsKey(n), builtins);
    Set<Call> used = Collections.newSetFromMap(new IdentityHashMap<>());
    definitions.values().forEach(definition -> used.add(definition.call()));
    for (String name : model.variables().keySet()) {
      cancellation.check();
      resolve(name);
    }
    for (Call call : open) {
      cancellation.check();
      try {
        side(used.contains(call) ? Folding.TRUE : condition(call));
      } catch (Unsupported e) {
        call.variables()
            .flatMap(name -> locals(resolve(name)).stream())
            .forEach(local -> unsupported.put(local, String.valueOf(e.getMessage())));
        reasons.add(String.valueOf(e.getMessage()));
      }
    }
  }

  private boolean isPlain(Call call) {
    return call.variables().allMatch(n -> model.variable(n).type() != FlatVariable.Type.FOREIGN);
  }

  private Expression condition(Call call) throws Unsupported {
    if (!isPlain(call)) {
      throw new Unsupported("it has a float or a set variable");
    }
    if (!builtins.knows(call)) {
      throw new Unsupported("it needs the constraint '" + call.name() + "'");
    }
    try {
      return builtins.condition(call);
    } catch (InputException e) {
      throw new Unsupported(e.problem());
    }
  }

  private Expression resolve(String name) {
    Expression known = values.get(name);
    if (known != null) {
      return known;
    }
    FlatVariable variable = model.variable(name);
    Definitions.Definition definition = definitions.get(name);
    try {
      if (definition == null || !begun.add(name)) {
        return local(variable);
      }
      Expression value = definition.value().get();
      side(builtins.precondition(definition.call()));
      Extent extent = extent(value);
      // A definition that leads back to its own variable has made that local by now.
      if (values.containsKey(name) || extent.depth() > DEEPEST || extent.size() > LARGEST) {
        Expression local = values.containsKey(name) ? resolve(name) : local(variable);
        side(Folding.compare(Operator.EQ, local, value));
        return local;
      }
      if (variable.values() != null || value.range().partial()) {
        FlatTerm all = new FlatTerm.Interval(value.range().min(), value.range().max());
        side(Folding.member(value, Objects.requireNonNullElse(variable.values(), all)));
      }
      values.put(name, value);
      return value;
    } catch (InputException e) {
      Variable local = new Variable(- ++locals, name, Domain.BOOL);
      values.put(name, local);
      unsupported.put(local, e.problem());
      reasons.add(e.problem());
      return local;
    }
  }

  private Variable local(FlatVariable variable) {
    Domain domain = variable.domain();
    Variable local =
        new Variable(
            - ++locals,
            variable.name(),
            domain.isRange() ? domain : Domain.range(domain.min(), domain.max()));
    values.put(variable.name(), local);
    if (variable.values() != null) {
      side(Folding.member(local, variable.values()));
    }
    return local;
  }

  private Extent extent(Expression expression) {
    if (!(expression instanceof Operation operation)) {
      return new Extent(0, 1);
    }
    Extent known = extents.get(operation);
    if (known == null) {
      List<Extent> parts = operation.operands().stream().map(this::extent).toList();
      known =
          new Extent(
              1 + parts.stream().mapToInt(Extent::depth).max().orElse(0),
              1 + parts.stream().mapToLong(Extent::size).sum());
      extents.put(operation, known);
    }
    return known;
  }

  private void side(Expression condition) {
    for (Expression part : conjuncts(List.of(condition))) {
      sides.add(part);
      locals(part).forEach(v -> sidesOf.computeIfAbsent(v, key -> new ArrayList<>()).add(part));
    }
  }

  private static List<Expression> conjuncts(List<Expression> conditions) {
    Expression all = Folding.all(conditions);
    return all.equals(Folding.TRUE) ? List.of() : Folding.parts(Operator.AND, all);
  }

  private List<Variable> locals(Expression expression) {
    return locals == 0
        ? List.of()
        : expression.variables().stream().filter(Exists::isLocal).toList();
  }

  /** Returns what a guard implies. It is a variable, or 0 if the compiler has switched it off. */
  public Constraint implied(List<FlatTerm> guards, String text) throws Unsupported {
    List<Expression> conditions = new ArrayList<>();
    for (FlatTerm guard : guards) {
      conditions.add(builtins.term(guard));
      for (String name : guard.variables().toList()) {
        for (Call call : guarded.getOrDefault(name, List.of())) {
          conditions.add(condition(call));
        }
      }
    }
    List<Expression> body = conjuncts(conditions);
    return constraint(reached(body), body, text);
  }

  /** Returns the side conditions that are tied to these by local variables. */
  private List<Expression> reached(List<Expression> conditions) throws Unsupported {
    Set<Expression> reached = new LinkedHashSet<>();
    Set<Variable> seen = new HashSet<>();
    Deque<Expression> open = new ArrayDeque<>(conditions);
    while (!open.isEmpty()) {
      for (Variable local : locals(open.remove())) {
        String reason = unsupported.get(local);
        if (reason != null) {
          throw new Unsupported(reason);
        }
        if (seen.add(local)) {
          sidesOf.getOrDefault(local, List.of()).stream().filter(reached::add).forEach(open::add);
        }
      }
    }
    return List.copyOf(reached);
  }

  /** Returns the conditions that no guard switches off, in groups that share no local variable. */
  public List<List<Expression>> unguarded() {
    List<List<Expression>> groups = new ArrayList<>();
    Set<Expression> taken = new HashSet<>();
    for (Expression side : sides) {
      try {
        if (taken.add(side)) {
          List<Expression> group = locals(side).isEmpty() ? List.of(side) : reached(List.of(side));
          taken.addAll(group);
          groups.add(group);
        }
      } catch (Unsupported e) {
        reasons.add(String.valueOf(e.getMessage()));
      }
    }
    return groups;
  }

  /** Says why conditions are missing from {@link #unguarded}. */
  public Set<String> reasons() {
    return reasons;
  }

  /** Joins conditions, and definitions of their local variables that rule out nothing. */
  public static Constraint constraint(
      List<Expression> definitions, List<Expression> conditions, String text) {
    return conditions.stream().flatMap(c -> c.variables().stream()).anyMatch(Exists::isLocal)
        ? new Exists(definitions, conditions, text)
        : new Global(List.of(), conditions.isEmpty() ? List.of(Folding.TRUE) : conditions, text);
  }
}
