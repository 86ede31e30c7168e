package dev.inquest.owl.internal.reasoning.equivalence;

import dev.inquest.core.Dpi;
import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.axiom.syntax.OwlLogic;
import dev.inquest.owl.internal.reasoning.backend.ElementProbe;
import dev.inquest.owl.internal.reasoning.backend.Prover;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;

/**
 * Finds named classes that are equivalent though the input does not say so. After one survey, it
 * tests only the classes that were equivalent there, and those that further axioms affect.
 */
public final class DistinctClasses {
  private static final int CAPACITY = 32;

  /** In a larger group, each class is paired with the first alone. */
  private static final int PAIRED_IN_FULL = 8;

  private final ReasoningContext context;
  private final AxiomIndex index;
  private final StatedEquivalences stated;
  private final List<Survey> surveys = new ArrayList<>();

  /** Two classes that must not be equivalent. */
  public record Pair(OWLClass first, OWLClass second) {}

  /** Unwanted equivalences; {@code complete} if no subset of the axioms has any other. */
  public record Found(List<Pair> pairs, boolean complete) {}

  /** A coherent terminology, and the classes that have an unwanted equivalent in it. */
  private record Survey(IndexSet terminology, IndexSet merged) {}

  private DistinctClasses(ReasoningContext context, Dpi<OWLAxiom> dpi) {
    this.context = context;
    index = context.index();
    stated = new StatedEquivalences(dpi);
  }

  /** Is empty unless the problem requires distinct classes. */
  public static Optional<DistinctClasses> ifRequired(ReasoningContext context, Dpi<OWLAxiom> dpi) {
    return dpi.requirement().equals(OwlLogic.DISTINCT_CLASSES)
        ? Optional.of(new DistinctClasses(context, dpi))
        : Optional.empty();
  }

  /** Tells whether coherent axioms have an unwanted equivalence. */
  public Verdict anyEquivalent(IndexSet axioms) {
    return groups(axioms, true).stream()
        .flatMap(this::pairs)
        .findFirst()
        .<Verdict>map(pair -> new Verdict.Yes(scope(pair, axioms)))
        .orElse(new Verdict.No(axioms));
  }

  /** Lists the unwanted equivalences among the satisfiable classes of consistent axioms. */
  public Found in(IndexSet axioms, boolean coherent) {
    List<List<OWLClass>> groups = groups(axioms, coherent);
    return new Found(
        groups.stream().flatMap(this::pairs).toList(),
        coherent && groups.stream().allMatch(group -> group.size() <= PAIRED_IN_FULL));
  }

  /** Returns those of some consistent axioms that can matter to the pair. */
  public IndexSet scope(Pair pair, IndexSet axioms) {
    return context
        .modules()
        .star(index.terminology(axioms), index.symbol(pair.first()), index.symbol(pair.second()));
  }

  /** Tells whether the two are equivalent in some consistent axioms. */
  public Verdict equivalent(Pair pair, IndexSet axioms) {
    IndexSet module = scope(pair, axioms);
    if (module.isEmpty()) {
      return new Verdict.No(axioms);
    }
    Prover prover = context.provers().load(module);
    return prover.satisfiable(List.of(ElementProbe.of(pair.first()).outside(pair.second())))
            || prover.satisfiable(List.of(ElementProbe.of(pair.second()).outside(pair.first())))
        ? new Verdict.No(axioms)
        : new Verdict.Yes(module);
  }

  private Stream<Pair> pairs(List<OWLClass> group) {
    return IntStream.range(0, group.size() <= PAIRED_IN_FULL ? group.size() : 1)
        .boxed()
        .flatMap(i -> group.stream().skip(i + 1L).map(other -> new Pair(group.get(i), other)))
        .filter(pair -> !stated.join(pair.first(), pair.second()));
  }

  private List<List<OWLClass>> groups(IndexSet axioms, boolean coherent) {
    IndexSet terminology = index.terminology(axioms);
    Survey nearest =
        surveys.stream()
            .min(Comparator.comparingInt(s -> terminology.minus(s.terminology()).size()))
            .orElse(new Survey(IndexSet.EMPTY, IndexSet.EMPTY));
    IndexSet unseen = terminology.minus(nearest.terminology());
    IndexSet classes =
        index
            .signature(terminology)
            .filter(s -> index.entity(s).isOWLClass() && !index.entity(s).isBuiltIn());
    IndexSet open =
        nearest.terminology().isEmpty()
            ? classes
            : context
                .modules()
                .affected(classes, terminology, unseen)
                .union(nearest.merged().intersection(classes));
    List<List<OWLClass>> groups =
        EquivalenceSweep.groups(context, open, terminology).stream()
            .filter(group -> pairs(group).findAny().isPresent())
            .sorted(Comparator.comparing(group -> group.get(0)))
            .toList();
    // An unsatisfiable class may be equivalent to another in a subset, which this does not show.
    if (coherent && !unseen.isEmpty()) {
      IndexSet merged = IndexSet.of(groups.stream().flatMap(List::stream).mapToInt(index::symbol));
      remember(new Survey(terminology, merged));
    }
    return groups;
  }

  private void remember(Survey survey) {
    surveys.removeIf(old -> survey.terminology().containsAll(old.terminology()));
    if (surveys.size() == CAPACITY) {
      surveys.remove(
          Collections.min(surveys, Comparator.comparingInt(s -> s.terminology().size())));
    }
    surveys.add(survey);
  }
}
