package dev.inquest.diagnosis.internal.problem;

import dev.inquest.core.IndexSet;
import dev.inquest.core.Sentence;
import dev.inquest.core.TestCase;
import dev.inquest.core.UndecidedException;
import dev.inquest.core.reasoning.Abduction;
import dev.inquest.core.reasoning.Reasoner;
import dev.inquest.core.reasoning.SentenceTable;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.diagnosis.Entailment;
import dev.inquest.diagnosis.Listing;
import dev.inquest.diagnosis.Status;
import dev.inquest.diagnosis.WhyNot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Decides what the model entails as it stands, and why an expected sentence does not follow. */
public final class ExpectationCheck<S> {
  private static final int MOST_ADDITIONS = 5;
  private static final int MOST_TRIED = 15;

  /** More goals than this are asked in one call, which needs the requirement checked first. */
  private static final int FEW = 16;

  private final ProblemState<S> problem;
  private final SentenceTable<S> table;
  private final Reasoner<S> reasoner;
  private final Map<Integer, Boolean> decided = new HashMap<>();

  public ExpectationCheck(ProblemState<S> problem) {
    this.problem = problem;
    table = problem.session.table;
    reasoner = problem.reasoner;
  }

  private IndexSet model() {
    return problem.demands.suspects().union(table.background());
  }

  public Entailment<S> decide(List<Sentence<S>> sentences) {
    Map<Integer, Sentence<S>> goals = new LinkedHashMap<>();
    sentences.forEach(sentence -> goals.putIfAbsent(table.number(sentence.formula()), sentence));
    IndexSet model = model();
    decideTogether(model, table.numbers(sentences).filter(goal -> !decided.containsKey(goal)));
    List<Sentence<S>> following = new ArrayList<>();
    List<Sentence<S>> missing = new ArrayList<>();
    List<Sentence<S>> undecided = new ArrayList<>();
    Set<String> reasons = new LinkedHashSet<>();
    goals.forEach(
        (goal, sentence) -> {
          try {
            (decided.computeIfAbsent(goal, g -> follows(model, g)) ? following : missing)
                .add(sentence);
          } catch (UndecidedException e) {
            undecided.add(sentence);
            reasons.add(String.valueOf(e.getMessage()));
          }
        });
    return new Entailment<>(following, missing, undecided, reasons.stream().findFirst());
  }

  private void decideTogether(IndexSet model, IndexSet goals) {
    try {
      if (goals.size() > FEW && !reasoner.violates(model).isYes()) {
        IndexSet entailed = reasoner.entailed(model, goals);
        requireWhole();
        goals.stream().forEach(goal -> decided.put(goal, entailed.contains(goal)));
      }
    } catch (UndecidedException expected) {
      // Asked one by one, some may still be decided, and the others give their reason.
    }
  }

  private boolean follows(IndexSet model, int goal) {
    if (reasoner.entails(model, goal).isYes()) {
      return true;
    }
    requireWhole();
    return false;
  }

  private void requireWhole() {
    if (problem.settings.profile != null && !reasoner.warnings().isEmpty()) {
      throw new UndecidedException("It does not follow from the part that the profile checks.");
    }
    if (!problem.omissions().isEmpty()) {
      throw new UndecidedException(
          "Part of the input was left out. " + String.join(" ", problem.omissions()));
    }
  }

  /**
   * Adds a symptom for each stale test and failed expectation. These come first, as they cost
   * least.
   */
  public Listing<Symptom> joinedWith(Supplier<Listing<Symptom>> faults) {
    if (problem.dpi.expectations().isEmpty() && problem.dpi.staleTests().isEmpty()) {
      return faults.get();
    }
    // The whole reasoner may spend all the time on an expectation.
    Optional<Listing<Symptom>> early =
        hasQuickFault() ? Optional.of(faults.get()) : Optional.empty();
    Entailment<S> expected = decide(problem.dpi.expectations());
    Listing<Symptom> others = early.orElseGet(faults);
    List<Symptom> all = new ArrayList<>(others.items());
    expected
        .missing()
        .forEach(s -> all.add(new Symptom(Symptom.MISSING_ENTAILMENT, problem.dpi.text(s), true)));
    problem.dpi.staleTests().forEach(test -> all.add(Symptom.of(test)));
    all.sort(Comparator.comparing(symptom -> !symptom.root()));
    Status status = others.status();
    if (status != Status.NO_REPAIR && all.size() > others.items().size()) {
      status = Status.FAULTY;
    } else if (status == Status.OK && !expected.undecided().isEmpty()) {
      status = Status.UNDECIDED;
    }
    Optional<String> open =
        expected.reason().map(why -> "It is not known whether every expectation is met. " + why);
    return new Listing<>(
        status, all, others.complete() && open.isEmpty(), false, others.undecided().or(() -> open));
  }

  public WhyNot<S> whyNot(Sentence<S> sentence) {
    int goal = table.number(sentence.formula());
    IndexSet model = model();
    if (decided.computeIfAbsent(goal, g -> follows(model, g))) {
      throw new IllegalArgumentException("it does follow: " + problem.dpi.text(sentence));
    }
    Abduction<S> gap = reasoner.abduce(model, goal).orElse(null);
    if (gap == null) {
      return new WhyNot<>(List.of(), List.of(), List.of(), Optional.empty());
    }
    requireWhole();
    List<Sentence<S>> additions = new ArrayList<>();
    Optional<String> caveat = close(goal, gap.hypotheses(), additions);
    return new WhyNot<>(
        gap.definitions().stream().mapToObj(table::sentence).toList(),
        gap.unmet().stream().map(part -> table.sentence(table.number(part))).toList(),
        additions,
        caveat);
  }

  /** Collects the hypotheses that pass both checks, and says why there may be too few. */
  private Optional<String> close(int goal, List<S> hypotheses, List<Sentence<S>> additions) {
    try {
      if (!problem.status.isDiagnosis(IndexSet.EMPTY)) {
        return Optional.of("No addition is suggested while the model has another fault.");
      }
      for (S hypothesis : hypotheses.subList(0, Math.min(MOST_TRIED, hypotheses.size()))) {
        int number = table.number(hypothesis);
        List<Sentence<S>> added = List.of(table.sentence(number));
        if (additions.size() < MOST_ADDITIONS
            && reasoner.entails(model().union(IndexSet.of(number)), goal).isYes()
            && problem.with(List.of(TestCase.positive(added))).status.isDiagnosis(IndexSet.EMPTY)) {
          additions.addAll(added);
        }
      }
    } catch (UndecidedException e) {
      return Optional.of("The search for additions ended early. " + e.getMessage());
    }
    return additions.isEmpty()
        ? Optional.of("Each addition that would make it follow, of those tried, causes a fault.")
        : Optional.empty();
  }

  private boolean hasQuickFault() {
    try {
      return !Stages.faulty(problem).equals(problem);
    } catch (UndecidedException e) {
      return false;
    }
  }
}
