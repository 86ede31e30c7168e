package dev.inquest.csp.internal.adapter;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.InputException;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.csp.internal.consequence.Claim;
import dev.inquest.csp.internal.consequence.CspConsequences;
import dev.inquest.csp.internal.model.Assignment;
import dev.inquest.csp.internal.model.Domain;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.search.Part;
import dev.inquest.csp.internal.search.Search;
import dev.inquest.csp.internal.search.Tracer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;

/**
 * Decides on a borrowed model. A failure gives a core, and a solution all that it satisfies.
 * Reasoners on one model take turns, as a call narrows its domains.
 */
final class ModelReasoner implements Reasoner<Rule> {
  private final ModelNetwork network;
  private final SentenceTable<Rule> table;
  private final Cancellation cancellation;
  private final Tracer tracer;
  private final Search search;
  private final List<List<ModelPart>> parts = new ArrayList<>();

  ModelReasoner(ModelNetwork network, SentenceTable<Rule> table, Cancellation cancellation) {
    this.network = network;
    this.table = table;
    this.cancellation = cancellation;
    synchronized (network.model) {
      network.requireUnchanged();
      tracer = new Tracer(network.variables, cancellation);
      search = new Search(tracer, network::isHelper);
    }
  }

  @Override
  public Verdict violates(IndexSet sentences) {
    synchronized (network.model) {
      return refute(search, sentences, List.of(), List.of());
    }
  }

  @Override
  public Verdict entails(IndexSet sentences, int goal) {
    synchronized (network.model) {
      if (sentences.contains(goal)) {
        return new Verdict.Yes(IndexSet.of(goal));
      }
      return table.get(goal) instanceof Rule.Comparison comparison
          ? refute(search, sentences, network.parts(comparison.negated()), List.of())
          : refute(search, sentences, List.of(), parts(goal));
    }
  }

  private Verdict refute(
      Search searcher, IndexSet sentences, List<ModelPart> assumed, List<ModelPart> denied) {
    cancellation.check();
    List<ModelPart> active = new ArrayList<>(assumed);
    for (int sentence : sentences.toArray()) {
      active.addAll(parts(sentence));
    }
    try (ModelCheckpoint loan = new ModelCheckpoint(network, tracer)) {
      loan.link(active);
      loan.link(denied);
      Set<Part> blamed = searcher.refute(active, denied).orElse(null);
      if (blamed != null) {
        boolean untraced =
            Stream.concat(active.stream().filter(blamed::contains), denied.stream())
                .anyMatch(ModelPart::leansOnOthers);
        return new Verdict.Yes(
            untraced ? sentences : sentences.filter(s -> !Collections.disjoint(blamed, parts(s))));
      }
      searcher.complete();
      if (active.isEmpty()) {
        // An arbitrary point satisfies too little to be worth the checks.
        return new Verdict.No(sentences);
      }
      int[] values = searcher.values();
      return new Verdict.No(
          IndexSet.range(0, table.size()).filter(s -> sentences.contains(s) || holds(s, values)));
    }
  }

  private boolean holds(int sentence, int[] values) {
    for (ModelPart part : parts(sentence)) {
      if (!(part.comparison != null ? part.comparison.holds(values) : part.surelyHolds())) {
        return false;
      }
    }
    return true;
  }

  private List<ModelPart> parts(int sentence) {
    while (parts.size() <= sentence) {
      parts.add(network.parts(table.get(parts.size())));
    }
    return parts.get(sentence);
  }

  @Override
  public Optional<List<Rule>> consequences(
      IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    for (String type : new TreeSet<>(filter.types())) {
      if (!CspConsequences.TYPES.contains(type)) {
        throw InputException.unknown("entailment type", type, CspConsequences.TYPES);
      }
    }
    synchronized (network.model) {
      return Optional.of(
          solve(sentences.union(added), List.of())
              .map(
                  solution ->
                      new CspConsequences(this::counterexample, sentences, added, filter)
                          .list(askedAbout(added, filter.vocabulary()), solution))
              .orElse(List.of())
              .stream()
              .<Rule>map(Rule.Comparison::of)
              .toList());
    }
  }

  /** Returns the vocabulary, or else some named variables, those of the added sentences first. */
  private List<Variable> askedAbout(IndexSet added, Set<String> vocabulary) {
    IndexSet touched =
        IndexSet.of(
            added.stream()
                .boxed()
                .flatMap(s -> parts(s).stream())
                .flatMapToInt(p -> IntStream.of(p.scope)));
    return network.shown().values().stream()
        .filter(v -> vocabulary.isEmpty() || vocabulary.contains(network.name(v)))
        .sorted(Comparator.comparing(v -> !touched.contains(v)))
        .flatMap(v -> variable(v).stream())
        .limit(CspConsequences.MOST_VARIABLES)
        .sorted(Comparator.comparingInt(Variable::index))
        .toList();
  }

  private Optional<Variable> variable(int number) {
    IntVar x = network.variables.get(number);
    return x.getLB() < -Domain.LARGEST || x.getUB() > Domain.LARGEST
        ? Optional.empty()
        : Optional.of(new Variable(number, x.getName(), Domain.range(x.getLB(), x.getUB())));
  }

  private Optional<Assignment> counterexample(IndexSet sentences, Claim claim) {
    return solve(sentences, network.parts(Rule.Comparison.of(claim).negated()));
  }

  private Optional<Assignment> solve(IndexSet sentences, List<ModelPart> assumed) {
    if (refute(search, sentences, assumed, List.of()).isYes()) {
      return Optional.empty();
    }
    int[] values = search.values();
    return Optional.of(variable -> values[variable.index()]);
  }

  @Override
  public Map<String, String> solution(IndexSet sentences) {
    synchronized (network.model) {
      network.requireUnchanged();
      // A new search, so that the solution does not depend on earlier calls.
      Search fresh = new Search(tracer, network::isHelper);
      Map<String, String> solution = new LinkedHashMap<>();
      if (!refute(fresh, sentences, List.of(), List.of()).isYes()) {
        int[] values = fresh.values();
        network.shown().forEach((name, v) -> solution.put(name, String.valueOf(values[v])));
      }
      return solution;
    }
  }
}
