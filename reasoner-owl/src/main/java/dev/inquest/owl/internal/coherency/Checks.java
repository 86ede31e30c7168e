package dev.inquest.owl.internal.coherency;

import dev.inquest.core.IndexSet;
import dev.inquest.core.reasoning.Check;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.core.reasoning.Verdict;
import dev.inquest.owl.internal.proving.Tools;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.OWLEntity;

/** Splits a violated requirement into symptoms, and tells the roots from those that inherit. */
public final class Checks {
  private final Tools tools;
  private final Surveys surveys;
  private final Satisfiability satisfiability;
  private final Function<OWLEntity, String> names;
  private final Guard guard;

  /** Turns what a check throws into words for the user. */
  public interface Guard {
    Verdict run(Supplier<Verdict> test);
  }

  public Checks(Tools tools, Surveys surveys, Function<OWLEntity, String> names, Guard guard) {
    this.tools = tools;
    this.surveys = surveys;
    this.names = names;
    this.guard = guard;
    satisfiability = new Satisfiability(tools);
  }

  public List<Check> of(IndexSet axioms) {
    Optional<Surveys.Survey> survey = surveys.covering(axioms);
    if (tools.consistency().inconsistent(axioms).isYes()) {
      IndexSet scope = tools.modules().star(axioms);
      return List.of(
          new Explained(Symptom.INCONSISTENT, () -> scope, tools.consistency()::inconsistent));
    }
    List<Subject> subjects = survey.orElseThrow().subjects();
    if (!survey.orElseThrow().axioms().equals(axioms)) {
      IndexSet terminology = tools.index().terminology(axioms);
      List<Subject> failing =
          surveys.crowd().is(subjects)
              ? surveys.crowd().unsatisfiable(subjects, axioms)
              : satisfiability.unsatisfiable(subjects, axioms);
      subjects =
          failing.stream().map(subject -> surveys.subject(subject.symbol(), terminology)).toList();
    }
    Set<OWLEntity> roots =
        Roots.among(subjects, axioms, tools.modules(), satisfiability, surveys.crowd());
    return subjects.stream()
        .map(subject -> check(subject, roots.contains(subject.entity())))
        .sorted(
            Comparator.comparing((Check check) -> !check.symptom().root())
                .thenComparing(check -> check.symptom().kind())
                .thenComparing(check -> check.symptom().subject()))
        .toList();
  }

  private Check check(Subject subject, boolean root) {
    String kind = subject.entity().isOWLClass() ? "unsatisfiable-class" : "unsatisfiable-property";
    return new Explained(
        new Symptom(kind, names.apply(subject.entity()), root),
        subject::scope,
        axioms -> satisfiability.unsatisfiable(subject, axioms),
        subject.symbol());
  }

  /** A check whose explanations read outward from its subject. */
  private final class Explained implements Check {
    private final Symptom symptom;
    private final Supplier<IndexSet> scope;
    private final Function<IndexSet, Verdict> test;
    private final int[] subject;

    Explained(
        Symptom symptom,
        Supplier<IndexSet> scope,
        Function<IndexSet, Verdict> test,
        int... subject) {
      this.symptom = symptom;
      this.scope = scope;
      this.test = test;
      this.subject = subject;
    }

    @Override
    public Symptom symptom() {
      return symptom;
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
      return Argument.order(tools, explanation, subject);
    }
  }
}
