package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Tests thousands of unsatisfiable entities without extracting a module for each. Most only inherit
 * a fault, so the likely roots are tested first. If those are satisfiable, it tests the others, but
 * only the ones whose modules differ from those of a set already found sound.
 */
public final class BulkSatisfiability {
  /** More subjects than this are tested in bulk. */
  public static final int MANY = 200;

  private static final int CAPACITY = 64;
  private static final int NEAREST = 3;

  private final AxiomIndex index;
  private final Modules modules;
  private final SatisfiabilitySweep sweep;
  private final Satisfiability satisfiability;
  private final int many;
  private final BitSet watched = new BitSet();
  private final List<IndexSet> sound = new ArrayList<>();

  public BulkSatisfiability(ReasoningContext context, Satisfiability satisfiability, int many) {
    index = context.index();
    modules = context.modules();
    sweep = new SatisfiabilitySweep(context);
    this.satisfiability = satisfiability;
    this.many = many;
  }

  public boolean suits(List<UnsatisfiableEntity> subjects) {
    return subjects.size() > many;
  }

  /** Like {@link Satisfiability#anyUnsatisfiable}. */
  public Verdict anyUnsatisfiable(
      CoherencySurveys.Survey survey, IndexSet axioms, IndexSet universe) {
    List<UnsatisfiableEntity> subjects = survey.subjects();
    IndexSet terminology = index.terminology(axioms);
    if (sound.stream().anyMatch(known -> known.containsAll(terminology))) {
      return new Verdict.No(axioms);
    }
    List<UnsatisfiableEntity> known =
        subjects.stream().filter(s -> watched.get(s.symbol())).toList();
    Verdict verdict = satisfiability.anyUnsatisfiable(bySize(known), axioms, universe);
    if (verdict.isYes()) {
      return verdict;
    }
    List<UnsatisfiableEntity> failing =
        survey.axioms().equals(axioms) ? subjects : unsatisfiable(subjects, terminology);
    if (failing.isEmpty()) {
      sound.removeIf(terminology::containsAll);
      if (sound.size() == CAPACITY) {
        sound.remove(0);
      }
      sound.add(terminology);
      return new Verdict.No(axioms);
    }
    List<UnsatisfiableEntity> roots = likelyRoots(failing, terminology);
    roots.forEach(root -> watched.set(root.symbol()));
    verdict = satisfiability.anyUnsatisfiable(roots, axioms, universe);
    if (!verdict.isYes()) {
      throw new IllegalStateException("a module lost the fault of " + roots.get(0).entity());
    }
    return verdict;
  }

  /** Returns those of the subjects that are unsatisfiable in these consistent axioms. */
  List<UnsatisfiableEntity> unsatisfiable(List<UnsatisfiableEntity> subjects, IndexSet axioms) {
    IndexSet terminology = index.terminology(axioms);
    IndexSet open = symbols(subjects).intersection(index.signature(terminology));
    List<IndexSet> changes =
        sound.stream()
            .map(terminology::minus)
            .sorted(Comparator.comparingInt(IndexSet::size))
            .limit(NEAREST)
            .toList();
    for (IndexSet change : changes) {
      open = modules.affected(open, terminology, change);
    }
    IndexSet failing = sweep.unsatisfiable(open, terminology);
    return subjects.stream().filter(subject -> failing.contains(subject.symbol())).toList();
  }

  /** Returns the subjects that depend on no other subject, cycles apart, small modules first. */
  List<UnsatisfiableEntity> likelyRoots(List<UnsatisfiableEntity> subjects, IndexSet axioms) {
    IndexSet symbols = symbols(subjects);
    Map<Integer, int[]> needs = new HashMap<>();
    symbols.stream().forEach(symbol -> needs.put(symbol, needs(symbol, symbols, axioms)));
    IndexSet sinks =
        SinkComponents.of(symbols, symbol -> Objects.requireNonNull(needs.get(symbol)));
    return bySize(subjects.stream().filter(subject -> sinks.contains(subject.symbol())).toList());
  }

  private int[] needs(int symbol, IndexSet symbols, IndexSet axioms) {
    BitSet alone = new BitSet();
    alone.set(symbol);
    return index.mentioning(symbol).stream()
        .filter(axiom -> axioms.contains(axiom) && modules.constrains(axiom, alone))
        .flatMap(axiom -> Arrays.stream(index.signature(axiom)))
        .filter(symbols::contains)
        .toArray();
  }

  static List<UnsatisfiableEntity> bySize(List<UnsatisfiableEntity> subjects) {
    return subjects.stream().sorted(Comparator.comparingInt(s -> s.scope().size())).toList();
  }

  static IndexSet symbols(List<UnsatisfiableEntity> subjects) {
    return IndexSet.of(subjects.stream().mapToInt(UnsatisfiableEntity::symbol));
  }
}
