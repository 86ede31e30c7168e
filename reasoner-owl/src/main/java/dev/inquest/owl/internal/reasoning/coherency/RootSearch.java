package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * Tells which unsatisfiable subjects are roots. It cures the subjects one by one, parents first,
 * and a root is one that still needs a cure when its turn comes. That is done twice: by removing
 * what a conflict says about its root, and by removing what it forbids. So a subject is derived
 * only if it both owes its fault to a root's axioms and runs into a root's clash.
 */
final class RootSearch {
  private final Modules modules;
  private final Satisfiability satisfiability;
  private final List<UnsatisfiableEntity> subjects;
  private final IndexSet axioms;
  private final Set<OWLEntity> roots = new HashSet<>();
  private final Set<OWLEntity> visited = new HashSet<>();

  /** The axioms without those that the conflicts so far have about their roots. */
  private IndexSet withoutCauses;

  /** The axioms without those of the conflicts so far that forbid something. */
  private IndexSet withoutClashes;

  private RootSearch(
      Modules modules,
      Satisfiability satisfiability,
      List<UnsatisfiableEntity> subjects,
      IndexSet axioms) {
    this.modules = modules;
    this.satisfiability = satisfiability;
    this.subjects = subjects;
    this.axioms = axioms;
    withoutCauses = axioms;
    withoutClashes = axioms;
  }

  static Set<OWLEntity> among(
      List<UnsatisfiableEntity> subjects,
      IndexSet axioms,
      Modules modules,
      Satisfiability satisfiability,
      BulkSatisfiability bulk) {
    RootSearch search = new RootSearch(modules, satisfiability, subjects, axioms);
    search.cureAll(bulk, () -> search.withoutCauses);
    if (search.roots.size() < subjects.size()) {
      search.cureAll(bulk, () -> search.withoutClashes);
    }
    return search.roots;
  }

  private void cureAll(BulkSatisfiability bulk, Supplier<IndexSet> rest) {
    visited.clear();
    List<UnsatisfiableEntity> open = subjects;
    // Of so many, most are satisfiable once the likely roots are cured.
    while (bulk.suits(open)) {
      inOrder(bulk.likelyRoots(open, rest.get())).forEach(subject -> cure(subject, rest));
      open = bulk.unsatisfiable(open, rest.get());
    }
    inOrder(open).forEach(subject -> cure(subject, rest));
  }

  private static List<UnsatisfiableEntity> inOrder(List<UnsatisfiableEntity> subjects) {
    return subjects.stream()
        .sorted(
            Comparator.comparingInt((UnsatisfiableEntity s) -> s.scope().size())
                .thenComparing(UnsatisfiableEntity::entity))
        .toList();
  }

  private void cure(UnsatisfiableEntity subject, Supplier<IndexSet> rest) {
    visited.add(subject.entity());
    while (satisfiability.unsatisfiable(subject, rest.get()) instanceof Verdict.Yes yes) {
      IndexSet explanation = explain(subject, yes.core());
      // Modules of one size do not tell parent from child. An explanation does.
      for (UnsatisfiableEntity parent : subjects) {
        if (!visited.contains(parent.entity())
            && parent.mentions().intersects(explanation)
            && rest.get().containsAll(explanation)) {
          cure(parent, rest);
        }
      }
      if (rest.get().containsAll(explanation)) {
        learn(explanation);
      }
    }
    if (roots.contains(subject.entity())) {
      widen(subject);
    }
  }

  /** A root may have more paths to one side of its clash. They show once the other side is back. */
  private void widen(UnsatisfiableEntity root) {
    for (int cause : about(root, axioms.minus(withoutCauses)).toArray()) {
      IndexSet before = IndexSet.EMPTY;
      while (!before.equals(withoutCauses)
          && satisfiability.unsatisfiable(root, withoutCauses.with(cause))
              instanceof Verdict.Yes yes) {
        before = withoutCauses;
        withoutCauses = withoutCauses.minus(about(root, explain(root, yes.core())));
      }
    }
  }

  private IndexSet explain(UnsatisfiableEntity subject, IndexSet core) {
    return Minimiser.minimal(core, set -> satisfiability.unsatisfiable(subject, set).isYes());
  }

  /** Notes the roots of a minimal conflict within an explanation, and cures it both ways. */
  private void learn(IndexSet explanation) {
    List<UnsatisfiableEntity> involved = satisfiability.unsatisfiable(subjects, explanation);
    IndexSet conflict =
        involved.size() == 1
            ? explanation
            : Minimiser.minimal(
                explanation, set -> satisfiability.anyUnsatisfiable(involved, set, axioms).isYes());
    for (UnsatisfiableEntity root : involved) {
      if (satisfiability.unsatisfiable(root, conflict).isYes()) {
        roots.add(root.entity());
        withoutCauses = withoutCauses.minus(about(root, conflict));
      }
    }
    IndexSet clash = conflict.filter(modules::forbids);
    withoutClashes = withoutClashes.minus(clash.isEmpty() ? conflict : clash);
  }

  private IndexSet about(UnsatisfiableEntity root, IndexSet conflict) {
    IndexSet naming = conflict.intersection(root.mentions());
    BitSet alone = IndexSet.of(root.symbol()).toBitSet();
    IndexSet defining = naming.filter(axiom -> modules.constrains(axiom, alone));
    return defining.isEmpty() ? naming : defining;
  }
}
