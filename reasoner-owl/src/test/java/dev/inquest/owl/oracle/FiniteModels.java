package dev.inquest.owl.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;

/** Looks for a model of a given size, by writing the direct semantics out as clauses. */
final class FiniteModels {
  private static final int TRUE = 1;

  private final int size;
  private final DataDomain data;
  private final List<int[]> clauses = new ArrayList<>();
  private final Map<List<Object>, Integer> literals = new HashMap<>();
  private final Set<Term> individuals = new HashSet<>();
  private int variables = TRUE;

  private FiniteModels(int size, DataDomain data) {
    this.size = size;
    this.data = data;
  }

  /** Decides if a nominal closes the domain. Otherwise only a model, of up to 4 elements, tells. */
  static Optional<Boolean> inconsistent(List<Term> axioms) {
    OptionalInt bound =
        axioms.stream()
            .filter(
                a -> a.is("SubClassOf") && a.arg(0).is("owl:Thing") && a.arg(1).is("ObjectOneOf"))
            .mapToInt(a -> a.arg(1).args().size())
            .min();
    if (IntStream.rangeClosed(1, bound.orElse(4)).anyMatch(size -> exists(axioms, size))) {
      return Optional.of(false);
    }
    return bound.isPresent() ? Optional.of(true) : Optional.empty();
  }

  /** Decides axioms without object properties and nominals, on one individual and one witness. */
  static Optional<Boolean> inconsistentData(List<Term> axioms) {
    // Nothing relates the two, so each can be given a model of its own.
    return Optional.of(
        Stream.of(":a", "_:x")
            .anyMatch(
                other ->
                    !exists(
                        axioms.stream()
                            .filter(a -> a.args().stream().noneMatch(t -> t.is(other)))
                            .toList(),
                        1)));
  }

