package dev.inquest.csp.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.ChocoEncoding;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.search.Part;
import dev.inquest.csp.internal.search.Search;
import dev.inquest.csp.internal.search.SearchNumbering;
import dev.inquest.csp.internal.search.Tracer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;

/**
 * One Choco model, in which sentences are posted and unposted. Each is encoded at its first use.
 */
public final class ChocoNetwork implements CspSolver {
  private final SentenceTable<Constraint> table;
  private final Cancellation cancellation;

  // Clause learning gives wrong answers on a reused solver, and shared clauses cannot be unposted.
  private final Model model =
      new Model(
          SettingsBuilder.init()
              .setLCG(false)
              .setEnableSAT(false)
              .setWarnUser(false)
              .setCheckDeclaredConstraints(false));
  private final ChocoEncoding encoding = new ChocoEncoding(model);
  private final SearchNumbering numbering = new SearchNumbering(model);
  private final Tracer tracer;
  private final Search search;

  /** By a variable's index: its number in the search, unless it has only one value. */
  private final SortedMap<Integer, Integer> numbers = new TreeMap<>();

  private final Map<Integer, Encoded> encoded = new HashMap<>();
  private final Map<Constraint, Encoded> assumptions = new HashMap<>();
  private IndexSet posted = IndexSet.EMPTY;
  private List<Encoded> postedAssumptions = List.of();

  /** All that one sentence added to the Choco model. */
  private record Encoded(
      List<org.chocosolver.solver.constraints.Constraint> constraints, List<Part> parts) {}

  public ChocoNetwork(SentenceTable<Constraint> table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
    tracer = new Tracer(numbering, cancellation);
    search = new Search(tracer, number -> false);
    model.getSolver().setEngine(tracer);
  }

  @Override
  public Outcome solve(IndexSet sentences, List<Constraint> assumed) {
    List<Part> active = new ArrayList<>();
    sentences.stream().forEach(number -> active.addAll(sentence(number).parts()));
    List<Encoded> extra =
        assumed.stream().distinct().map(c -> assumptions.computeIfAbsent(c, this::encode)).toList();
    extra.forEach(assumption -> active.addAll(assumption.parts()));

    // A failure among the cheap ones is found sooner, and has a smaller core.
    active.sort(Comparator.comparingInt(part -> part.propagators[0].getPriority().getValue()));

    postedAssumptions.forEach(this::unpost);
    posted.minus(sentences).stream().mapToObj(this::sentence).forEach(this::unpost);
    sentences.minus(posted).stream().mapToObj(this::sentence).forEach(this::post);
    extra.forEach(this::post);
    posted = sentences;
    postedAssumptions = extra;

    int world = model.getEnvironment().getWorldIndex();
    model.getEnvironment().worldPush();
    try {
      Set<Part> blamed = search.refute(active, List.of()).orElse(null);
      return blamed == null
          ? solution()
          : new Outcome.Refuted(
              sentences.filter(number -> !Collections.disjoint(blamed, sentence(number).parts())));
    } finally {
      tracer.forget();
      model.getEnvironment().worldPopUntil(world);
    }
  }

  private Solution solution() {
    int[] found = search.values();
    int[] values = new int[numbers.isEmpty() ? 0 : numbers.lastKey() + 1];
    Arrays.fill(values, Solution.UNSET);
    numbers.forEach((index, number) -> values[index] = found[number]);
    return new Solution(values);
  }

  private void post(Encoded sentence) {
    sentence.constraints().forEach(model::post);
  }

  private void unpost(Encoded sentence) {
    sentence.constraints().forEach(model::unpost);
  }

  private Encoded sentence(int number) {
    try {
      return encoded.computeIfAbsent(number, key -> encode(table.get(key)));
    } catch (InputException e) {
      throw e.at(table.sentence(number).source());
    }
  }

  /** Captures whatever the constraint posts, side constraints included, and leaves it unposted. */
  private Encoded encode(Constraint constraint) {
    cancellation.check();
    constraint.scope().forEach(this::declare);
    int before = model.getNbCstrs();
    List<org.chocosolver.solver.constraints.Constraint> added = new ArrayList<>();
    try {
      encoding.post(constraint);
    } finally {
      added.addAll(Arrays.asList(model.getCstrs()).subList(before, model.getNbCstrs()));
      added.forEach(model::unpost);
    }
    numbering.update();
    return new Encoded(added, added.stream().map(c -> part(c.getPropagators())).toList());
  }

  private Part part(Propagator<?>[] propagators) {
    Set<Integer> scope = new LinkedHashSet<>();
    for (Propagator<?> propagator : propagators) {
      for (int i = 0; i < propagator.getNbVars(); i++) {
        if (!numbering.forBases(propagator.getVar(i), scope::add)) {
          throw new IllegalStateException(propagator.getVar(i) + " cannot be traced");
        }
      }
    }
    return new Part(scope.stream().mapToInt(Integer::intValue).toArray(), propagators);
  }

  private void declare(Variable variable) {
    IntVar x = encoding.variable(variable);
    numbering.update();
    int number = numbering.numberOf(x);
    if (number >= 0) {
      numbers.put(variable.index(), number);
    }
  }
}
