package dev.inquest.owl.internal.reasoning.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.reasoning.equivalence.DistinctClasses;
import dev.inquest.owl.internal.reasoning.proving.ReasoningContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLEntity;

/** Splits a violated requirement into symptoms, and tells the roots from those that inherit. */
public final class SymptomChecks {
  private final ReasoningContext context;
  private final CoherencySurveys surveys;
  private final Optional<DistinctClasses> distinct;
  private final Satisfiability satisfiability;
  private final Function<OWLEntity, String> names;
  private final Guard guard;

  /** Turns what a check throws into words for the user. */
  public interface Guard {
    Verdict run(Supplier<Verdict> test);
  }

  public SymptomChecks(
      ReasoningContext context,
      CoherencySurveys surveys,
      Optional<DistinctClasses> distinct,
      Function<OWLEntity, String> names,
      Guard guard) {
    this.context = context;
    this.surveys = surveys;
    this.distinct = distinct;
    this.names = names;
    this.guard = guard;
    satisfiability = new Satisfiability(context);
  }

  public List<Check> of(IndexSet axioms) {
    Optional<CoherencySurveys.Survey> survey = surveys.covering(axioms);
    if (context.consistency().inconsistent(axioms).isYes()) {
      IndexSet scope = context.modules().star(axioms);
      return List.of(
          new Explained(
              Symptom.INCONSISTENT, true, () -> scope, context.consistency()::inconsistent));
    }
    List<UnsatisfiableEntity> subjects = survey.orElseThrow().subjects();
    if (!survey.orElseThrow().axioms().equals(axioms)) {
      IndexSet terminology = context.index().terminology(axioms);
      List<UnsatisfiableEntity> failing =
          surveys.bulk().suits(subjects)
              ? surveys.bulk().unsatisfiable(subjects, axioms)
              : satisfiability.unsatisfiable(subjects, axioms);
      subjects =
          failing.stream().map(subject -> surveys.subject(subject.symbol(), terminology)).toList();
    }
    Set<OWLEntity> roots =
        RootSearch.among(subjects, axioms, context.modules(), satisfiability, surveys.bulk());
    boolean coherent = subjects.isEmpty();
    return Stream.concat(
            subjects.stream().map(subject -> check(subject, roots.contains(subject.entity()))),
            distinct.stream().flatMap(classes -> equivalences(classes, axioms, coherent)))
        .sorted(
            Comparator.comparing((Check check) -> !check.symptom().root())
                .thenComparing(check -> check.symptom().kind())
                .thenComparing(check -> check.symptom().subject()))
        .toList();
  }

  private Check check(UnsatisfiableEntity subject, boolean root) {
    String kind = subject.entity().isOWLClass() ? "unsatisfiable-class" : "unsatisfiable-property";
    return new Explained(
        new Symptom(kind, names.apply(subject.entity()), root),
        distinct.isPresent(),
        subject::scope,
        axioms -> satisfiability.unsatisfiable(subject, axioms),
        subject.symbol());
  }

  private Stream<Check> equivalences(DistinctClasses classes, IndexSet axioms, boolean coherent) {
    DistinctClasses.Found found = classes.in(axioms, coherent);
    return found.pairs().stream()
        .map(
            pair -> {
              String both = names.apply(pair.first()) + " and " + names.apply(pair.second());
              IndexSet scope = classes.scope(pair, axioms);
              return new Explained(
                  new Symptom("equivalent-classes", both, true),
                  !found.complete(),
                  () -> scope,
                  subset -> classes.equivalent(pair, subset),
                  context.index().symbol(pair.first()));
            });
  }

  /** A check whose explanations read outward from its subject. */
  private final class Explained implements Check {
    private final Symptom symptom;
    private final boolean hides;
    private final Supplier<IndexSet> scope;
    private final Function<IndexSet, Verdict> test;
    private final int[] subject;

    Explained(
        Symptom symptom,
        boolean hides,
        Supplier<IndexSet> scope,
        Function<IndexSet, Verdict> test,
        int... subject) {
      this.symptom = symptom;
      this.hides = hides;
      this.scope = scope;
      this.test = test;
      this.subject = subject;
    }

    @Override
    public Symptom symptom() {
      return symptom;
    }

    @Override
    public boolean hidesOthers() {
      return hides;
    }

    @Override
    public IndexSet scope() {
      return scope.get();
    }

    @Override
    public Verdict fails(IndexSet sentences) {
      return guard.run(() -> test.apply(sentences));
    }

    @Override
    public int[] argument(IndexSet explanation) {
      return ExplanationOrder.order(context, explanation, subject);
    }
  }
}
