package dev.inquest.owl.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the least model of Horn axioms, rules and keys. A clash proves inconsistency and a
 * fixpoint is a model. If the elements run out first, nothing is known. Where a value or the
 * equality of two individuals is open, each option gets a chase of its own.
 */
final class Chase {
  private static final int ELEMENTS = 40;
  private static final List<Term> DATA_PROPERTIES = Term.all(":o :p :q");

  /** The generator's ranges hold no other values. */
  private static final List<Value> SMALL =
      IntStream.rangeClosed(0, 3).mapToObj(i -> Value.number(BigDecimal.valueOf(i))).toList();

  // A set of elements is the bits of a long.
  private final Map<String, Long> classes = new HashMap<>();
  private final Map<String, long[]> links = new HashMap<>();
  private final Map<String, Set<Value>> values = new HashMap<>();
  private final Map<String, Integer> individuals = new LinkedHashMap<>();
  private final long[] same = new long[ELEMENTS];
  private final long[] apart = new long[ELEMENTS];

  /** For each choice so far, the number of options that are still to be tried after this one. */
  private final List<Integer> choices;

  private int chosen;
  private int size;
  private boolean changed;
  private boolean clash;
  private boolean mayCreate;
  private boolean wanting;

  private Chase(List<Integer> choices) {
    this.choices = choices;
  }

  static Optional<Boolean> inconsistent(List<Term> axioms) {
    List<Integer> choices = new ArrayList<>();
    while (true) {
      Optional<Boolean> clash = new Chase(choices).run(axioms);
      while (!choices.isEmpty() && choices.get(choices.size() - 1) == 0) {
        choices.remove(choices.size() - 1);
      }
      if (!clash.orElse(false) || choices.isEmpty()) {
        return clash;
      }
      choices.set(choices.size() - 1, choices.get(choices.size() - 1) - 1);
    }
  }

  private Optional<Boolean> run(List<Term> axioms) {
    create();
    Term.names(axioms, "abcde").forEach(name -> element(new Term(name, List.of())));
    while (true) {
      changed = false;
      wanting = false;
      axioms.forEach(this::apply);
      shareAmongEquals();
      all(x -> clash |= (same[x] & apart[x]) != 0);
      if (clash || (!changed && !wanting)) {
        return Optional.of(clash);
      }
      if (!changed && size == ELEMENTS) {
        return Optional.empty();
      }
      mayCreate = !changed;
    }
  }

  private int choose(int options) {
    if (clash) {
      return 0;
    }
    if (chosen == choices.size()) {
      choices.add(options - 1);
    }
    return choices.get(chosen++);
  }

  private boolean differ(int x, int y) {
    if (!has(same[x], y) && !has(apart[x], y)) {
      if (choose(2) == 0) {
        equate(x, y);
      } else {
        separate(x, y);
      }
    }
    return !has(same[x], y);
  }

  private void separate(int x, int y) {
    apart[x] |= 1L << y;
    apart[y] |= 1L << x;
  }

  private static boolean inRange(Term range, Value value) {
    return range.is("DataOneOf")
        ? range.args().stream().map(Value::of).anyMatch(value::equals)
        : DataDomain.test(range).test(value);
  }

  private void demand(Term property, Term range, int x) {
    if (values(property, x).stream().noneMatch(v -> inRange(range, v))) {
      List<Value> options =
          Stream.concat(SMALL.stream(), Stream.of(new Value("unstated", x)))
              .filter(v -> inRange(range, v))
              .toList();
      changed |= values(property, x).add(options.get(choose(options.size())));
    }
  }

  private int create() {
    same[size] = 1L << size;
    changed = true;
    return size++;
  }

  private int element(Term individual) {
    return individuals.computeIfAbsent(individual.head(), name -> create());
  }

  private List<Integer> named() {
    return individuals.keySet().stream()
        .filter(n -> n.startsWith(":"))
        .map(individuals::get)
        .toList();
  }

  private static boolean has(long set, int x) {
    return (set >> x & 1) != 0;
  }

  private static void each(long set, IntConsumer action) {
    for (long rest = set; rest != 0; rest &= rest - 1) {
      action.accept(Long.numberOfTrailingZeros(rest));
    }
  }

  private void all(IntConsumer action) {
    each((1L << size) - 1, action);
  }

  /** Returns the successors by element, and after those the predecessors. */
  private long[] rows(Term role) {
    return links.computeIfAbsent(
        (role.args().isEmpty() ? role : role.arg(0)).head(), name -> new long[2 * ELEMENTS]);
  }

  private long next(Term role, int x) {
    return rows(role)[role.args().isEmpty() ? x : ELEMENTS + x];
  }

  private void link(Term role, int x, int y) {
    if (role.args().isEmpty()) {
      link(rows(role), x, y);
    } else {
      link(rows(role), y, x);
    }
  }

