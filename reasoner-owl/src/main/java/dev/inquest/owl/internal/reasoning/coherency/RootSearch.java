package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Minimiser;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * Tells which unsatisfiable subjects are roots. A root is unsatisfiable in a minimal conflict, so
 * it does not owe that to another subject. To find them all is as hard as to list all conflicts, so
 * the search is bounded: a root is always proven, but one that is well hidden counts as inheriting.
 */
final class RootSearch {
  private static final int TESTS_PER_SUBJECT = 32;
  private static final int TESTS_IN_ALL = 256;

  private final Modules modules;
  private final Satisfiability satisfiability;
  private final List<UnsatisfiableEntity> subjects;
  private final IndexSet axioms;
  private final Set<OWLEntity> roots = new HashSet<>();
  private final List<IndexSet> conflicts = new ArrayList<>();

  /** The axioms without those that the conflicts so far have about their roots. */
  private IndexSet rest;

  private int tests;

  private RootSearch(
      Modules modules,
      Satisfiability satisfiability,
      List<UnsatisfiableEntity> subjects,
      IndexSet axioms) {
    this.modules = modules;
    this.satisfiability = satisfiability;
    this.subjects = subjects;
    this.axioms = axioms;
    rest = axioms;
  }

  static Set<OWLEntity> among(
      List<UnsatisfiableEntity> subjects,
      IndexSet axioms,
      Modules modules,
      Satisfiability satisfiability,
      BulkSatisfiability bulk) {
    RootSearch search = new RootSearch(modules, satisfiability, subjects, axioms);
    List<UnsatisfiableEntity> tried = new ArrayList<>();
    List<UnsatisfiableEntity> open = subjects;
    // Of so many, most are satisfiable once the likely roots are set aside.
    while (bulk.suits(open)) {
      List<UnsatisfiableEntity> likely = inOrder(bulk.likelyRoots(open, search.rest));
      search.setAside(likely);
      tried.addAll(likely);
      open =
          bulk.unsatisfiable(open, search.rest).stream()
              .filter(subject -> !search.roots.contains(subject.entity()))
              .toList();
    }
    search.setAside(inOrder(open));
    tried.addAll(open);
    return search.uncover(inOrder(tried));
  }

  private static List<UnsatisfiableEntity> inOrder(List<UnsatisfiableEntity> subjects) {
    return subjects.stream()
        .sorted(
            Comparator.comparingInt((UnsatisfiableEntity s) -> s.scope().size())
                .thenComparing(UnsatisfiableEntity::entity))
        .toList();
  }

  private void setAside(List<UnsatisfiableEntity> candidates) {
    for (UnsatisfiableEntity subject : candidates) {
      while (!roots.contains(subject.entity())
          && satisfiability.unsatisfiable(subject, rest) instanceof Verdict.Yes yes) {
        learn(subject, yes.core());
      }
    }
  }

  /** A subject's own fault may need an axiom that was set aside for another root. */
  private Set<OWLEntity> uncover(List<UnsatisfiableEntity> candidates) {
    for (UnsatisfiableEntity subject : candidates) {
      int limit = Math.min(TESTS_IN_ALL, tests + TESTS_PER_SUBJECT);
      seek(subject, axioms.intersection(subject.scope()), IndexSet.EMPTY, limit);
    }
    return roots;
  }

  /** Searches a hitting-set tree for a new conflict. No branch removes an axiom of {@code kept}. */
  private void seek(UnsatisfiableEntity subject, IndexSet left, IndexSet kept, int limit) {
    if (roots.contains(subject.entity()) || tests >= limit) {
      return;
    }
    tests++;
    if (!(satisfiability.unsatisfiable(subject, left) instanceof Verdict.Yes yes)) {
      return;
    }
    IndexSet conflict =
        conflicts.stream()
            .filter(left::containsAll)
            .min(Comparator.comparingInt(known -> known.minus(kept).size()))
            .orElseGet(() -> learn(subject, yes.core()));
    IndexSet spared = kept;
    for (int axiom : conflict.minus(kept).toArray()) {
      seek(subject, left.without(axiom), spared, limit);
      spared = spared.with(axiom);
    }
  }

  /** Returns a minimal conflict within a core of the subject, and notes its roots. */
  private IndexSet learn(UnsatisfiableEntity subject, IndexSet core) {
    IndexSet explanation =
        Minimiser.minimal(core, set -> satisfiability.unsatisfiable(subject, set).isYes());
    List<UnsatisfiableEntity> involved = satisfiability.unsatisfiable(subjects, explanation);
    IndexSet conflict =
        involved.size() == 1
            ? explanation
            : Minimiser.minimal(
                explanation, set -> satisfiability.anyUnsatisfiable(involved, set, axioms).isYes());
    for (UnsatisfiableEntity root : involved) {
      if (satisfiability.unsatisfiable(root, conflict).isYes()) {
        roots.add(root.entity());
        rest = rest.minus(about(root, conflict));
      }
    }
    conflicts.add(conflict);
    return conflict;
  }

  private IndexSet about(UnsatisfiableEntity root, IndexSet conflict) {
    IndexSet naming = conflict.intersection(root.mentions());
    BitSet alone = IndexSet.of(root.symbol()).toBitSet();
    IndexSet defining = naming.filter(axiom -> modules.constrains(axiom, alone));
    return defining.isEmpty() ? naming : defining;
  }
}
