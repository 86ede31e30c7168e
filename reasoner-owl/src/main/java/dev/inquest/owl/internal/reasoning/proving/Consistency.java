package dev.inquest.owl.internal.reasoning.proving;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.core.reasoning.VerdictCache;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import java.util.List;

/** Tells whether axioms are inconsistent, by their module for the empty signature. */
public final class Consistency {
  private final AxiomIndex index;
  private final Modules modules;
  private final Provers provers;
  private final LiteralClashes literals;
  private final VerdictCache memo = new VerdictCache();

  Consistency(AxiomIndex index, Modules modules, Provers provers) {
    this.index = index;
    this.modules = modules;
    this.provers = provers;
    literals = new LiteralClashes(index, provers);
  }

  public Verdict inconsistent(IndexSet axioms) {
    Verdict known = memo.recall(axioms);
    if (known != null) {
      return known;
    }
    Modules.Reach reach = modules.reach(axioms, index.all());
    IndexSet module = modules.star(reach.module());
    known = memo.recall(module);
    if (known instanceof Verdict.Yes) {
      return known;
    }
    IndexSet clash = known == null ? literals.core(module) : null;
    if (clash != null) {
      return memo.yes(clash);
    }
    return known != null || module.isEmpty() || provers.load(module).satisfiable(List.of())
        ? memo.no(index.all().minus(reach.border()))
        : memo.yes(Neighbourhoods.core(index, provers, module));
  }
}
