package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.VerdictCache;
import dev.inquest.owl.internal.reasoning.backend.Unsupported;
import dev.inquest.owl.internal.reasoning.entailment.Entailments;
import dev.inquest.owl.internal.reasoning.locality.AxiomIndex;
import dev.inquest.owl.internal.reasoning.locality.Modules;
import dev.inquest.owl.internal.reasoning.proving.Consistency;
import dev.inquest.owl.internal.reasoning.proving.Provers;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyAxiom;

/**
 * Finds the unsatisfiable classes and properties of a large set of axioms once. No others need a
 * test in any of its subsets.
 */
public final class CoherencySurveys {
  private static final int CAPACITY = 32;

  /**
   * Beyond this many new axioms, it is cheaper to test what they affect than whether they follow.
   */
  private static final int FEW = 256;

  private final AxiomIndex index;
  private final Modules modules;
  private final Provers provers;
  private final Consistency consistency;
  private final Entailments entailments;
  private final BulkSatisfiability bulk;
  private final SatisfiabilitySweep sweep;
  private final boolean coherency;
  private final IndexSet input;
  private final List<Survey> surveys = new ArrayList<>();
  private final List<IndexSet> hopeless = new ArrayList<>();
  private final Map<Integer, VerdictCache> memos = new HashMap<>();
  private IndexSet universe;

  /**
   * The symptoms that the consistent subsets of {@code axioms} can have.
   *
   * @param subjects those with small scopes first, unless they are tested in bulk
   */
  public record Survey(IndexSet axioms, List<UnsatisfiableEntity> subjects) {}

  public CoherencySurveys(
      ReasoningContext context,
      Entailments entailments,
      BulkSatisfiability bulk,
      IndexSet input,
      boolean coherency) {
    index = context.index();
    modules = context.modules();
    provers = context.provers();
    consistency = context.consistency();
    this.entailments = entailments;
    this.bulk = bulk;
    sweep = new SatisfiabilitySweep(context);
    this.input = input;
    this.coherency = coherency;
    universe = input;
  }

  /** Tells whether one survey is done, so that what is left are tests on its subjects. */
  public boolean hasOne() {
    return !surveys.isEmpty();
  }

  /** Returns a survey of a superset of the axioms; empty only if they are inconsistent. */
  public Optional<Survey> covering(IndexSet axioms) {
    for (int i = surveys.size() - 1; i >= 0; i--) {
      if (surveys.get(i).axioms().containsAll(axioms)) {
        return Optional.of(surveys.get(i));
      }
    }
    // Complex axioms that were tried one by one, as fixes are, can be very hard all together.
    IndexSet tried = universe.minus(input).filter(this::isComplex);
    for (IndexSet wider : List.of(universe.minus(tried).union(axioms), input.union(axioms))) {
      if (hopeless.stream().noneMatch(wider::containsAll)) {
        Optional<Survey> survey = attempt(wider);
        if (survey.isPresent()) {
          universe = wider;
          return survey;
        }
        hopeless.add(wider);
      }
    }
    return consistency.inconsistent(axioms).isYes() ? Optional.empty() : survey(axioms);
  }

  private boolean isComplex(int axiom) {
    return index.axiom(axiom).nestedClassExpressions().anyMatch(OWLClassExpression::isAnonymous);
  }

  private Optional<Survey> attempt(IndexSet axioms) {
    try {
      return survey(axioms);
    } catch (Provers.Refusal refusal) {
      // The axioms that were asked about may be fine without the others.
      return Optional.empty();
    }
  }

  /** Is empty if the axioms are inconsistent even without their assertions. */
  private Optional<Survey> survey(IndexSet axioms) {
    Survey nearest =
        surveys.stream()
            .min(Comparator.comparingInt(s -> axioms.minus(s.axioms()).size()))
            .orElse(null);
    IndexSet terminology = index.terminology(axioms);
    IndexSet unsatisfiable;
    if (nearest != null && addsNothing(nearest, axioms)) {
      unsatisfiable = symbols(nearest);
    } else {
      // An axiom that the backend refuses may be in no module, so each new one is loaded once.
      IndexSet unseen = nearest == null ? axioms : axioms.minus(nearest.axioms());
      if (!coherency || !terminology.containsAll(unseen)) {
        provers.load(coherency ? axioms.minus(terminology).union(propertyAxioms(axioms)) : axioms);
      }
      if (coherency && consistency.inconsistent(terminology).isYes()) {
        return Optional.empty();
      }
      unsatisfiable = coherency ? unsatisfiable(terminology, nearest) : IndexSet.EMPTY;
    }
    Survey survey = new Survey(axioms, subjects(unsatisfiable, terminology));
    surveys.removeIf(old -> axioms.containsAll(old.axioms()));
    if (surveys.size() == CAPACITY) {
      surveys.remove(Collections.min(surveys, Comparator.comparingInt(s -> s.axioms().size())));
    }
    surveys.add(survey);
    return Optional.of(survey);
  }

  private IndexSet propertyAxioms(IndexSet axioms) {
    return axioms.filter(
        i ->
            index.axiom(i) instanceof OWLPropertyAxiom
                || index.axiom(i) instanceof OWLDatatypeDefinitionAxiom);
  }

  /** Tells whether the new axioms follow from the surveyed ones, as most answers do. */
  private boolean addsNothing(Survey known, IndexSet axioms) {
    IndexSet added = axioms.minus(known.axioms());
    try {
      return axioms.containsAll(known.axioms())
          && !added.intersects(input)
          && added.size() <= FEW
          && !consistency.inconsistent(known.axioms()).isYes()
          && entailments.entailed(known.axioms(), added).equals(added);
    } catch (Provers.Refusal | Unsupported undecided) {
      return false;
    }
  }

  private IndexSet unsatisfiable(IndexSet terminology, @Nullable Survey nearest) {
    IndexSet open =
        index.signature(terminology).filter(s -> !index.entity(s).isOWLNamedIndividual());
    IndexSet unseen = terminology;
    if (nearest != null) {
      unseen = terminology.minus(index.terminology(nearest.axioms()));
      open = modules.affected(open, terminology, unseen).union(symbols(nearest).intersection(open));
    }
    IndexSet slow = provers.slow(terminology);
    if (nearest == null && slow.isEmpty()) {
      return sweep.test(open, terminology);
    }
    // A new property axiom can make the backend refuse any old axiom, so those are loaded again.
    IndexSet doubtful = propertyAxioms(unseen).isEmpty() ? unseen : terminology;
    provers.load((nearest == null ? slow : doubtful).union(propertyAxioms(terminology)));
    return sweep.unsatisfiable(open, terminology);
  }

  public static IndexSet symbols(Survey survey) {
    return BulkSatisfiability.symbols(survey.subjects());
  }

  private List<UnsatisfiableEntity> subjects(IndexSet symbols, IndexSet terminology) {
    List<UnsatisfiableEntity> subjects =
        symbols.stream().mapToObj(s -> subject(s, terminology)).toList();
    return bulk.suits(subjects) ? subjects : BulkSatisfiability.bySize(subjects);
  }

  /** Returns the subject as it is in these consistent axioms. */
  UnsatisfiableEntity subject(int symbol, IndexSet terminology) {
    VerdictCache memo = memos.computeIfAbsent(symbol, s -> new VerdictCache());
    return new UnsatisfiableEntity(index, modules, symbol, terminology, memo);
  }

  BulkSatisfiability bulk() {
    return bulk;
  }
}