  private void link(long[] rows, int x, int y) {
    changed |= !has(rows[x], y);
    rows[x] |= 1L << y;
    rows[ELEMENTS + y] |= 1L << x;
  }

  private Set<Value> values(Term property, int x) {
    return values.computeIfAbsent(property.head() + x, key -> new HashSet<>());
  }

  private void equate(int x, int y) {
    changed |= !has(same[x], y);
    long both = same[x] | same[y];
    each(both, z -> same[z] = both);
  }

  private void shareAmongEquals() {
    all(
        x ->
            each(
                same[x] & ~(1L << x),
                y -> {
                  for (String name : List.copyOf(classes.keySet())) {
                    if (has(classes.get(name), x)) {
                      put(new Term(name, List.of()), y);
                    }
                  }
                  for (long[] rows : links.values()) {
                    each(rows[x], z -> link(rows, y, z));
                    each(rows[ELEMENTS + x], z -> link(rows, z, y));
                  }
                  for (Term property : DATA_PROPERTIES) {
                    changed |= values(property, y).addAll(values(property, x));
                  }
                }));
  }

  private long members(Term c) {
    return switch (c.head()) {
      case "owl:Thing" -> (1L << size) - 1;
      case "ObjectIntersectionOf" -> members(c.arg(0)) & members(c.arg(1));
      case "ObjectHasValue" -> rows(c.arg(0))[ELEMENTS + element(c.arg(1))];
      case "ObjectUnionOf" -> members(c.arg(0)) | members(c.arg(1));
      case "ObjectSomeValuesFrom" -> {
        long fillers = members(c.arg(1));
        yield IntStream.range(0, size)
            .filter(x -> (next(c.arg(0), x) & fillers) != 0)
            .mapToLong(x -> 1L << x)
            .sum();
      }
      default -> {
        if (!c.args().isEmpty()) {
          throw new IllegalArgumentException("not Horn: " + c);
        }
        yield classes.getOrDefault(c.head(), 0L);
      }
    };
  }

  private void put(Term c, int x) {
    switch (c.head()) {
      case "owl:Thing" -> {}
      case "owl:Nothing" -> clash = true;
      case "DataSomeValuesFrom" -> demand(c.arg(0), c.arg(1), x);
      case "DataAllValuesFrom" ->
          clash |= !values(c.arg(0), x).stream().allMatch(v -> inRange(c.arg(1), v));
      case "ObjectComplementOf" -> clash |= has(members(c.arg(0)), x);
      case "ObjectIntersectionOf" -> c.args().forEach(part -> put(part, x));
      case "ObjectHasValue" -> link(c.arg(0), x, element(c.arg(1)));
      case "ObjectAllValuesFrom" -> each(next(c.arg(0), x), y -> put(c.arg(1), y));
      case "ObjectSomeValuesFrom" -> {
        if ((next(c.arg(0), x) & members(c.arg(1))) == 0) {
          wanting = true;
          if (mayCreate && size < ELEMENTS) {
            int y = create();
            link(c.arg(0), x, y);
            put(c.arg(1), y);
          }
        }
      }
      default -> {
        changed |= !has(members(c), x);
        classes.put(c.head(), members(c) | 1L << x);
      }
    }
  }

  private void include(List<Term> chain, Term role) {
    all(
        x -> {
          long reached = 1L << x;
          for (Term step : chain) {
            long from = reached;
            reached = 0;
            for (; from != 0; from &= from - 1) {
              reached |= next(step, Long.numberOfTrailingZeros(from));
            }
          }
          each(reached, y -> link(role, x, y));
        });
  }

  private void apply(Term axiom) {
    Term a = axiom.arg(0);
    Term z = axiom.last();
    switch (axiom.head()) {
      case "Declaration" -> {}
      case "SubClassOf" -> each(members(a), x -> put(z, x));
      case "DisjointClasses" -> clash |= (members(a) & members(z)) != 0;
      case "ClassAssertion" -> put(a, element(z));
      case "SameIndividual" -> equate(element(a), element(z));
      case "DifferentIndividuals" -> separate(element(a), element(z));
      case "ObjectPropertyAssertion" -> link(a, element(axiom.arg(1)), element(z));
      case "NegativeObjectPropertyAssertion" ->
          clash |= has(next(a, element(axiom.arg(1))), element(z));
      case "DataPropertyAssertion" -> changed |= values(a, element(axiom.arg(1))).add(Value.of(z));
      case "NegativeDataPropertyAssertion" ->
          clash |= values(a, element(axiom.arg(1))).contains(Value.of(z));
      case "FunctionalDataProperty" -> all(x -> clash |= values(a, x).size() > 1);
      case "SubDataPropertyOf" -> all(x -> changed |= values(z, x).addAll(values(a, x)));
      case "ObjectPropertyDomain" -> all(x -> each(next(a, x), y -> put(z, x)));
      case "ObjectPropertyRange" -> all(x -> each(next(a, x), y -> put(z, y)));
      case "SubObjectPropertyOf" -> include(a.is("ObjectPropertyChain") ? a.args() : List.of(a), z);
      case "EquivalentObjectProperties" -> {
        include(List.of(a), z);
        include(List.of(z), a);
      }
      case "InverseObjectProperties", "SymmetricObjectProperty" ->
          all(
              x -> {
                each(next(a, x), y -> link(z, y, x));
                each(next(z, x), y -> link(a, y, x));
              });
      case "TransitiveObjectProperty" -> include(List.of(a, a), a);
      case "ReflexiveObjectProperty" -> include(List.of(), a);
      case "IrreflexiveObjectProperty" -> all(x -> clash |= has(next(a, x), x));
      case "AsymmetricObjectProperty" ->
          all(x -> each(next(a, x), y -> clash |= has(next(a, y), x)));
      case "DisjointObjectProperties" -> all(x -> clash |= (next(a, x) & next(z, x)) != 0);
      case "FunctionalObjectProperty" ->
          all(x -> each(next(a, x), y -> each(next(a, x), w -> equate(y, w))));
      case "HasKey" -> named().forEach(x -> named().forEach(y -> key(axiom, x, y)));
      case "DLSafeRule" -> match(a.args(), Map.of(), z.args());
      default -> throw new IllegalArgumentException(axiom.toString());
    }
  }

