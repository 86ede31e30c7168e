package dev.inquest.csp.internal.solver;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.EntailmentFilter;
import dev.inquest.core.reasoning.Parts;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.csp.internal.consequence.Claim;
import dev.inquest.csp.internal.consequence.CspConsequences;
import dev.inquest.csp.internal.model.Constraint;
import dev.inquest.csp.internal.model.Intension;
import dev.inquest.csp.internal.model.Variable;
import dev.inquest.csp.internal.syntax.CspSyntax;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Answers from earlier solutions where it can, and otherwise by search. */
public final class CspReasoner implements Reasoner<Constraint> {
  private final SentenceTable<Constraint> table;
  private final Cancellation cancellation;
  private final Supplier<CspSolver> backends;
  private final CspSolver backend;
  private final SolutionCache witnesses;
  private final DomainFaults domainFaults;
  private final BitSet triedAlone = new BitSet();

  public CspReasoner(
      SentenceTable<Constraint> table, Cancellation cancellation, Supplier<CspSolver> backends) {
    this.table = table;
    this.cancellation = cancellation;
    this.backends = backends;
    backend = backends.get();
    witnesses = new SolutionCache(table);
    domainFaults = new DomainFaults(table);
  }

  @Override
  public Verdict violates(IndexSet sentences) {
    if (solve(sentences, List.of()) instanceof Outcome.Refuted refuted) {
      return new Verdict.Yes(narrowed(refuted.core()));
    }
    return new Verdict.No(witnesses.satisfiedByLatest());
  }

  /** Tries a core's only suspect alone, to tell the user if the domains are all it clashes with. */
  private IndexSet narrowed(IndexSet core) {
    IndexSet suspects = core.filter(number -> number < table.dpi().knowledge().size());
    if (core.size() == 1) {
      domainFaults.unsatisfiable(core.next(0));
    } else if (suspects.size() == 1 && !triedAlone.get(suspects.next(0))) {
      triedAlone.set(suspects.next(0));
      if (violates(suspects).isYes()) {
        return suspects;
      }
    }
    domainFaults.clash(core);
    return core;
  }

  @Override
  public Verdict entails(IndexSet sentences, int goal) {
    if (sentences.contains(goal)) {
      return new Verdict.Yes(IndexSet.of(goal));
    }
    if (solve(sentences, List.of(table.get(goal).negation())) instanceof Outcome.Refuted refuted) {
      if (refuted.core().isEmpty()) {
        domainFaults.valid(goal);
      }
      return new Verdict.Yes(refuted.core());
    }
    return new Verdict.No(witnesses.satisfiedByLatest());
  }

  private Outcome solve(IndexSet sentences, List<Constraint> assumed) {
    cancellation.check();
    Optional<Solution> known = witnesses.find(sentences, assumed);
    if (known.isPresent()) {
      return known.get();
    }
    Outcome outcome = backend.solve(sentences, assumed);
    if (outcome instanceof Solution solution && !witnesses.add(solution, sentences, assumed)) {
      throw new UndecidedException(
          "The solver gave a solution that breaks a constraint, so this check is undecided."
              + " Please report the model.");
    }
    return outcome;
  }

  @Override
  public Optional<List<Constraint>> consequences(
      IndexSet sentences, IndexSet added, EntailmentFilter filter) {
    if (!(solve(sentences.union(added), List.of()) instanceof Solution solution)) {
      return Optional.of(List.of());
    }
    return Optional.of(
        new CspConsequences(this::counterexample, sentences, added, filter)
                .list(Neighbours.nearest(table.get(added), table.get(sentences), filter), solution)
                .stream()
                .<Constraint>map(claim -> new Intension(claim.condition()))
                .toList());
  }

  private Optional<Solution> counterexample(IndexSet sentences, Claim claim) {
    List<Constraint> denied = List.of(new Intension(claim.condition()).negation());
    return solve(sentences, denied) instanceof Solution solution
        ? Optional.of(solution)
        : Optional.empty();
  }

  /** Searches afresh, so that what the user sees does not depend on earlier calls. */
  @Override
  public Map<String, String> solution(IndexSet sentences) {
    Map<String, String> values = new LinkedHashMap<>();
    if (new CspReasoner(table, cancellation, backends).solve(sentences, List.of())
        instanceof Solution solution) {
      for (Variable variable : variables(sentences)) {
        values.put(variable.text(), variable.domain().literal(solution.value(variable)).text());
      }
    }
    return values;
  }

  private List<Variable> variables(IndexSet sentences) {
    return table.dpi().syntax() instanceof CspSyntax syntax
        ? syntax.variables()
        : table.get(sentences).stream().flatMap(c -> c.scope().stream()).distinct().toList();
  }

  @Override
  public Parts parts(IndexSet sentences) {
    return Parts.byNames(sentences, sentence -> table.get(sentence).scope().stream());
  }

  @Override
  public Optional<String> decidedBy() {
    return backend.decidedBy();
  }

  @Override
  public List<String> warnings() {
    return domainFaults.warnings();
  }
}