  static boolean exists(List<Term> axioms, int size) {
    FiniteModels search = new FiniteModels(size, new DataDomain(axioms));
    search.require(TRUE);
    axioms.forEach(axiom -> search.require(search.holds(axiom)));
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(search.variables);
    try {
      for (int[] clause : search.clauses) {
        solver.addClause(new VecInt(clause));
      }
      return solver.isSatisfiable();
    } catch (ContradictionException e) {
      return false;
    } catch (org.sat4j.specs.TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }

  private void require(int... clause) {
    clauses.add(clause);
  }

  private int variable(Object... key) {
    return literals.computeIfAbsent(List.of(key), k -> ++variables);
  }

  private int and(int... parts) {
    int[] open = new int[parts.length + 1];
    int count = 0;
    for (int part : parts) {
      if (part == -TRUE) {
        return -TRUE;
      } else if (part != TRUE) {
        open[count++] = -part;
      }
    }
    if (count < 2) {
      return count == 0 ? TRUE : -open[0];
    }
    int gate = ++variables;
    for (int i = 0; i < count; i++) {
      require(-gate, -open[i]);
    }
    open[count] = gate;
    require(Arrays.copyOf(open, count + 1));
    return gate;
  }

  private int implies(int a, int b) {
    return -and(a, -b);
  }

  private int iff(int a, int b) {
    return and(implies(a, b), implies(b, a));
  }

  private int every(int count, IntUnaryOperator part) {
    return and(IntStream.range(0, count).map(part).toArray());
  }

  private int all(IntUnaryOperator part) {
    return every(size, part);
  }

  private int pairs(IntBinaryOperator part) {
    return all(x -> all(y -> part.applyAsInt(x, y)));
  }

  private int dataPairs(IntBinaryOperator part) {
    return all(x -> every(data.size(), v -> part.applyAsInt(x, v)));
  }

  private int atLeast(int n, int count, IntUnaryOperator part) {
    int[] reached = new int[n + 1];
    Arrays.fill(reached, -TRUE);
    reached[0] = TRUE;
    for (int i = 0; i < count; i++) {
      int next = part.applyAsInt(i);
      for (int k = n; k > 0; k--) {
        reached[k] = implies(-reached[k], and(reached[k - 1], next));
      }
    }
    return reached[n];
  }

  private int denotes(Term individual, int x) {
    if (individuals.add(individual)) {
      require(atLeast(1, size, y -> variable(individual, "is", y)));
      require(-atLeast(2, size, y -> variable(individual, "is", y)));
    }
    return variable(individual, "is", x);
  }

  private int link(Term role, int x, int y) {
    return switch (role.head()) {
      case "ObjectInverseOf" -> link(role.arg(0), y, x);
      case "ObjectPropertyChain" -> path(role.args(), x, y);
      case "owl:topObjectProperty" -> TRUE;
      default -> variable(role, x, y);
    };
  }

  private int path(List<Term> roles, int x, int y) {
    return roles.size() == 1
        ? link(roles.get(0), x, y)
        : -all(m -> -and(link(roles.get(0), x, m), path(roles.subList(1, roles.size()), m, y)));
  }

  private int member(Term c, int x) {
    Integer known = literals.get(List.of(c, x));
    int literal = known != null ? known : define(c, x);
    literals.put(List.of(c, x), literal);
    return literal;
  }

  private int define(Term c, int x) {
    int n = c.args().size();
    return switch (c.head()) {
      case "owl:Thing" -> TRUE;
      case "owl:Nothing" -> -TRUE;
      case "ObjectComplementOf" -> -member(c.arg(0), x);
      case "ObjectIntersectionOf" -> every(n, i -> member(c.arg(i), x));
      case "ObjectUnionOf" -> -every(n, i -> -member(c.arg(i), x));
      case "ObjectOneOf" -> -every(n, i -> -denotes(c.arg(i), x));
      case "ObjectHasSelf" -> link(c.arg(0), x, x);
      case "ObjectHasValue" -> -all(y -> -and(link(c.arg(0), x, y), denotes(c.last(), y)));
      default -> n == 0 ? ++variables : restriction(c, x);
    };
  }

  private int restriction(Term c, int x) {
    boolean onData = c.head().startsWith("Data");
    int count = onData ? data.size() : size;
    IntUnaryOperator linked = y -> link(c.arg(c.args().size() - 2), x, y);
    IntUnaryOperator fits = y -> onData ? inRange(c.last(), y) : member(c.last(), y);
    IntUnaryOperator both = y -> and(linked.applyAsInt(y), fits.applyAsInt(y));
    IntUnaryOperator more = by -> atLeast(Integer.parseInt(c.arg(0).head()) + by, count, both);
    return switch (c.head().substring(onData ? "Data".length() : "Object".length())) {
      case "SomeValuesFrom", "HasValue" -> -every(count, y -> -both.applyAsInt(y));
      case "AllValuesFrom" -> every(count, y -> implies(linked.applyAsInt(y), fits.applyAsInt(y)));
      case "MinCardinality" -> more.applyAsInt(0);
      case "MaxCardinality" -> -more.applyAsInt(1);
      case "ExactCardinality" -> and(more.applyAsInt(0), -more.applyAsInt(1));
      default -> throw new IllegalArgumentException(c.toString());
    };
  }

  private int inRange(Term range, int value) {
    return data.contains(range, value) ? TRUE : -TRUE;
  }

  private int holds(Term axiom) {
    Term a = axiom.arg(0);
    Term z = axiom.last();
    return switch (axiom.head()) {
      case "Declaration", "DatatypeDefinition" -> TRUE;
      case "SubClassOf" -> all(x -> implies(member(a, x), member(z, x)));
      case "EquivalentClasses" -> all(x -> iff(member(a, x), member(z, x)));
      case "DisjointClasses" -> all(x -> -and(member(a, x), member(z, x)));
      case "ClassAssertion" -> all(x -> implies(denotes(z, x), member(a, x)));
      case "SameIndividual" -> all(x -> iff(denotes(a, x), denotes(z, x)));
      case "DifferentIndividuals" -> all(x -> -and(denotes(a, x), denotes(z, x)));
      case "ObjectPropertyAssertion" ->
          pairs((x, y) -> implies(and(denotes(axiom.arg(1), x), denotes(z, y)), link(a, x, y)));
      case "DataPropertyAssertion" ->
          dataPairs((x, v) -> implies(and(denotes(axiom.arg(1), x), inRange(z, v)), link(a, x, v)));
      case "NegativeObjectPropertyAssertion", "NegativeDataPropertyAssertion" ->
          -holds(new Term(axiom.head().substring("Negative".length()), axiom.args()));
      case "ObjectPropertyDomain" -> pairs((x, y) -> implies(link(a, x, y), member(z, x)));
      case "ObjectPropertyRange" -> pairs((x, y) -> implies(link(a, x, y), member(z, y)));
      case "SubObjectPropertyOf" -> pairs((x, y) -> implies(link(a, x, y), link(z, x, y)));
      case "EquivalentObjectProperties" -> pairs((x, y) -> iff(link(a, x, y), link(z, x, y)));
      case "InverseObjectProperties", "SymmetricObjectProperty" ->
          pairs((x, y) -> iff(link(a, x, y), link(z, y, x)));
      case "DisjointObjectProperties" -> pairs((x, y) -> -and(link(a, x, y), link(z, x, y)));
      case "TransitiveObjectProperty" ->
          pairs((x, y) -> implies(path(List.of(a, a), x, y), link(a, x, y)));
      case "ReflexiveObjectProperty" -> all(x -> link(a, x, x));
      case "IrreflexiveObjectProperty" -> all(x -> -link(a, x, x));
      case "AsymmetricObjectProperty" -> pairs((x, y) -> -and(link(a, x, y), link(a, y, x)));
      case "FunctionalObjectProperty" -> all(x -> -atLeast(2, size, y -> link(a, x, y)));
      case "FunctionalDataProperty" -> all(x -> -atLeast(2, data.size(), v -> link(a, x, v)));
      case "DataPropertyDomain" -> dataPairs((x, v) -> implies(link(a, x, v), member(z, x)));
      case "DataPropertyRange" -> dataPairs((x, v) -> implies(link(a, x, v), inRange(z, v)));
      case "SubDataPropertyOf" -> dataPairs((x, v) -> implies(link(a, x, v), link(z, x, v)));
      case "DisjointDataProperties" -> dataPairs((x, v) -> -and(link(a, x, v), link(z, x, v)));
      default -> throw new IllegalArgumentException(axiom.toString());
    };
  }
}
