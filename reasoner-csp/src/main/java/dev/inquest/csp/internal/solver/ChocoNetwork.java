package dev.inquest.csp.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.csp.internal.model.ChocoEncoding;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.variables.IntVar;

/**
 * One Choco model, in which sentences are posted and unposted. Each is encoded at its first use.
 */
public final class ChocoNetwork implements Backend {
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
  private final ChocoTracer tracer;
  private final SortedMap<Integer, SearchVariable> unknowns = new TreeMap<>();
  private final Map<Integer, PostedSentence> parts = new HashMap<>();
  private final Map<Constraint, PostedSentence> assumptions = new HashMap<>();
  private IndexSet posted = IndexSet.EMPTY;
  private final List<PostedSentence> postedAssumptions = new ArrayList<>();

  public ChocoNetwork(SentenceTable<Constraint> table, Cancellation cancellation) {
    this.table = table;
    this.cancellation = cancellation;
    tracer = new ChocoTracer(model, cancellation);
    model.getSolver().setEngine(tracer);
  }

  @Override
  public Outcome solve(IndexSet sentences, List<Constraint> assumed) {
    List<PostedSentence> active = new ArrayList<>();
    sentences.stream()
        .forEach(
            number ->
                active.add(parts.computeIfAbsent(number, key -> encode(key, table.get(key)))));
    assumed.forEach(
        c ->
            active.add(assumptions.computeIfAbsent(c, key -> encode(PostedSentence.ASSUMED, key))));

    postedAssumptions.forEach(part -> post(part, false));
    postedAssumptions.clear();
    posted.minus(sentences).stream().mapToObj(parts::get).forEach(part -> post(part, false));
    for (PostedSentence part : active) {
      if (part.number() == PostedSentence.ASSUMED) {
        postedAssumptions.add(part);
        post(part, true);
      } else if (!posted.contains(part.number())) {
        post(part, true);
      }
    }
    posted = sentences;

    ChocoSearch search =
        new ChocoSearch(
            model,
            tracer,
            unknowns.values().stream().filter(unknown -> unknown.degree > 0).toList(),
            active.stream().flatMap(part -> part.auxiliaries().stream()).toList());
    return search.run() ? solution() : new Outcome.Refuted(tracer.core(sentences));
  }

  private Solution solution() {
    int[] values = new int[unknowns.isEmpty() ? 0 : unknowns.lastKey() + 1];
    Arrays.fill(values, Solution.UNSET);
    unknowns.forEach((index, unknown) -> values[index] = unknown.last);
    return new Solution(values);
  }

  private void post(PostedSentence part, boolean on) {
    if (on) {
      part.constraints().forEach(model::post);
    } else {
      part.constraints().forEach(model::unpost);
    }
    part.scope().forEach(unknown -> unknown.degree += on ? 1 : -1);
  }

  /** Captures whatever the constraint posts, side constraints included, and leaves it unposted. */
  private PostedSentence encode(int number, Constraint constraint) {
    cancellation.check();
    List<SearchVariable> scope = constraint.scope().stream().map(this::unknown).toList();
    int constraintsBefore = model.getNbCstrs();
    int variablesBefore = model.getNbVars();
    List<org.chocosolver.solver.constraints.Constraint> added = new ArrayList<>();
    try {
      encoding.post(constraint);
    } catch (InputException e) {
      throw number == PostedSentence.ASSUMED ? e : e.at(table.sentence(number).source());
    } finally {
      added.addAll(Arrays.asList(model.getCstrs()).subList(constraintsBefore, model.getNbCstrs()));
      added.forEach(model::unpost);
    }
    List<SearchVariable> auxiliaries = new ArrayList<>();
    for (int i = variablesBefore; i < model.getNbVars(); i++) {
      if (model.getVar(i) instanceof IntVar variable
          && !variable.isInstantiated()
          && !ChocoTracer.isView(variable)) {
        auxiliaries.add(new SearchVariable(variable));
      }
    }
    PostedSentence part = new PostedSentence(number, added, scope, auxiliaries);
    tracer.register(part);
    return part;
  }

  private SearchVariable unknown(Variable variable) {
    return unknowns.computeIfAbsent(
        variable.index(), index -> new SearchVariable(encoding.variable(variable)));
  }
}
