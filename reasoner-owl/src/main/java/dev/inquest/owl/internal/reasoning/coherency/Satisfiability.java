package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import dev.inquest.owl.internal.reasoning.proving.ProbeBatches;
import dev.inquest.owl.internal.reasoning.proving.Provers;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tests the subjects of a survey in subsets of its axioms. */
public final class Satisfiability {
  /**
   * Modules share a prover up to this many axioms. A fault in a small one saves loading the rest.
   */
  private static final int SHARED = 400;

  private final Modules modules;
  private final Provers provers;
  private final ChaseRules rules;

  /** A subject that needs a prover, with its module and the set that is sound if that is. */
  private record Open(UnsatisfiableEntity subject, IndexSet module, IndexSet grown) {}

  public Satisfiability(ReasoningContext context) {
    modules = context.modules();
    provers = context.provers();
    rules = new ChaseRules(context.index());
  }

  /**
   * Tells whether one of the subjects is unsatisfiable in the axioms.
   *
   * @param universe the consistent axioms in which the subjects have their scopes
   */
  public Verdict anyUnsatisfiable(
      List<UnsatisfiableEntity> subjects, IndexSet axioms, IndexSet universe) {
    List<IndexSet> excluded = new ArrayList<>();
    List<UnsatisfiableEntity> unknown = new ArrayList<>();
    for (UnsatisfiableEntity subject : subjects) {
      if (!subject.mentions().intersects(axioms)) {
        excluded.add(subject.mentions());
        continue;
      }
      Verdict known = subject.memo().recall(axioms.intersection(subject.scope()));
      if (known instanceof Verdict.No no) {
        excluded.add(subject.scope().minus(no.grown()));
      } else if (known != null) {
        return known;
      } else {
        unknown.add(subject);
      }
    }
    List<Open> group = new ArrayList<>();
    IndexSet shared = IndexSet.EMPTY;
    for (UnsatisfiableEntity subject : unknown) {
      IndexSet scope = subject.scope();
      Modules.Reach reach = modules.reach(axioms.intersection(scope), scope, subject.symbol());
      excluded.add(reach.border());
      IndexSet grown = scope.minus(reach.border());
      IndexSet module = modules.star(reach.module(), subject.symbol());
      if (!subject.mentions().intersects(module) || subject.memo().recall(module) != null) {
        // A recalled yes would have been returned above, so this is a no.
        subject.memo().no(grown);
        continue;
      }
      IndexSet core = Chase.core(rules, subject.entity(), provers.takenWhole(module));
      if (core != null) {
        return subject.memo().yes(core);
      }
      IndexSet wider = shared.union(module);
      if (wider.size() > Math.max(SHARED, 2 * module.size())) {
        Verdict failure = test(group, shared);
        if (failure != null) {
          return failure;
        }
        group.clear();
        wider = module;
      }
      shared = wider;
      group.add(new Open(subject, module, grown));
    }
    Verdict failure = test(group, shared);
    return failure != null ? failure : new Verdict.No(universe.minus(IndexSet.unionOf(excluded)));
  }

  Verdict unsatisfiable(UnsatisfiableEntity subject, IndexSet axioms) {
    return anyUnsatisfiable(List.of(subject), axioms, subject.scope().union(axioms));
  }

  /** Returns those of the subjects that are unsatisfiable in the axioms. */
  List<UnsatisfiableEntity> unsatisfiable(List<UnsatisfiableEntity> subjects, IndexSet axioms) {
    List<UnsatisfiableEntity> named =
        subjects.stream().filter(s -> s.mentions().intersects(axioms)).toList();
    if (named.isEmpty()) {
      return named;
    }
    IndexSet scopes = IndexSet.unionOf(named.stream().map(UnsatisfiableEntity::scope).toList());
    Prover prover = provers.load(axioms.intersection(scopes));
    List<ElementProbe> probes =
        named.stream().map(subject -> ElementProbe.of(subject.entity())).toList();
    return new ProbeBatches(prover, probes).unsatisfiable().stream().mapToObj(named::get).toList();
  }

  private @Nullable Verdict test(List<Open> group, IndexSet axioms) {
    if (group.isEmpty()) {
      return null;
    }
    List<ElementProbe> probes =
        group.stream().map(open -> ElementProbe.of(open.subject().entity())).toList();
    int failed = new ProbeBatches(provers.load(axioms), probes).nextUnsatisfiable();
    for (Open open : failed < 0 ? group : group.subList(0, failed)) {
      open.subject().memo().no(open.grown());
    }
    if (failed < 0) {
      return null;
    }
    return group.get(failed).subject().memo().yes(group.get(failed).module());
  }
}
