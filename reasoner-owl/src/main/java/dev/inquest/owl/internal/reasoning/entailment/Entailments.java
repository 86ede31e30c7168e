package dev.inquest.owl.internal.reasoning.entailment;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.core.reasoning.VerdictCache;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import dev.inquest.owl.internal.reasoning.proving.Consistency;
import dev.inquest.owl.internal.reasoning.proving.Provers;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;

/** Tells whether an axiom follows, by a refutation in the module for its signature. */
public final class Entailments {
  private final AxiomIndex index;
  private final Modules modules;
  private final Provers provers;
  private final Consistency consistency;
  private final OWLDataFactory factory;
  private final Map<Integer, VerdictCache> memos = new HashMap<>();

  public Entailments(ReasoningContext context, OWLDataFactory factory) {
    index = context.index();
    modules = context.modules();
    provers = context.provers();
    consistency = context.consistency();
    this.factory = factory;
  }

  public Verdict entails(IndexSet axioms, int goal) {
    Verdict known = recall(axioms, goal);
    if (known != null) {
      return known;
    }
    IndexSet premises = axioms;
    IndexSet universe = index.all();
    if (assertionsIdle(axioms, IndexSet.of(goal))) {
      Verdict inconsistent = consistency.inconsistent(axioms);
      if (!(inconsistent instanceof Verdict.No consistent)) {
        return inconsistent;
      }
      premises = axioms.minus(index.assertions());
      universe = consistent.grown().minus(index.binding());
    }
    IndexSet relevant = premises.equals(axioms) ? universe : universe.minus(index.assertions());
    Modules.Reach reach = modules.reach(premises, relevant, index.signature(goal));
    IndexSet module = modules.star(reach.module(), index.signature(goal));
    known = memo(goal).recall(module);
    boolean follows = known != null ? known.isYes() : follows(module, refutation(goal));
    return follows ? memo(goal).yes(module) : memo(goal).no(universe.minus(reach.border()));
  }

  /** Like {@link #entails} for each goal, with one prover for most of them. */
  public IndexSet entailed(IndexSet axioms, IndexSet goals) {
    Map<Integer, Refutation> together = new TreeMap<>();
    for (int goal : goals.toArray()) {
      if (recall(axioms, goal) == null) {
        Refutation refutation = refutation(goal);
        if (refutation.conservative && !index.binding().contains(goal)) {
          together.put(goal, refutation);
        }
      }
    }
    if (together.size() > 1) {
      settle(axioms, together);
    }
    return goals.filter(goal -> entails(axioms, goal).isYes());
  }

  private void settle(IndexSet axioms, Map<Integer, Refutation> refutations) {
    IndexSet goals = IndexSet.of(refutations.keySet().stream().mapToInt(goal -> goal));
    IndexSet premises =
        assertionsIdle(axioms, goals) && !consistency.inconsistent(axioms).isYes()
            ? axioms.minus(index.assertions())
            : axioms;
    IndexSet module = modules.star(premises, index.signature(goals).toArray());
    Prover prover =
        provers.load(
            module, refutations.values().stream().flatMap(r -> r.helpers.stream()).toList());
    refutations.forEach(
        (goal, refutation) -> {
          if (refutation.standsAgainst(prover)) {
            memo(goal).yes(modules.star(module, index.signature(goal)));
          } else {
            memo(goal).no(axioms);
          }
        });
  }

  /** Tells whether the assertions among the axioms matter to the goals only if inconsistent. */
  private boolean assertionsIdle(IndexSet axioms, IndexSet goals) {
    return axioms.intersects(index.assertions())
        && !axioms.intersects(index.binding())
        && !goals.intersects(index.assertions())
        && !goals.intersects(index.binding());
  }

  private boolean follows(IndexSet module, Refutation refutation) {
    return refutation.standsAgainst(provers.load(module, refutation.helpers));
  }

  private @Nullable Verdict recall(IndexSet axioms, int goal) {
    return axioms.contains(goal) ? new Verdict.Yes(IndexSet.of(goal)) : memo(goal).recall(axioms);
  }

  private Refutation refutation(int goal) {
    OWLAxiom falsehood =
        factory.getOWLSubClassOfAxiom(factory.getOWLThing(), factory.getOWLNothing());
    return new Refutation(index.isIllTyped(goal) ? falsehood : index.axiom(goal), goal, factory);
  }

  private VerdictCache memo(int goal) {
    return memos.computeIfAbsent(goal, g -> new VerdictCache());
  }
}