  private void key(Term key, int x, int y) {
    long named = named().stream().mapToLong(n -> 1L << n).sum();
    if (has(members(key.arg(0)), x)
        && has(members(key.arg(0)), y)
        && key.arg(1).args().stream().allMatch(r -> (next(r, x) & next(r, y) & named) != 0)
        && key.arg(2).args().stream()
            .noneMatch(p -> Collections.disjoint(values(p, x), values(p, y)))) {
      equate(x, y);
    }
  }

  /** Joins the atoms from left to right; a built-in comes after the atoms that bind its inputs. */
  private void match(List<Term> body, Map<Term, Object> bound, List<Term> head) {
    if (body.isEmpty()) {
      clash |= head.isEmpty();
      head.forEach(atom -> conclude(atom, bound));
      return;
    }
    Term atom = body.get(0);
    Term a = atom.arg(0);
    List<Term> rest = body.subList(1, body.size());
    if (atom.is("BuiltInAtom")) {
      List<Value> inputs = atom.args().stream().skip(2).map(t -> value(t, bound)).toList();
      Value first = value(atom.arg(1), bound);
      BuiltIns.firstArgument(a.head(), first, inputs)
          .ifPresent(v -> match(rest, bind(bound, atom.arg(1), v), head));
      return;
    }
    for (int x : candidates(subject(atom), bound)) {
      Map<Term, Object> more = bind(bound, subject(atom), x);
      List<?> objects =
          switch (atom.head()) {
            case "ClassAtom" -> has(members(a), x) ? List.of(x) : List.of();
            case "ObjectPropertyAtom" ->
                candidates(atom.last(), more).stream().filter(y -> has(next(a, x), y)).toList();
            case "SameIndividualAtom" ->
                candidates(atom.last(), more).stream().filter(y -> has(same[x], y)).toList();
            case "DifferentIndividualsAtom" ->
                candidates(atom.last(), more).stream().filter(y -> differ(x, y)).toList();
            case "DataPropertyAtom" ->
                values(a, x).stream()
                    .filter(
                        v -> value(atom.last(), more) == null || v.equals(value(atom.last(), more)))
                    .toList();
            default -> throw new IllegalArgumentException(atom.toString());
          };
      objects.forEach(object -> match(rest, bind(more, atom.last(), object), head));
    }
  }

  private static Term subject(Term atom) {
    return atom.arg(atom.head().contains("Individual") ? 0 : 1);
  }

  private static Map<Term, Object> bind(Map<Term, Object> bound, Term term, Object to) {
    Map<Term, Object> more = new HashMap<>(bound);
    more.put(term, to);
    return more;
  }

  private static Value value(Term term, Map<Term, Object> bound) {
    return term.is("Variable") ? (Value) bound.get(term) : Value.of(term);
  }

  private List<Integer> candidates(Term term, Map<Term, Object> bound) {
    return !term.is("Variable")
        ? List.of(element(term))
        : bound.containsKey(term) ? List.of((Integer) bound.get(term)) : named();
  }

  private void conclude(Term atom, Map<Term, Object> bound) {
    int x = candidates(subject(atom), bound).get(0);
    switch (atom.head()) {
      case "ClassAtom" -> put(atom.arg(0), x);
      case "ObjectPropertyAtom" -> link(atom.arg(0), x, candidates(atom.last(), bound).get(0));
      case "DifferentIndividualsAtom" -> separate(x, candidates(atom.last(), bound).get(0));
      case "SameIndividualAtom" -> equate(x, candidates(atom.last(), bound).get(0));
      default -> throw new IllegalArgumentException(atom.toString());
    }
  }
}
